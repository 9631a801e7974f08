//@ spec: gradual-init
//@ check-fail
// Without `mut`, a variable cannot be assigned whole after one of its fields has been.
struct Dial { level: u8, limit: u8 }

fn main() {
    let dial: Dial;
    dial.level = 1;
    dial = Dial { level: 2, limit: 9 }; //~ ERROR gradual-init.binding.once
}
