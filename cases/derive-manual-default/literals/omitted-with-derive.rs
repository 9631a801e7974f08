//@ spec: derive-manual-default
//@ check-fail
// A literal cannot omit a field that has a default, even if its struct derives `Default`.
#[derive(Default)]
struct Brush { size: u8 = 3, wet: bool }

fn main() {
    let _ = Brush { wet: true }; //~ ERROR derive-manual-default.literal.no-defaults
}
