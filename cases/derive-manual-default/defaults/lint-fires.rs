//@ spec: derive-manual-default
//@ check-fail
// A lint that denies by default fires in a field's default.
struct Hue(u8 = 300); //~ ERROR stable.lint.overflowing-literals

fn main() {}
