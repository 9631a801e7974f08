//@ spec: rfc3681+gradual-init
//@ check-fail
// So the whole is not there without that field.
struct Kettle { litres: u8, degrees: u8 = 100 }

fn main() {
    let kettle: Kettle;
    kettle.litres = 2;
    drop(kettle); //~ ERROR gradual-init.use.whole
}
