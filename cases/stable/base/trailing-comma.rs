//@ spec: stable
//@ check-fail
// No comma follows a base.
struct Pair { left: u8, right: u8 }

fn main() {
    let old = Pair { left: 1, right: 2 };
    let _ = Pair { left: 3, ..old, }; //~ ERROR stable.base.last
}
