//@ spec: rfc3681
//@ check-fail
// A default is borrow-checked, even if nothing takes it.
struct View { at: &'static u8 = { let local = 1; &local } } //~ ERROR stable.borrow.outlives

fn main() {}
