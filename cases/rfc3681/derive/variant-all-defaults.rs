//@ spec: rfc3681
//@ run-pass
// `#[default]` on a variant with fields takes their defaults.
#[derive(Debug, Default)]
enum Fill {
    Hollow,
    #[default]
    Solid { grey: u8 = 128, opaque: bool = true },
}

fn main() {
    println!("{:?}", Fill::default());
}
