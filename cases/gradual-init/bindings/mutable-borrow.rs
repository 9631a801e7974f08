//@ spec: gradual-init
//@ check-fail
// Borrowing a field mutably needs `mut`.
struct Dial { level: u8 }

fn main() {
    let dial: Dial;
    dial.level = 1;
    let _level = &mut dial.level; //~ ERROR stable.mutability.place
}
