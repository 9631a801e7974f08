//@ spec: rfc3681
//@ check-fail
// A default may not hand out a shared borrow through which a temporary could change.
use std::cell::Cell;
struct Slot { value: &'static Cell<u8> = &Cell::new(0) } //~ ERROR rfc3681.default.const

fn main() {}
