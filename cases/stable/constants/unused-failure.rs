//@ spec: stable
//@ check-fail
// A free constant is evaluated whether or not it is used.
const BROKEN: u8 = panic!(); //~ ERROR stable.const.evaluation

fn main() {}
