//@ spec: rfc3681
//@ check-fail
// With a mandatory field missing too, the error is the one of stable Rust.
struct Pen { colour: u8, width: u8 = 1 }

fn main() {
    let _ = Pen {}; //~ ERROR stable.literal.missing-field
}
