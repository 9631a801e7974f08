//@ spec: stable
//@ check-fail
// Without `mut`, once only.
fn main() {
    let count;
    count = 1;
    count = 2; //~ ERROR stable.mutability.assign-once
}
