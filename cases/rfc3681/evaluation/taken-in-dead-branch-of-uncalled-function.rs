//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] build-fail
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] build-pass
// A literal evaluates its defaults even in a dead branch of a function that is never called.
struct Slot<T> { item: Option<T> = panic!("empty") } //[rfc]~ ERROR rfc3681.default.evaluated

fn unused() {
    if false { let _slot = Slot::<u8> { .. }; }
}

fn main() {}
