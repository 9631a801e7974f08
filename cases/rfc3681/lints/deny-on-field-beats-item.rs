//@ spec: rfc3681
//@ check-fail
// The innermost level wins.
#[allow(overflowing_literals)]
struct Sample {
    #[deny(overflowing_literals)]
    peak: u8 = 260, //~ ERROR stable.lint.overflowing-literals
}

fn main() {}
