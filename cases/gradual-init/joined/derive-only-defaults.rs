//@ spec: derive-manual-default+gradual-init
//@ check-fail
// Nor do defaults that are only for the derive.
#[derive(Default)]
struct Kettle(u8, u8 = 100);

fn main() {
    let kettle: Kettle; //~ ERROR gradual-init.complete.no-defaults
    kettle.0 = 2;
}
