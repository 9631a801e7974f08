//@ spec: rfc3681
//@ check-fail
// A default is no unsafe context of itself.
const unsafe fn trusted() -> u8 { 6 }
struct Port { pin: u8 = trusted() } //~ ERROR stable.unsafe.required

fn main() {}
