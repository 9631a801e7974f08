//@ spec: rfc3681+rustc-quirks
//@ check-fail
// rustc refuses `..` in a literal of a type that has no fields.
struct Nothing {}

fn main() {
    let _ = Nothing { .. }; //~ ERROR rfc3681.rest.no-fields
}
