//@ spec: rfc3681+rustc-quirks
//@ check-fail
// rustc evaluates a default that nothing takes.
const EMPTY: &[u8] = &[];
struct Header { first: u8 = EMPTY[0] } //~ ERROR rustc-quirks.default.eager

fn main() {}
