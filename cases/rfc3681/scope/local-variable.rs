//@ spec: rfc3681
//@ check-fail
// A local struct's default cannot capture a variable.
fn main() {
    let side = 4;
    struct Frame { width: u16 = side } //~ ERROR rfc3681.default.scope
}
