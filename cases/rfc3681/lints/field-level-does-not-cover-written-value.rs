//@ spec: rfc3681
//@ check-fail
// Nor does the field's level reach the literal.
struct Sample {
    #[allow(overflowing_literals)]
    peak: u8 = 260,
}

fn main() {
    let _ = Sample { peak: 270, .. }; //~ ERROR stable.lint.overflowing-literals
}
