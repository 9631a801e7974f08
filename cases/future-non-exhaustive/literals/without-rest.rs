//@ spec: rfc3681+future-non-exhaustive
//@ aux-crate: panel=panel.rs
//@ check-fail
// Another crate cannot build a `#[non_exhaustive]` type without `..`, as it may gain a field.
fn main() {
    let old = panel::Screen { width: 1, height: 2 }; //~ ERROR stable.literal.non-exhaustive
    let _ = panel::Screen { width: 3, ..old }; //~ ERROR stable.literal.non-exhaustive
}
