//@ spec: rfc3681
//@ check-fail
// A default may not hold a `return`, because there is no function for it to leave.
struct Job { tries: u8 = return 1 } //~ ERROR E0572

fn main() {}
