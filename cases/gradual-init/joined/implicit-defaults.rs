//@ spec: rfc1806+gradual-init
//@ check-fail
// A default that literals take without `..` fills no field of a variable built field by field.
struct Kettle { litres: u8, degrees: u8 = 100 }

fn main() {
    let kettle: Kettle; //~ ERROR gradual-init.complete.no-defaults
    kettle.litres = 2;
}
