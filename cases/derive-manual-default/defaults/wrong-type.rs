//@ spec: derive-manual-default
//@ check-fail
// The types must agree.
#[derive(Default)]
struct Opacity(f32 = 1); //~ ERROR derive-manual-default.default.unifies

fn main() {}
