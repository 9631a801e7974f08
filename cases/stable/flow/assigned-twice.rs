//@ spec: stable
//@ check-fail
// Without `mut`, a variable may be assigned only once.
fn main() {
    let count;
    count = 1;
    count = 2; //~ ERROR stable.mutability.assign-once
}
