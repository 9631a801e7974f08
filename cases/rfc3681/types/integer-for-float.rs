//@ spec: rfc3681
//@ check-fail
// An integer literal cannot be the default of a floating-point field.
struct Zoom { factor: f64 = 2 } //~ ERROR rfc3681.default.coerces

fn main() {}
