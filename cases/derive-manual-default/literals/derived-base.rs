//@ spec: derive-manual-default
//@ run-pass
// A literal reaches the defaults through the impl, as a base.
#[derive(Debug, Default)]
struct Brush { size: u8 = 3, wet: bool }

fn main() {
    println!("{:?}", Brush { wet: true, ..Default::default() });
}
