//@ spec: rfc3681+rustc-quirks
//@ check-pass
// rustc puts off evaluating a default that needs a parameter before it fails.
struct Reply<const N: u8> { status: u8 = { let _n = N; panic!() } }

fn main() {}
