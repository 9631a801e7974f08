//@ spec: rfc3681
//@ check-fail
// A re-export moves the name, not the fields' visibility.
mod garden { pub struct Shed { key: u8 = 1 } }
pub use garden::Shed;

fn main() {
    let _ = Shed { .. }; //~ ERROR rfc3681.rest.privacy
}
