//@ spec: rfc3681
//@ run-pass
// A default that needs a coercion works in the derive.
#[derive(Default)]
struct Scale { steps: &'static [u8] = &[2, 1], shift: fn(u8) -> u8 = |n| n + 12 }

fn main() {
    let scale = Scale::default();
    println!("{}", (scale.shift)(scale.steps[0]));
}
