//@ spec: derive-manual-default
//@ run-pass
// Defaults where given, and the type's own elsewhere; a defaulted type needs no impl.
#[derive(Debug)]
enum Tip { Round }
#[derive(Debug, Default)]
struct Brush { tip: Tip = Tip::Round, size: u8 = 3, wet: bool }

fn main() {
    println!("{:?}", Brush::default());
}
