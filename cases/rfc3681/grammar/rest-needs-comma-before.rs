//@ spec: rfc3681
//@ check-fail
// With no comma before it, `..` makes a range of the last field's value and fills nothing.
struct Tap { flow: u8 = 1 }

fn main() {
    let _ = Tap { flow: 3 .. }; //~ ERROR E0308
}
