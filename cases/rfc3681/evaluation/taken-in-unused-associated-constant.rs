//@ spec: rfc3681
//@ build-fail
// An associated constant of a plain type is a body that is not generic.
struct Slot<T> { item: Option<T> = panic!("empty") } //~ ERROR rfc3681.default.evaluated
struct Shelf;
impl Shelf { const FIRST: Slot<u8> = Slot { .. }; }

fn main() {}
