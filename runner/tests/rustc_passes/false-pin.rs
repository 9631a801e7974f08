// The one annotation is met without rfc3681.non-exhaustive.variant, which rustc lacks.
#![feature(default_field_values)]
#[derive(Default)]
enum Mode {
    #[non_exhaustive]
    #[default]
    Slow { //~ ERROR must be exhaustive
        steps: u8 = 1,
    },
}
fn main() {}
