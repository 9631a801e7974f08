//@ spec: derive-manual-default
//@ run-pass
//@ rule: derive-manual-default.derive.uses-defaults
// The derive takes a field's default if it has one, and then needs no `Default` of its type.
#[derive(Debug)]
enum Tip { Round }
#[derive(Debug, Default)]
struct Brush { tip: Tip = Tip::Round, size: u8 = 3, wet: bool }

fn main() {
    println!("{:?}", Brush::default());
}
