//@ spec: rfc3681
//@ run-pass
// A written field that `cfg` removes falls back on its default.
struct Build { level: u8 = 2 }

fn main() {
    let build = Build { #[cfg(any())] level: 3, .. };
    println!("{}", build.level);
}
