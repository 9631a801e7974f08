// The second annotation is for a lint, which fires after the first error.
enum Tone { Low }
mod one { pub use crate::Tone::Low; } //~ ERROR cannot be re-exported
#[deny(unused_imports)]
mod all { pub use crate::Tone::*; } //~ ERROR doesn't reexport anything
fn main() {}
