//@ spec: stable
//@ check-fail
// A call must match one of the macro's rules.
macro_rules! fields { ($name:ident) => {}; }
fields!(size = 1); //~ ERROR stable.macro.expansion

fn main() {}
