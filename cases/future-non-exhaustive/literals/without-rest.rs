//@ spec: rfc3681+future-non-exhaustive
//@ aux-crate: panel=panel.rs
//@ check-fail
// And only so: the library may still add a field that has a default.
fn main() {
    let old = panel::Screen { width: 1, height: 2 }; //~ ERROR stable.literal.non-exhaustive
    let _ = panel::Screen { width: 3, ..old }; //~ ERROR stable.literal.non-exhaustive
}
