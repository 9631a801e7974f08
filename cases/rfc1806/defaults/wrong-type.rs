//@ spec: rfc1806
//@ check-fail
// A default must have the type of its field.
struct Tab { open: bool = 'y' } //~ ERROR rfc1806.default.type

fn main() {}
