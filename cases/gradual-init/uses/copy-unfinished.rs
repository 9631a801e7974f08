//@ spec: gradual-init
//@ check-fail
// A value cannot be copied while a field is missing.
fn main() {
    let pair: (u8, u8);
    pair.0 = 1;
    let _early = pair; //~ ERROR gradual-init.use.whole
    pair.1 = 2;
}
