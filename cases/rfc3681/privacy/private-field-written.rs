//@ spec: rfc3681
//@ check-fail
// Nor may the private field be written.
mod garden { pub struct Shed { pub tools: u8 = 4, key: u8 = 1 } }

fn main() {
    let _ = garden::Shed { key: 2, .. }; //~ ERROR stable.literal.field-privacy
}
