//@ spec: stable
//@ check-fail
// A constant calls only `const fn`s.
fn three() -> u8 { 3 }
const THREE: u8 = three(); //~ ERROR stable.const.expression

fn main() {}
