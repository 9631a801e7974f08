//@ spec: derive-manual-default
//@ unspecified
// Variants are put off to the future.
enum Ink { Grey(u8 = 50) }

fn main() {}
