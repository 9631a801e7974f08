//@ spec: derive-manual-default
//@ run-pass
// A field in any position of a tuple struct may have a default.
#[derive(Debug, Default)]
struct Pixel(u8, pub u8 = 128, u8);

fn main() {
    println!("{:?}", Pixel::default());
}
