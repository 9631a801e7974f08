//@ spec: rfc3681+future-empty-rest
//@ run-pass
// So a caller can allow for defaults that are added later.
struct Step { size: u8 }
fn main() { println!("{}", Step { size: 2, .. }.size); }
