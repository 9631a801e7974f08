//@ spec: rfc3681
//@ check-fail
// `Self { .. }` cannot fill a private field in an impl outside the field's module.
mod garden { pub struct Shed { key: u8 = 1 } }
impl garden::Shed {
    fn new() -> Self { Self { .. } } //~ ERROR rfc3681.rest.privacy
}

fn main() {}
