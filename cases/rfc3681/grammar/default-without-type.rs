//@ spec: rfc3681
//@ check-fail
// The type stays mandatory.
struct Oven { heat = 180 } //~ ERROR stable.syntax.grammar

fn main() {}
