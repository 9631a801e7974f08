//@ spec: stable
//@ check-fail
// A literal cannot build a struct that is not visible where it stands.
mod zoo { struct Cage { pub size: u8 } }

fn main() {
    let _ = zoo::Cage { size: 1 }; //~ ERROR stable.name.privacy
}
