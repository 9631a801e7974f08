//@ spec: derive-manual-default
//@ unspecified
// A field of a tuple variant may not have a default, because the draft leaves variants for later.
enum Ink { Grey(u8 = 50) }

fn main() {}
