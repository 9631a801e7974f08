//@ spec: rfc3681
//@ check-fail
// The derive does not make the syntax exist.
#[derive(Default)]
struct Gain(i8 = -3); //~ ERROR rfc3681.field.no-tuple

fn main() {}
