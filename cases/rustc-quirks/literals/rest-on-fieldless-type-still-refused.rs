//@ spec: rfc3681+rustc-quirks
//@ check-fail
// rustc does keep the ban for a type with no fields.
struct Nothing {}

fn main() {
    let _ = Nothing { .. }; //~ ERROR rfc3681.rest.no-fields
}
