//@ spec: rfc3681+future-underscore
//@ check-fail
// `_` cannot be the value of a field that has no default.
#[derive(Debug)]
struct Fan { speed: u8 = 2, blades: u8 = 3, on: bool }
fn main() {
    let _ = Fan { on: _, .. }; //~ ERROR future-underscore.value.needs-default
}
