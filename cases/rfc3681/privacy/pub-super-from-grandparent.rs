//@ spec: rfc3681
//@ check-fail
// And no further.
mod town { pub mod garden { pub struct Shed { pub(super) key: u8 = 1 } } }

fn main() {
    let _ = town::garden::Shed { .. }; //~ ERROR rfc3681.rest.privacy
}
