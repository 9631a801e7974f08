//@ spec: rfc3681
//@ check-fail
// `..` cannot fill a `pub(super)` field from further out than the parent module.
mod town { pub mod garden { pub struct Shed { pub(super) key: u8 = 1 } } }

fn main() {
    let _ = town::garden::Shed { .. }; //~ ERROR rfc3681.rest.privacy
}
