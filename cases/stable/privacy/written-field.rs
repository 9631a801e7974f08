//@ spec: stable
//@ check-fail
// A private field cannot be written from outside.
mod zoo { pub struct Cage { pub size: u8, lock: u8 } }

fn main() {
    let _ = zoo::Cage { size: 1, lock: 2 }; //~ ERROR stable.literal.field-privacy
}
