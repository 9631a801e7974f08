//@ spec: derive-manual-default
//@ unspecified
// The text does not say whether a failing default is evaluated if there is no derive.
struct Hue(u8 = panic!());

fn main() {}
