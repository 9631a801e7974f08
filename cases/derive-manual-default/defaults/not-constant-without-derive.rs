//@ spec: derive-manual-default
//@ check-fail
// A default must be constant even if there is no derive to use it.
fn pick() -> u8 { 3 }
struct Brush { size: u8 = pick() } //~ ERROR derive-manual-default.default.const

fn main() {}
