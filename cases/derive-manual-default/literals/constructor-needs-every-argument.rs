//@ spec: derive-manual-default
//@ check-fail
// Nor a tuple struct's constructor.
#[derive(Default)]
struct Pixel(u8, u8 = 128);

fn main() {
    let _ = Pixel(1); //~ ERROR E0061
}
