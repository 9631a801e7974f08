//@ spec: rfc3681
//@ check-fail
// The `=` after a field's type needs an expression after it.
struct Oven { heat: u16 = , fan: bool } //~ ERROR stable.syntax.grammar

fn main() {}
