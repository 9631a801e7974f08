//@ spec: derive-manual-default+gradual-init
//@ check-fail
// A default that is only for the derive fills no field of a variable built field by field.
#[derive(Default)]
struct Kettle(u8, u8 = 100);

fn main() {
    let kettle: Kettle; //~ ERROR gradual-init.complete.no-defaults
    kettle.0 = 2;
}
