//@ spec: stable
//@ check-fail
// Every path counts, whatever the condition's value.
fn main() {
    let sign: char;
    if true { sign = '+' }
    let _copy = sign; //~ ERROR stable.init.definite
}
