//@ spec: rfc3681
//@ check-fail
// A default may not hand out a mutable borrow of a temporary.
struct Slot { value: &'static mut u8 = &mut 0 } //~ ERROR rfc3681.default.const

fn main() {}
