//@ spec: rfc3681
//@ check-fail
// A local struct does not inherit its function's parameters.
fn make<const N: usize>() {
    struct Ring { free: usize = N } //~ ERROR rfc3681.default.scope
}

fn main() {}
