//@ spec: rfc3681
//@ check-fail
// A literal that writes a private field and omits a default is not told that it lacks `..`.
mod desk { pub struct Pen { pub width: u8 = 3, ink: u8 } }

fn main() {
    let _ = desk::Pen { ink: 1 }; //~ ERROR stable.literal.hidden-field
    //~| ERROR stable.literal.field-privacy
}
