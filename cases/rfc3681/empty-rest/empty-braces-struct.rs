//@ spec: rfc3681
//@ check-fail
// The same for a struct declared with braces.
struct Blank {}

fn main() {
    let _ = Blank { .. }; //~ ERROR rfc3681.rest.no-fields
}
