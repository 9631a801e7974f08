//@ spec: gradual-init
//@ unspecified
// The text does not say whether a field that holds nothing must be assigned.
fn main() {
    let p: (u8, ());
    p.0 = 1;
}
