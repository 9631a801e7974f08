//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] check-fail
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] check-pass
// Code that `cfg` removes must still parse.
#[cfg(any())]
struct Scale(u8 = 10); //[rfc]~ ERROR rfc3681.field.no-tuple

fn main() {}
