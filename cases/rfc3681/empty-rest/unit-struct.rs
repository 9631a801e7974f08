//@ spec: rfc3681
//@ check-fail
//@ rule: rfc3681.rest.no-fields
// A literal of a unit struct may not end in `..`, because there is nothing to fill.
struct Nothing;

fn main() {
    let _ = Nothing { .. }; //~ ERROR rfc3681.rest.no-fields
}
