//@ revisions: rfc joined quirks
//@[rfc] spec: rfc3681
//@[rfc] unspecified
//@[joined] spec: rfc3681+rfc3683
//@[joined] run-pass
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] check-fail
// RFC 3681 leaves open whether a variant may be the `#[default]` if only some fields have defaults.
#[derive(Debug, Default)]
enum Fill {
    #[default]
    Solid { grey: u8 = 128, opaque: bool }, //[quirks]~ ERROR stable.derive.unit-variant
}

fn main() {
    println!("{:?}", Fill::default());
}
