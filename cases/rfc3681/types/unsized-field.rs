//@ spec: rfc3681
//@ check-fail
// A default is a value, so its field needs a size.
struct Label { text: str = *"none" } //~ ERROR stable.type.bounds

fn main() {}
