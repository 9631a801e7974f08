//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] check-fail
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] check-pass
// A default on a union's field is a syntax error, even in code that `cfg` removes.
#[cfg(any())]
union Word { whole: u16 = 0 } //[rfc]~ ERROR rfc3681.field.no-union

fn main() {}
