//@ spec: rfc1806
//@ check-fail
// The default has the field's type.
struct Tab { open: bool = 'y' } //~ ERROR rfc1806.default.type

fn main() {}
