//@ spec: derive-manual-default
//@ check-fail
// A default is checked even when nothing can use it.
fn pick() -> u8 { 3 }
struct Brush { size: u8 = pick() } //~ ERROR derive-manual-default.default.const

fn main() {}
