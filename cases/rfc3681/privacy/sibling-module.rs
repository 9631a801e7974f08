//@ spec: rfc3681
//@ check-fail
// `..` cannot fill a private field from a sibling of the field's module.
mod garden { pub struct Shed { key: u8 = 1 } }
mod street {
    pub fn peek() { let _ = crate::garden::Shed { .. }; } //~ ERROR rfc3681.rest.privacy
}

fn main() {}
