//@ spec: rfc3681
//@ check-fail
// A literal with no `..` that omits a field with no default gets the error of stable Rust.
struct Pen { colour: u8, width: u8 = 1 }

fn main() {
    let _ = Pen {}; //~ ERROR stable.literal.missing-field
}
