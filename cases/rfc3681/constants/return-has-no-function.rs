//@ spec: rfc3681
//@ check-fail
// There is no function for `return` to leave.
struct Job { tries: u8 = return 1 } //~ ERROR E0572

fn main() {}
