//@ spec: rfc3681+gradual-init
//@ check-fail
// A default is for literals that ask for it.
struct Kettle { litres: u8, degrees: u8 = 100 }

fn main() {
    let kettle: Kettle; //~ ERROR gradual-init.complete.no-defaults
    kettle.litres = 2;
}
