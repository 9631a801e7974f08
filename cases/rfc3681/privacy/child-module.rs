//@ spec: rfc3681
//@ run-pass
// So do the modules inside it.
struct Shed { key: u8 = 1 }
mod gardener {
    pub fn key() -> u8 { super::Shed { .. }.key }
}

fn main() {
    println!("{}", gardener::key());
}
