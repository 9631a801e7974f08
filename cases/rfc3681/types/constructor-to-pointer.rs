//@ spec: rfc3681
//@ run-pass
// So does a constructor.
struct Filter { wrap: fn(u8) -> Option<u8> = Some }

fn main() {
    println!("{:?}", (Filter { .. }.wrap)(1));
}
