//@ spec: rfc3681
//@ check-pass
// A struct with defaults may have a field whose type is `#[non_exhaustive]`.
#[non_exhaustive]
pub struct Ink { pub black: bool }
pub struct Theme { pub ink: Ink = Ink { black: true } }

fn main() {
    let _ = Theme { .. };
}
