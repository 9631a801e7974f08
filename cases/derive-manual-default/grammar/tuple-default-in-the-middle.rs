//@ spec: derive-manual-default
//@ run-pass
// Any position may have one.
#[derive(Debug, Default)]
struct Pixel(u8, pub u8 = 128, u8);

fn main() {
    println!("{:?}", Pixel::default());
}
