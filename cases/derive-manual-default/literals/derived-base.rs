//@ spec: derive-manual-default
//@ run-pass
// A literal reaches the defaults by taking the derived `Default` as its base.
#[derive(Debug, Default)]
struct Brush { size: u8 = 3, wet: bool }

fn main() {
    println!("{:?}", Brush { wet: true, ..Default::default() });
}
