//@ spec: rfc3681
//@ check-fail
// Empty braces are no request, even if every field has a default.
struct Pen { colour: u8 = 0, width: u8 = 1 }

fn main() {
    let _ = Pen {}; //~ ERROR rfc3681.rest.explicit
}
