//@ spec: rfc3681+future-tuple-defaults
//@ run-pass
// A literal in braces that ends in `..` takes the defaults of a tuple struct.
#[derive(Debug)]
struct Size(u8, u8 = 9);
fn main() { println!("{:?}", Size { 0: 1, .. }); }
