//@ spec: rfc3681
//@ run-pass
//@ rule: rfc3681.derive.variant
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
