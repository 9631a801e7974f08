//@ spec: gradual-init
//@ check-fail
// Nothing is built gradually here, so the type must be known, as in stable Rust.
fn main() {
    let mut p = Default::default(); //~ ERROR stable.type.agreement
    p.0 = 1u8;
    let _: (u8, u8) = p;
}
