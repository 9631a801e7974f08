//@ spec: rfc1806
//@ run-pass
//@ rule: rfc1806.field.named rfc1806.literal.fills
// A literal with empty braces takes every default.
#[derive(Debug)]
struct Order { dish: char = 's', portions: u8 = 1 }

fn main() {
    println!("{:?}", Order {});
}
