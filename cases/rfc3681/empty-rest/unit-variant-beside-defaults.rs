//@ spec: rfc3681
//@ check-fail
// Another variant's default does not count.
enum Door { Shut, Ajar { degrees: u8 = 10 } }

fn main() {
    let _ = Door::Shut { .. }; //~ ERROR rfc3681.rest.no-fields
}
