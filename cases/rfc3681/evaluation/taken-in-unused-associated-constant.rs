//@ spec: rfc3681
//@ build-fail
// A literal evaluates its defaults in an unused associated constant of a type with no parameters.
struct Slot<T> { item: Option<T> = panic!("empty") } //~ ERROR rfc3681.default.evaluated
struct Shelf;
impl Shelf { const FIRST: Slot<u8> = Slot { .. }; }

fn main() {}
