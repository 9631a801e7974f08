//@ spec: rfc3681
//@ check-fail
// `..` may fill a `pub(in path)` field inside that path, and not outside it.
mod town {
    pub mod plot { pub mod garden { pub struct Shed { pub(in crate::town) key: u8 = 1 } } }
    pub fn inside() { let _ = plot::garden::Shed { .. }; }
}

fn main() {
    let _ = town::plot::garden::Shed { .. }; //~ ERROR rfc3681.rest.privacy
}
