//@ spec: rfc3681+rustc-quirks
//@ check-pass
// And when evaluation meets a parameter before it fails.
struct Reply<const N: u8> { status: u8 = { let _n = N; panic!() } }

fn main() {}
