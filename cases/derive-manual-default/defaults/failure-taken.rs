//@ spec: derive-manual-default
//@ build-fail
// The derive needs the value.
#[derive(Default)]
struct Hue(u8 = panic!()); //~ ERROR derive-manual-default.default.evaluated

fn main() {
    let _hue = Hue::default();
}
