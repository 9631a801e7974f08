//@ spec: rfc3681
//@ run-pass
// A manual `Default` that gives zeroes differs from the derive if a field has another default.
#![allow(default_overrides_default_fields)]
pub struct Oven { pub heat: u16 = 180, pub fan: bool = true }

impl Default for Oven {
    fn default() -> Self {
        Self { heat: 0, fan: false }
    }
}

fn main() {
    let off = Oven::default();
    println!("{} {} {}", off.heat, off.fan, Oven { .. }.heat);
}
