//@ spec: rfc3681
//@ run-pass
// Defaults in other variants leave a unit default as it was.
#[derive(Debug, Default)]
enum Fill {
    Solid { grey: u8 = 128, opaque: bool },
    #[default]
    Hollow,
}

fn main() {
    println!("{:?}", Fill::default());
}
