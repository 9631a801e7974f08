//@ spec: rfc3681
//@ check-fail
// A field of a tuple struct may not have a default, even if the struct derives `Default`.
#[derive(Default)]
struct Gain(i8 = -3); //~ ERROR rfc3681.field.no-tuple

fn main() {}
