//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] rule: rfc3681.default.lazy
//@[rfc] build-pass
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] build-fail
// A generic body counts only through its instances, even for a literal that needs no parameter.
struct Slot<T> { item: Option<T> = panic!("empty") } //[quirks]~ ERROR rfc3681.default.evaluated

fn unused<U>() -> Slot<u8> { Slot { .. } }

fn main() {}
