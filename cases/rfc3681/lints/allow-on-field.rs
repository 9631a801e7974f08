//@ spec: rfc3681
//@ run-pass
// The field's level reaches the literal in its default.
struct Sample {
    #[allow(overflowing_literals)]
    peak: u8 = 260,
}

fn main() {
    println!("{}", Sample { .. }.peak);
}
