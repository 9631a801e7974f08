//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] build-fail
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] run-pass
// A literal evaluates the defaults that it takes, even if a `return` stands before it.
struct Slot<T> { item: Option<T> = panic!("empty") } //[rfc]~ ERROR rfc3681.default.evaluated

fn main() {
    println!("done");
    return;
    let _slot = Slot::<u8> { .. };
}
