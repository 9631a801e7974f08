//@ spec: rfc3681
//@ check-fail
// A default may not call a closure, because such a call is not constant.
struct Job { tries: u8 = (|| 3)() } //~ ERROR rfc3681.default.const

fn main() {}
