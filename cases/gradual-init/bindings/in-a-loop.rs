//@ spec: gradual-init
//@ check-fail
// A loop may come round to the same assignment.
struct Dial { level: u8 }

fn main() {
    let dial: Dial;
    loop {
        dial.level = 1; //~ ERROR gradual-init.binding.once
    }
}
