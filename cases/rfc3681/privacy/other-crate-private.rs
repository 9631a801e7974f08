//@ spec: rfc3681
//@ check-fail
//@ aux-crate: depot=depot.rs
// A private field of another crate cannot be filled.
fn main() {
    let _ = depot::Safe { shelves: 1, .. }; //~ ERROR rfc3681.rest.privacy
}
