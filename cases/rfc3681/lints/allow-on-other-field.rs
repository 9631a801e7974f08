//@ spec: rfc3681
//@ check-fail
// A lint level on one field does not cover the default of another.
struct Sample {
    #[allow(overflowing_literals)]
    low: u8 = 0,
    peak: u8 = 260, //~ ERROR stable.lint.overflowing-literals
}

fn main() {}
