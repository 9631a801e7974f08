//@ spec: rfc3681
//@ check-fail
// A macro from a private field's module does not let `..` fill that field elsewhere.
#[macro_use]
mod fonts {
    pub struct Text { size: u8 = 12 }
    macro_rules! text { () => { crate::fonts::Text { .. } }; } //~ ERROR rfc3681.rest.privacy
}

fn main() {
    let _ = text!();
}
