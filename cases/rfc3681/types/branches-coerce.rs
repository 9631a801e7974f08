//@ spec: rfc3681
//@ run-pass
// Each branch of a default coerces to the field's type on its own.
const WIDE: bool = false;
struct Scale { steps: &'static [u8] = if WIDE { &[1, 2, 3] } else { &[7] } }

fn main() {
    println!("{:?}", Scale { .. }.steps);
}
