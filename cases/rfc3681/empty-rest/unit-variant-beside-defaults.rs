//@ spec: rfc3681
//@ check-fail
// A literal of a unit variant may not end in `..`, although another variant has a default.
enum Door { Shut, Ajar { degrees: u8 = 10 } }

fn main() {
    let _ = Door::Shut { .. }; //~ ERROR rfc3681.rest.no-fields
}
