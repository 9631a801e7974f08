//@ spec: rfc3681+gradual-init
//@ check-fail
// A variable cannot be used whole while a field with a default has not been assigned.
struct Kettle { litres: u8, degrees: u8 = 100 }

fn main() {
    let kettle: Kettle;
    kettle.litres = 2;
    drop(kettle); //~ ERROR gradual-init.use.whole
}
