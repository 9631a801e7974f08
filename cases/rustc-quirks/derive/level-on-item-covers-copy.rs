//@ spec: rfc3681+rustc-quirks
//@ run-pass
// In rustc, a lint level on a struct covers the derive's copy of a default.
#[derive(Default)]
#[allow(overflowing_literals)]
struct Sample { peak: u8 = 260 }

fn main() {
    println!("{}", Sample::default().peak);
}
