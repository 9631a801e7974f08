//@ spec: rfc3681
//@ check-pass
// A pattern may still use `..` where there is nothing to ignore.
struct Marker;

fn main() {
    let Marker { .. } = Marker;
}
