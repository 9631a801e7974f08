//@ spec: rfc1806
//@ run-pass
// Empty braces take every default.
#[derive(Debug)]
struct Order { dish: char = 's', portions: u8 = 1 }

fn main() {
    println!("{:?}", Order {});
}
