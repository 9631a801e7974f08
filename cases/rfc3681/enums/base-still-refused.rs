//@ spec: rfc3681
//@ check-fail
// A literal of a variant may end in a bare `..`, but still not in a base.
enum Move { Walk { speed: u8 = 5 } }

fn main() {
    let walk = Move::Walk { .. };
    let _ = Move::Walk { ..walk }; //~ ERROR stable.base.struct-only
}
