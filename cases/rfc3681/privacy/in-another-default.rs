//@ spec: rfc3681
//@ check-fail
// A literal with `..` inside a default must see every field from where that default is written.
mod garden { pub struct Shed { key: u8 = 1 } }
struct House { shed: garden::Shed = garden::Shed { .. } } //~ ERROR rfc3681.rest.privacy

fn main() {}
