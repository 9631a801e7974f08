//@ spec: rfc3681
//@ check-pass
// A struct with defaults may hold a non-exhaustive one.
#[non_exhaustive]
pub struct Ink { pub black: bool }
pub struct Theme { pub ink: Ink = Ink { black: true } }

fn main() {
    let _ = Theme { .. };
}
