//@ revisions: draft new
//@[draft] spec: derive-manual-default
//@[draft] run-pass
//@[new] spec: rfc3681
//@[new] check-fail
// No literal can take a default, so the attribute is no obstacle.
#[derive(Default)]
#[non_exhaustive]
pub struct Canvas { pub dpi: u16 = 300 } //[new]~ ERROR rfc3681.non-exhaustive.struct

fn main() {
    println!("{}", Canvas::default().dpi);
}
