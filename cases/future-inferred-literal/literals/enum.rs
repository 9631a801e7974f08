//@ spec: rfc3681+future-inferred-literal
//@ check-fail
// A literal with no path cannot build an enum, because its fields do not choose a variant.
enum Shape { Dot { size: u8 } }
fn main() {
    let _: Shape = _ { size: 1 }; //~ ERROR future-inferred-literal.type.struct
}
