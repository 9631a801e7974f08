//@ spec: rfc3681
//@ run-pass
// A mandatory field that `cfg` removes is not missing.
struct Build {
    #[cfg(any())]
    trace: bool,
    level: u8 = 2,
}

fn main() {
    println!("{}", Build { .. }.level);
}
