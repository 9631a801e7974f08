//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] check-fail
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] check-pass
// A default on a tuple struct's field is a syntax error, even in code that `cfg` removes.
#[cfg(any())]
struct Scale(u8 = 10); //[rfc]~ ERROR rfc3681.field.no-tuple

fn main() {}
