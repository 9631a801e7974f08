//@ spec: rfc3681+future-non-exhaustive
//@ aux-crate: panel=panel.rs
//@ check-fail
// Another crate cannot build a `#[non_exhaustive]` type with `..` if the type has no default.
fn main() {
    let _ = panel::Plain { depth: 1, .. }; //~ ERROR rfc3681.rest.no-defaults
}
