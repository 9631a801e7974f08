//@ spec: rfc3681
//@ run-pass
// This impl looks like what the derive writes for a struct with no defaults, but not for this one.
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
