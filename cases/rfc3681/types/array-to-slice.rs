//@ spec: rfc3681
//@ run-pass
//@ rule: rfc3681.default.coerces
// A default that borrows an array coerces to a slice.
struct Scale { steps: &'static [u8] = &[2, 2, 1] }

fn main() {
    println!("{:?}", Scale { .. }.steps);
}
