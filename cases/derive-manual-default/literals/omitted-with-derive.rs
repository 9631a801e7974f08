//@ spec: derive-manual-default
//@ check-fail
// The derive does not help a literal.
#[derive(Default)]
struct Brush { size: u8 = 3, wet: bool }

fn main() {
    let _ = Brush { wet: true }; //~ ERROR derive-manual-default.literal.no-defaults
}
