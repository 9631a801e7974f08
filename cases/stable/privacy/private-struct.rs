//@ spec: stable
//@ check-fail
// The struct itself must be visible.
mod zoo { struct Cage { pub size: u8 } }

fn main() {
    let _ = zoo::Cage { size: 1 }; //~ ERROR stable.name.privacy
}
