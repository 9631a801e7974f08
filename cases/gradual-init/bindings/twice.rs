//@ spec: gradual-init
//@ check-fail
//@ rule: gradual-init.binding.once
// Without `mut`, a field may be assigned only once.
struct Dial { level: u8, limit: u8 }

fn main() {
    let dial: Dial;
    dial.level = 1;
    dial.level = 2; //~ ERROR gradual-init.binding.once
    dial.limit = 9;
}
