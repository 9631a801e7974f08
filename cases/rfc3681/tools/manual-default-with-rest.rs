//@ spec: rfc3681
//@ run-pass
// A manual impl may leave the fields that have defaults to `..`.
pub struct Oven { pub racks: u8, pub heat: u16 = 180 }

impl Default for Oven {
    fn default() -> Self {
        Self { racks: Default::default(), .. }
    }
}

fn main() {
    let oven = Oven::default();
    println!("{} {}", oven.racks, oven.heat);
}
