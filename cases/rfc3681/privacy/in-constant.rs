//@ spec: rfc3681
//@ check-fail
// The rule holds in a constant.
mod garden { pub struct Shed { key: u8 = 1 } }
const SHED: garden::Shed = garden::Shed { .. }; //~ ERROR rfc3681.rest.privacy

fn main() {}
