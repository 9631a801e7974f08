//@ spec: rfc3681
//@ check-fail
// Nor a shared borrow through which the temporary could change.
use std::cell::Cell;
struct Slot { value: &'static Cell<u8> = &Cell::new(0) } //~ ERROR rfc3681.default.const

fn main() {}
