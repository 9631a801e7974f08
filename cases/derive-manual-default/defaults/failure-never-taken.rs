//@ spec: derive-manual-default
//@ unspecified
// With no derive, the text does not say whether it is evaluated.
struct Hue(u8 = panic!());

fn main() {}
