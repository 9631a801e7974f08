//@ spec: derive-manual-default
//@ run-pass
// A lint level on a field covers that field's default.
#[derive(Default)]
struct Hue(#[allow(overflowing_literals)] u8 = 300);

fn main() {
    println!("{}", Hue::default().0);
}
