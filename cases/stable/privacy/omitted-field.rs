//@ spec: stable
//@ check-fail
// Nor left out.
mod zoo { pub struct Cage { pub size: u8, lock: u8 } }

fn main() {
    let _ = zoo::Cage { size: 1 }; //~ ERROR stable.literal.hidden-field
}
