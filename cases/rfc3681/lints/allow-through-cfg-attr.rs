//@ spec: rfc3681
//@ run-pass
// A lint level that `cfg_attr` puts on a field covers that field's default.
struct Sample {
    #[cfg_attr(all(), allow(overflowing_literals))]
    peak: u8 = 257,
}

fn main() {
    println!("{}", Sample { .. }.peak);
}
