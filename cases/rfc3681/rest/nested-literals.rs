//@ spec: rfc3681
//@ run-pass
// An inner and an outer `..` each fill their own literal.
struct Wheel { inches: u8 = 26, spokes: u8 = 32 }
struct Bike { front: Wheel, gears: u8 = 7 }

fn main() {
    let bike = Bike { front: Wheel { inches: 20, .. }, .. };
    println!("{} {} {}", bike.front.inches, bike.front.spokes, bike.gears);
}
