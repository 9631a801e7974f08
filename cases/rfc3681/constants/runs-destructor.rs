//@ spec: rfc3681
//@ check-fail
// A default may not drop a value that has a destructor.
struct Guard(u8);
impl Drop for Guard { fn drop(&mut self) {} }
struct Job { tries: u8 = Guard(3).0 } //~ ERROR rfc3681.default.const

fn main() {}
