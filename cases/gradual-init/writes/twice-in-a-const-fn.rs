//@ spec: gradual-init
//@ check-fail
// The second write of a field drops the first value, which a constant context cannot do.
const fn pair() -> (String, u8) {
    let mut p: (String, u8);
    p.0 = String::new();
    p.0 = String::new(); //~ ERROR stable.const.expression
    p.1 = 0;
    p
}
fn main() {}
