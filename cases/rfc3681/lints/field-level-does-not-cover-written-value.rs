//@ spec: rfc3681
//@ check-fail
// A lint level on a field does not cover a value that a literal writes for it.
struct Sample {
    #[allow(overflowing_literals)]
    peak: u8 = 260,
}

fn main() {
    let _ = Sample { peak: 270, .. }; //~ ERROR stable.lint.overflowing-literals
}
