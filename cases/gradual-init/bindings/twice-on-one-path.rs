//@ spec: gradual-init
//@ check-fail
// One path with two assignments is enough for an error.
struct Dial { level: u8 }

fn set(loud: bool) {
    let dial: Dial;
    if loud { dial.level = 9 }
    dial.level = 1; //~ ERROR gradual-init.binding.once
}

fn main() { set(false) }
