//@ spec: rfc3681
//@ check-fail
// A variant does not take the default of another variant's field of the same name.
enum Move { Walk { speed: u8 = 5 }, Run { speed: u8, uphill: bool = false } }

fn main() {
    let _ = Move::Run { .. }; //~ ERROR rfc3681.rest.needs-default
}
