//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] build-fail
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] run-pass
// A literal counts whether or not it is executed, so a `return` before it changes nothing.
struct Slot<T> { item: Option<T> = panic!("empty") } //[rfc]~ ERROR rfc3681.default.evaluated

fn main() {
    println!("done");
    return;
    let _slot = Slot::<u8> { .. };
}
