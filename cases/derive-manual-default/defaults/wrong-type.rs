//@ spec: derive-manual-default
//@ check-fail
// A default must have the type of its field.
#[derive(Default)]
struct Opacity(f32 = 1); //~ ERROR derive-manual-default.default.unifies

fn main() {}
