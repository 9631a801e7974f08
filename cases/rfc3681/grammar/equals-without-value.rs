//@ spec: rfc3681
//@ check-fail
// `=` needs an expression after it.
struct Oven { heat: u16 = , fan: bool } //~ ERROR stable.syntax.grammar

fn main() {}
