//@ spec: rfc3681
//@ check-fail
//@ rule: rfc3681.rest.explicit
// A literal needs `..` in order to omit a field that has a default.
struct Pen { colour: u8, width: u8 = 1 }

fn main() {
    let _ = Pen { colour: 3 }; //~ ERROR rfc3681.rest.explicit
}
