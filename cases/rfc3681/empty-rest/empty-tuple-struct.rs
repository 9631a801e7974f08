//@ spec: rfc3681
//@ check-fail
// A literal may not end in `..` if its tuple struct has no fields.
struct Blank();

fn main() {
    let _ = Blank { .. }; //~ ERROR rfc3681.rest.no-fields
}
