//@ spec: rfc3681+future-non-exhaustive
//@ aux-crate: panel=panel.rs
//@ check-fail
// `..` still needs a default to use.
fn main() {
    let _ = panel::Plain { depth: 1, .. }; //~ ERROR rfc3681.rest.no-defaults
}
