//@ spec: rfc3681
//@ check-fail
// A variant needs the `..` too.
enum Move { Walk { speed: u8 = 5 } }

fn main() {
    let _ = Move::Walk {}; //~ ERROR rfc3681.rest.explicit
}
