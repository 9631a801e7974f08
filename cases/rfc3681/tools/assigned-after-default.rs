//@ spec: rfc3681
//@ run-pass
// Fields that are not assigned after `default()` keep the defaults that the derive gave them.
#[derive(Default)]
pub struct Oven { pub racks: u8, pub heat: u16 = 180 }

fn main() {
    let mut oven = Oven::default();
    oven.racks = 2;
    println!("{} {}", oven.racks, oven.heat);
}
