//@ spec: stable
//@ check-fail
// A literal outside a private field's module cannot leave that field out.
mod zoo { pub struct Cage { pub size: u8, lock: u8 } }

fn main() {
    let _ = zoo::Cage { size: 1 }; //~ ERROR stable.literal.hidden-field
}
