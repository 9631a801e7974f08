//@ spec: rfc3681+future-tuple-defaults
//@ run-pass
// So does a literal in braces that ends in `..`.
#[derive(Debug)]
struct Size(u8, u8 = 9);
fn main() { println!("{:?}", Size { 0: 1, .. }); }
