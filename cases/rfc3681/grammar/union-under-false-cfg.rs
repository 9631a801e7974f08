//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] check-fail
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] check-pass
// The union's exclusion is a matter of grammar as well.
#[cfg(any())]
union Word { whole: u16 = 0 } //[rfc]~ ERROR rfc3681.field.no-union

fn main() {}
