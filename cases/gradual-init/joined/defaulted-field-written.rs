//@ spec: rfc3681+gradual-init
//@ run-pass
// A field with a default is assigned like any other, and a literal may fill an inner struct.
struct Kettle { litres: u8 = 1, degrees: u8 = 100 }
struct Kitchen { kettle: Kettle, cups: u8 = 4 }

fn main() {
    let kitchen: Kitchen;
    kitchen.kettle = Kettle { degrees: 80, .. };
    kitchen.cups = 2;
    println!("{} {} {}", kitchen.kettle.litres, kitchen.kettle.degrees, kitchen.cups);
}
