//@ spec: stable
//@ check-fail
// A literal must fit.
const LIMIT: i8 = 200; //~ ERROR stable.lint.overflowing-literals

fn main() {}
