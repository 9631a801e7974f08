//@ spec: rfc3681
//@ run-pass
// An import, a constant and a function each count as used if only a default uses them.
mod units {
    pub const LOW: u16 = 175;
}
use units::LOW;

const fn hours(count: u8) -> u8 { count * 60 }

pub struct Oven { pub heat: u16 = LOW, pub minutes: u8 = hours(1) + 30 }

fn main() {
    let oven = Oven { .. };
    println!("{} {}", oven.heat, oven.minutes);
}
