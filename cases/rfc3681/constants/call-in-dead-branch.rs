//@ spec: rfc3681
//@ check-fail
// A default may not call an ordinary function, even in a branch that could never run.
fn slow() -> u8 { 9 }
struct Job { tries: u8 = if true { 1 } else { slow() } } //~ ERROR rfc3681.default.const

fn main() {}
