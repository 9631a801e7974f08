//@ revisions: rfc quirks
//@ aux-crate: hooks=hooks.rs
//@[rfc] spec: rfc3681
//@[rfc] rule: rfc3681.rest.fills
//@[rfc] run-pass
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] build-fail
// A default that points at a closure serves every crate that can see its field.
fn main() {
    println!("{}", (hooks::Closed { .. }.scale)(2));
}
//[quirks]~? ERROR rustc-quirks.rest.across-crates
