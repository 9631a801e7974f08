//@ revisions: draft new
//@[draft] spec: derive-manual-default
//@[draft] run-pass
//@[new] spec: rfc3681
//@[new] check-fail
// No literal can take a default, so the attribute is no obstacle.
#[derive(Default)]
#[non_exhaustive] //[new]~ ERROR rfc3681.non-exhaustive.struct
pub struct Canvas { pub dpi: u16 = 300 }

fn main() {
    println!("{}", Canvas::default().dpi);
}
