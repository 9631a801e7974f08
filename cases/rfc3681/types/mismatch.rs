//@ spec: rfc3681
//@ check-fail
// A default must suit its field.
struct Flag { set: bool = 1 } //~ ERROR rfc3681.default.coerces

fn main() {}
