//@ spec: rfc3681
//@ check-fail
// A call that could never run is still not constant.
fn slow() -> u8 { 9 }
struct Job { tries: u8 = if true { 1 } else { slow() } } //~ ERROR rfc3681.default.const

fn main() {}
