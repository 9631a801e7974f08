//@ spec: rfc3681
//@ check-fail
// The level at the literal does not reach back to the definition.
struct Sample { peak: u8 = 260 } //~ ERROR stable.lint.overflowing-literals

#[allow(overflowing_literals)]
fn main() {
    let _ = Sample { .. };
}
