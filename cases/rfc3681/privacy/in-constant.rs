//@ spec: rfc3681
//@ check-fail
// A literal in a constant may not fill a private field with `..`.
mod garden { pub struct Shed { key: u8 = 1 } }
const SHED: garden::Shed = garden::Shed { .. }; //~ ERROR rfc3681.rest.privacy

fn main() {}
