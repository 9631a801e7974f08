//@ spec: gradual-init
//@ check-fail
// A field cannot be assigned without `mut` in a loop that may come round to it again.
struct Dial { level: u8 }

fn main() {
    let dial: Dial;
    loop {
        dial.level = 1; //~ ERROR gradual-init.binding.once
    }
}
