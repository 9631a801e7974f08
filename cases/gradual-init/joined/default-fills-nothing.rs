//@ spec: rfc3681+gradual-init
//@ check-fail
// A default does not fill a field of a variable that is built field by field.
struct Kettle { litres: u8, degrees: u8 = 100 }

fn main() {
    let kettle: Kettle; //~ ERROR gradual-init.complete.no-defaults
    kettle.litres = 2;
}
