//@ spec: rfc3681
//@ check-fail
// In a default, the lint level on the field wins over that on its item.
#[allow(overflowing_literals)]
struct Sample {
    #[deny(overflowing_literals)]
    peak: u8 = 260, //~ ERROR stable.lint.overflowing-literals
}

fn main() {}
