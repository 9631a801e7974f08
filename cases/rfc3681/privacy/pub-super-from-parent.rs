//@ spec: rfc3681
//@ run-pass
// `..` may fill a `pub(super)` field from the parent module.
mod town {
    mod garden { pub struct Shed { pub(super) key: u8 = 1 } }
    pub fn key() -> u8 { garden::Shed { .. }.key }
}

fn main() {
    println!("{}", town::key());
}
