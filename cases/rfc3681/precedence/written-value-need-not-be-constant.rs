//@ spec: rfc3681
//@ run-pass
// Only the default is constant.
struct Basket { items: Vec<u8> = Vec::new(), paid: bool = false }

fn main() {
    println!("{:?}", Basket { items: vec![4, 5], .. }.items);
}
