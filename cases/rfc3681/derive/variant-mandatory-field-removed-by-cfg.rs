//@ spec: rfc3681
//@ run-pass
// The derive sees the fields that survive `cfg`.
#[derive(Debug, Default)]
enum Fill {
    #[default]
    Solid { grey: u8 = 128, #[cfg(any())] opaque: bool },
}

fn main() {
    println!("{:?}", Fill::default());
}
