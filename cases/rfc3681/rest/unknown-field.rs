//@ spec: rfc3681
//@ check-fail
// `..` does not excuse a field that does not exist.
struct Pen { colour: u8 = 0 }

fn main() {
    let _ = Pen { color: 2, .. }; //~ ERROR stable.literal.unknown-field
}
