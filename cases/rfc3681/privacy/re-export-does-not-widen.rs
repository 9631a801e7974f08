//@ spec: rfc3681
//@ check-fail
// A re-export of a struct does not let `..` fill its private fields.
mod garden { pub struct Shed { key: u8 = 1 } }
pub use garden::Shed;

fn main() {
    let _ = Shed { .. }; //~ ERROR rfc3681.rest.privacy
}
