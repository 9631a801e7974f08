//@ spec: rfc3681
//@ run-pass
// A field with no default does not keep a variant from being `#[default]` if `cfg` removes it.
#[derive(Debug, Default)]
enum Fill {
    #[default]
    Solid { grey: u8 = 128, #[cfg(any())] opaque: bool },
}

fn main() {
    println!("{:?}", Fill::default());
}
