//@ spec: rfc3681
//@ check-fail
// Defaults are used only on request.
struct Pen { colour: u8, width: u8 = 1 }

fn main() {
    let _ = Pen { colour: 3 }; //~ ERROR rfc3681.rest.explicit
}
