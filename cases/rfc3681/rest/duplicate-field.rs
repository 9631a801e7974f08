//@ spec: rfc3681
//@ check-fail
// `..` does not excuse a field that is written twice.
struct Pen { colour: u8 = 0, width: u8 = 1 }

fn main() {
    let _ = Pen { colour: 2, colour: 3, .. }; //~ ERROR stable.literal.duplicate-field
}
