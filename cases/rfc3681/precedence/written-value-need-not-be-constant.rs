//@ spec: rfc3681
//@ run-pass
// A value that is written for a field with a default need not be constant.
struct Basket { items: Vec<u8> = Vec::new(), paid: bool = false }

fn main() {
    println!("{:?}", Basket { items: vec![4, 5], .. }.items);
}
