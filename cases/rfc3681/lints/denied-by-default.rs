//@ spec: rfc3681
//@ check-fail
// A lint that denies by default fires in a field's default as it does anywhere else.
struct Sample { peak: u8 = 260 } //~ ERROR stable.lint.overflowing-literals

fn main() {}
