//@ spec: rfc3681
//@ check-fail
// Other fields are not in scope.
struct Frame { width: u16 = 4, height: u16 = width } //~ ERROR rfc3681.default.scope

fn main() {}
