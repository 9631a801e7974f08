//@ spec: rfc3681
//@ run-pass
// A lint level on a field covers that field's default.
struct Sample {
    #[allow(overflowing_literals)]
    peak: u8 = 260,
}

fn main() {
    println!("{}", Sample { .. }.peak);
}
