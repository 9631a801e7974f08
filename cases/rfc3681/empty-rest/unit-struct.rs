//@ spec: rfc3681
//@ check-fail
// There is nothing to fill.
struct Nothing;

fn main() {
    let _ = Nothing { .. }; //~ ERROR rfc3681.rest.no-fields
}
