//@ spec: gradual-init
//@ check-fail
// A field that holds nothing does not excuse another field that needs a value.
struct Marker;
fn main() {
    let p: (u8, Marker, u8);
    p.0 = 1;
    drop(p); //~ ERROR gradual-init.use.whole
}
