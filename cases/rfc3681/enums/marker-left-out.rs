//@ spec: rfc3681
//@ check-fail
// A literal of a variant needs `..` in order to omit a field that has a default.
enum Move { Walk { speed: u8 = 5 } }

fn main() {
    let _ = Move::Walk {}; //~ ERROR rfc3681.rest.explicit
}
