//@ spec: gradual-init
//@ check-fail
// Nor copied.
fn main() {
    let pair: (u8, u8);
    pair.0 = 1;
    let _early = pair; //~ ERROR gradual-init.use.whole
    pair.1 = 2;
}
