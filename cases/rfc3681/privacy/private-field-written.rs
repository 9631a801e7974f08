//@ spec: rfc3681
//@ check-fail
// A private field cannot be written from outside its module, even if it has a default.
mod garden { pub struct Shed { pub tools: u8 = 4, key: u8 = 1 } }

fn main() {
    let _ = garden::Shed { key: 2, .. }; //~ ERROR stable.literal.field-privacy
}
