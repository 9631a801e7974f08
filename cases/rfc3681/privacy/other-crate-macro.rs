//@ spec: rfc3681
//@ check-fail
//@ aux-crate: depot=depot.rs
// A macro's literal is judged where it is expanded.
fn main() {
    let _ = depot::safe!(); //~ ERROR rfc3681.rest.privacy
}
