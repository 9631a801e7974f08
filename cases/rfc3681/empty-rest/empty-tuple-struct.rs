//@ spec: rfc3681
//@ check-fail
// And with parentheses.
struct Blank();

fn main() {
    let _ = Blank { .. }; //~ ERROR rfc3681.rest.no-fields
}
