//@ spec: rfc3681
//@ run-pass
// `pub(super)` reaches the parent.
mod town {
    mod garden { pub struct Shed { pub(super) key: u8 = 1 } }
    pub fn key() -> u8 { garden::Shed { .. }.key }
}

fn main() {
    println!("{}", town::key());
}
