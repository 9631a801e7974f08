//@ spec: rfc3681
//@ check-fail
// An integer literal is no float.
struct Zoom { factor: f64 = 2 } //~ ERROR rfc3681.default.coerces

fn main() {}
