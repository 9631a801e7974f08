//@ spec: rfc3681
//@ check-fail
// A field with a default must still state its type.
struct Oven { heat = 180 } //~ ERROR stable.syntax.grammar

fn main() {}
