//@ spec: rfc3681
//@ run-pass
// A literal that copies each mandatory field from another value is no copy of that value.
#[derive(Clone, Copy)]
pub struct Oven { pub racks: u8, pub minutes: u8 = 20 }

fn main() {
    let busy = Oven { racks: 3, minutes: 55 };
    let fresh = Oven { racks: busy.racks, .. };
    println!("{} {}", fresh.racks, fresh.minutes);
}
