//@ spec: rfc3681
//@ check-fail
// A default must have the type of its field.
struct Flag { set: bool = 1 } //~ ERROR rfc3681.default.coerces

fn main() {}
