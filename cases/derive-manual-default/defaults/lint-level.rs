//@ spec: derive-manual-default
//@ run-pass
// The field's level covers its default.
#[derive(Default)]
struct Hue(#[allow(overflowing_literals)] u8 = 300);

fn main() {
    println!("{}", Hue::default().0);
}
