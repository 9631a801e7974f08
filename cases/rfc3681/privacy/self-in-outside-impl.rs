//@ spec: rfc3681
//@ check-fail
// An impl gives no access that its module lacks.
mod garden { pub struct Shed { key: u8 = 1 } }
impl garden::Shed {
    fn new() -> Self { Self { .. } } //~ ERROR rfc3681.rest.privacy
}

fn main() {}
