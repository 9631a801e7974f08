//@ spec: rfc3681
//@ check-fail
// `pub(in path)` allows the literal inside the path, and not outside.
mod town {
    pub mod plot { pub mod garden { pub struct Shed { pub(in crate::town) key: u8 = 1 } } }
    pub fn inside() { let _ = plot::garden::Shed { .. }; }
}

fn main() {
    let _ = town::plot::garden::Shed { .. }; //~ ERROR rfc3681.rest.privacy
}
