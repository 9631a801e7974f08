//@ spec: rfc3681
//@ check-pass
// A default follows a field with attributes, a doc comment and a visibility.
pub struct Lamp {
    /// In lumens.
    #[allow(dead_code)]
    pub(crate) brightness: u32 = 800,
}

fn main() {}
