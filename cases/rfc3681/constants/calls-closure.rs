//@ spec: rfc3681
//@ check-fail
// Calling a closure is not constant.
struct Job { tries: u8 = (|| 3)() } //~ ERROR rfc3681.default.const

fn main() {}
