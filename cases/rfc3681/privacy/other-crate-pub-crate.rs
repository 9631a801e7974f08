//@ spec: rfc3681
//@ check-fail
//@ aux-crate: depot=depot.rs
// `pub(crate)` ends at its crate.
fn main() {
    let _ = depot::Dock { .. }; //~ ERROR rfc3681.rest.privacy
}
