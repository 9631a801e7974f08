//@ spec: rfc3681
//@ run-pass
// `..` may fill a private field in a module that lies inside the field's own.
struct Shed { key: u8 = 1 }
mod gardener {
    pub fn key() -> u8 { super::Shed { .. }.key }
}

fn main() {
    println!("{}", gardener::key());
}
