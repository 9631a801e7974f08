//@ spec: rfc3681
//@ check-fail
// A default may not be a `vec!` with elements, because that allocates.
struct Route {
    stops: Vec<u16> = vec![0; 3], //~ ERROR rfc3681.default.const
}
fn main() {}
