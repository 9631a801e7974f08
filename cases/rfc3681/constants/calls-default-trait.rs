//@ spec: rfc3681
//@ check-fail
// A default may not call `Default::default`, which is not constant.
struct Tally { count: u32 = Default::default() } //~ ERROR rfc3681.default.const

fn main() {}
