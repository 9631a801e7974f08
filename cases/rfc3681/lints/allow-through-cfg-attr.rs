//@ spec: rfc3681
//@ run-pass
// A level that `cfg_attr` puts on the field counts.
struct Sample {
    #[cfg_attr(all(), allow(overflowing_literals))]
    peak: u8 = 257,
}

fn main() {
    println!("{}", Sample { .. }.peak);
}
