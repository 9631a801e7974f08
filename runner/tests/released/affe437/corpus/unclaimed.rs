//@ spec: rfc1806
//@ check-pass
fn main() {}
