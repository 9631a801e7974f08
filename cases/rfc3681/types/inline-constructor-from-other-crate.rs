//@ revisions: rfc quirks
//@ aux-crate: gauge=gauge.rs
//@[rfc] spec: rfc3681
//@[rfc] rule: rfc3681.rest.fills
//@[rfc] run-pass
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] build-fail
// A crate with no literal of its own may call an inline constructor that takes a default.
fn main() {
    println!("{}", gauge::Gauge::new().read());
}
//[quirks]~? ERROR rustc-quirks.rest.across-crates
