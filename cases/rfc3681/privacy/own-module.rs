//@ spec: rfc3681
//@ run-pass
// The defining module sees every field.
mod garden {
    pub struct Shed { key: u8 = 1 }
    pub fn key() -> u8 { Shed { .. }.key }
}

fn main() {
    println!("{}", garden::key());
}
