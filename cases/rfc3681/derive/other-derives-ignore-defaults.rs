//@ spec: rfc3681
//@ run-pass
// `Clone`, `Debug` and the comparisons see values, not defaults.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Version { major: u8 = 1, minor: u8 = 0 }

fn main() {
    let next = Version { minor: 2, .. };
    println!("{:?} {}", next.clone(), next > Version { .. });
}
