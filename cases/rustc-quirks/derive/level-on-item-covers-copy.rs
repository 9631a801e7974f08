//@ spec: rfc3681+rustc-quirks
//@ run-pass
// A level on the struct does reach the derive's copy.
#[derive(Default)]
#[allow(overflowing_literals)]
struct Sample { peak: u8 = 260 }

fn main() {
    println!("{}", Sample::default().peak);
}
