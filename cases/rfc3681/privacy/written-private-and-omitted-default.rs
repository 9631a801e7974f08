//@ spec: rfc3681
//@ check-fail
// With a field out of sight, adding `..` would not help, so the marker is not what is missing.
mod desk { pub struct Pen { pub width: u8 = 3, ink: u8 } }

fn main() {
    let _ = desk::Pen { ink: 1 }; //~ ERROR stable.literal.hidden-field
    //~| ERROR stable.literal.field-privacy
}
