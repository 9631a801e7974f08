//@ spec: stable
//@ check-fail
// An integer literal must fit its type.
const LIMIT: i8 = 200; //~ ERROR stable.lint.overflowing-literals

fn main() {}
