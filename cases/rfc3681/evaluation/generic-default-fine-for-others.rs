//@ spec: rfc3681
//@ run-pass
//@ rule: rfc3681.default.evaluated
// A generic default may fail for an instance whose literals all write the field.
struct Split<const N: u8> { each: u8 = 60 / N }

fn main() {
    println!("{} {}", Split::<4> { .. }.each, Split::<0> { each: 1, .. }.each);
}
