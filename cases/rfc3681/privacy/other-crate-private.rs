//@ spec: rfc3681
//@ check-fail
//@ aux-crate: depot=depot.rs
// `..` cannot fill a private field of another crate's struct.
fn main() {
    let _ = depot::Safe { shelves: 1, .. }; //~ ERROR rfc3681.rest.privacy
}
