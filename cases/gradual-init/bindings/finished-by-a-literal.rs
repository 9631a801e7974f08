//@ spec: gradual-init
//@ check-fail
// A value that was made whole is as immutable as ever.
struct Dial { level: u8 }

fn main() {
    let dial = Dial { level: 1 };
    dial.level = 2; //~ ERROR stable.mutability.place
}
