//@ spec: rfc3681
//@ build-fail
// A failure inside a `const fn` is reported at the default that calls it.
const fn even(n: u8) -> u8 { assert!(n % 2 == 0); n }
struct Team { players: u8 = even(11) } //~ ERROR rfc3681.default.evaluated

fn main() {
    let _team = Team { .. };
}
