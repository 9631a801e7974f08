//@ spec: gradual-init
//@ unspecified
// The text leaves open whether a value is whole without a field that holds nothing.
struct Marker;
fn main() {
    let p: (u8, Marker);
    p.0 = 1;
    drop(p);
}
