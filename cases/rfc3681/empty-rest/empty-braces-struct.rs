//@ spec: rfc3681
//@ check-fail
// A literal may not end in `..` if its struct has no fields in its braces.
struct Blank {}

fn main() {
    let _ = Blank { .. }; //~ ERROR rfc3681.rest.no-fields
}
