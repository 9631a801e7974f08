//@ revisions: draft new
//@[draft] spec: derive-manual-default
//@[draft] run-pass
//@[new] spec: rfc3681
//@[new] check-fail
// A `#[non_exhaustive]` struct may have defaults, because no literal can take them.
#[derive(Default)]
#[non_exhaustive] //[new]~ ERROR rfc3681.non-exhaustive.struct
pub struct Canvas { pub dpi: u16 = 300 }

fn main() {
    println!("{}", Canvas::default().dpi);
}
