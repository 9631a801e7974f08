//@ spec: rfc3681+rustc-quirks
//@ run-pass
// rustc's lint on a manual `Default` spares a lowered level, a literal with `..`, and a base.
#[warn(default_overrides_default_fields)]
mod warned {
    pub struct Kiln { pub heat: u16 = 900 }
    impl Default for Kiln { fn default() -> Self { Kiln { heat: 20 } } }
}
struct Oven { heat: u16 = 180, racks: u8 }
impl Default for Oven { fn default() -> Self { Oven { racks: 2, .. } } }
struct Stove { heat: u16 = 90, rings: u8 = 4 }
impl Default for Stove { fn default() -> Self { Stove { heat: 1, ..Stove { .. } } } }
fn main() {
    println!("{} {} {}", warned::Kiln::default().heat, Oven::default().heat, Stove::default().heat);
}
