//@ spec: rfc3681
//@ check-fail
// With no attribute the lint fires in a default as anywhere.
struct Sample { peak: u8 = 260 } //~ ERROR stable.lint.overflowing-literals

fn main() {}
