//@ spec: rfc3681
//@ run-pass
// A unit variant may be the `#[default]` although other variants have fields with defaults.
#[derive(Debug, Default)]
enum Fill {
    Solid { grey: u8 = 128, opaque: bool },
    #[default]
    Hollow,
}

fn main() {
    println!("{:?}", Fill::default());
}
