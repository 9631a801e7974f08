//@ spec: rfc3681
//@ run-pass
// Of two fields with one name, the one that `cfg` keeps brings its default.
struct Build {
    #[cfg(any())]
    level: u8 = 0,
    #[cfg(all())]
    level: u8 = 3,
}

fn main() {
    println!("{}", Build { .. }.level);
}
