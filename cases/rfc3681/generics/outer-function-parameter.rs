//@ spec: rfc3681
//@ check-fail
// A default in a local struct cannot use the generic parameters of the function around it.
fn make<const N: usize>() {
    struct Ring { free: usize = N } //~ ERROR rfc3681.default.scope
}

fn main() {}
