//@ spec: rfc3681+future-empty-rest
//@ run-pass
// A literal may end in `..` although its type has no defaults, to allow for later ones.
struct Step { size: u8 }
fn main() { println!("{}", Step { size: 2, .. }.size); }
