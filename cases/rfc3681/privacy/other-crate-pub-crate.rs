//@ spec: rfc3681
//@ check-fail
//@ aux-crate: depot=depot.rs
// `..` cannot fill a `pub(crate)` field from another crate.
fn main() {
    let _ = depot::Dock { .. }; //~ ERROR rfc3681.rest.privacy
}
