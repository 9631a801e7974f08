//@ spec: rfc3681
//@ run-pass
// A local struct has defaults like any other.
fn main() {
    const STEP: u8 = 5;
    struct Ruler { step: u8 = STEP * 2 }
    println!("{}", Ruler { .. }.step);
}
