//@ spec: rfc3681
//@ check-fail
// And in another field's default, judged from where that is written.
mod garden { pub struct Shed { key: u8 = 1 } }
struct House { shed: garden::Shed = garden::Shed { .. } } //~ ERROR rfc3681.rest.privacy

fn main() {}
