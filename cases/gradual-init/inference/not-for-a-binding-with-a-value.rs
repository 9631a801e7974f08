//@ spec: gradual-init
//@ check-fail
// A variable that is declared with a value needs a known type before a field is assigned.
fn main() {
    let mut p = Default::default(); //~ ERROR stable.type.agreement
    p.0 = 1u8;
    let _: (u8, u8) = p;
}
