//@ spec: rfc1806+gradual-init
//@ check-fail
// Defaults that a literal takes without asking fill nothing here either.
struct Kettle { litres: u8, degrees: u8 = 100 }

fn main() {
    let kettle: Kettle; //~ ERROR gradual-init.complete.no-defaults
    kettle.litres = 2;
}
