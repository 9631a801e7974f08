//@ spec: stable
//@ check-fail
// A variable must be initialised on every path to a use, whatever the condition's value.
fn main() {
    let sign: char;
    if true { sign = '+' }
    let _copy = sign; //~ ERROR stable.init.definite
}
