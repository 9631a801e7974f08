//@ spec: rfc3681
//@ check-fail
//@ aux-crate: depot=depot.rs
// The privacy of a literal from another crate's macro is judged where the macro is expanded.
fn main() {
    let _ = depot::safe!(); //~ ERROR rfc3681.rest.privacy
}
