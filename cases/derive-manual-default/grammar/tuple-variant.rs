//@ spec: derive-manual-default
//@ unspecified
// The draft leaves open whether a field of a tuple variant may have a default.
enum Ink { Grey(u8 = 50) }

fn main() {}
