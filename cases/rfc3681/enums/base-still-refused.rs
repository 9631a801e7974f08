//@ spec: rfc3681
//@ check-fail
// Variants gain the bare `..`, not a base.
enum Move { Walk { speed: u8 = 5 } }

fn main() {
    let walk = Move::Walk { .. };
    let _ = Move::Walk { ..walk }; //~ ERROR stable.base.struct-only
}
