//@ spec: rfc3681
//@ check-fail
// A lint level at a literal does not reach back to the default that it takes.
struct Sample { peak: u8 = 260 } //~ ERROR stable.lint.overflowing-literals

#[allow(overflowing_literals)]
fn main() {
    let _ = Sample { .. };
}
