//@ spec: rfc3681
//@ check-fail
// With no comma, `..` makes a range of the field's value.
struct Tap { flow: u8 = 1 }

fn main() {
    let _ = Tap { flow: 3 .. }; //~ ERROR E0308
}
