//@ spec: rfc3681
//@ check-fail
// An alias from a private field's own module does not let `..` fill that field elsewhere.
mod garden {
    pub struct Shed { key: u8 = 1 }
    pub type Hut = Shed;
}

fn main() {
    let _ = garden::Hut { .. }; //~ ERROR rfc3681.rest.privacy
}
