//@ spec: gradual-init
//@ check-fail
// Without `mut`, it is an error if even one path assigns a field twice.
struct Dial { level: u8 }

fn set(loud: bool) {
    let dial: Dial;
    if loud { dial.level = 9 }
    dial.level = 1; //~ ERROR gradual-init.binding.once
}

fn main() { set(false) }
