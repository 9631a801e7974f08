//@ spec: rfc3681
//@ check-fail
// A level covers one field only.
struct Sample {
    #[allow(overflowing_literals)]
    low: u8 = 0,
    peak: u8 = 260, //~ ERROR stable.lint.overflowing-literals
}

fn main() {}
