//@ spec: rfc1806
//@ run-pass
// A literal with empty braces takes every default.
#[derive(Debug)]
struct Order { dish: char = 's', portions: u8 = 1 }

fn main() {
    println!("{:?}", Order {});
}
