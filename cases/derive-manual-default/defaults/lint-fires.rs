//@ spec: derive-manual-default
//@ check-fail
// With no level the lint fires.
struct Hue(u8 = 300); //~ ERROR stable.lint.overflowing-literals

fn main() {}
