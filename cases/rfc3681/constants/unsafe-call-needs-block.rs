//@ spec: rfc3681
//@ check-fail
// A default needs an `unsafe` block in order to call an unsafe function.
const unsafe fn trusted() -> u8 { 6 }
struct Port { pin: u8 = trusted() } //~ ERROR stable.unsafe.required

fn main() {}
