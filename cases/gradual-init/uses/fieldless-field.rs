//@ spec: gradual-init
//@ unspecified
// A field that holds nothing is as open as a binding that holds nothing.
struct Marker;
fn main() {
    let p: (u8, Marker);
    p.0 = 1;
    drop(p);
}
