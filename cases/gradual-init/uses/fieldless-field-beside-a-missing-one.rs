//@ spec: gradual-init
//@ check-fail
// It does not excuse a field that does need a value.
struct Marker;
fn main() {
    let p: (u8, Marker, u8);
    p.0 = 1;
    drop(p); //~ ERROR gradual-init.use.whole
}
