//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] build-fail
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] build-pass
// The body is not generic, so its literal counts, however well it is kept from running.
struct Slot<T> { item: Option<T> = panic!("empty") } //[rfc]~ ERROR rfc3681.default.evaluated

fn unused() {
    if false { let _slot = Slot::<u8> { .. }; }
}

fn main() {}
