#![feature(default_field_values)]
struct Pen { width: u8 = 1 / 0 } //~ ERROR E0080
fn main() {}
