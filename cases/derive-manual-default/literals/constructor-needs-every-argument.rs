//@ spec: derive-manual-default
//@ check-fail
// A tuple struct's constructor needs every argument, even those of fields with defaults.
#[derive(Default)]
struct Pixel(u8, u8 = 128);

fn main() {
    let _ = Pixel(1); //~ ERROR E0061
}
