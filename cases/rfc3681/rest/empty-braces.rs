//@ spec: rfc3681
//@ check-fail
// A literal with empty braces takes no defaults, even if every field has one.
struct Pen { colour: u8 = 0, width: u8 = 1 }

fn main() {
    let _ = Pen {}; //~ ERROR rfc3681.rest.explicit
}
