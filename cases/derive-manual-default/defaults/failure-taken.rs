//@ spec: derive-manual-default
//@ build-fail
// A failing default is an error when the derive takes it.
#[derive(Default)]
struct Hue(u8 = panic!()); //~ ERROR derive-manual-default.default.evaluated

fn main() {
    let _hue = Hue::default();
}
