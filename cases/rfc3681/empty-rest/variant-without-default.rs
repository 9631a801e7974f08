//@ spec: rfc3681
//@ check-fail
// A literal of a variant with no default may not end in `..`, whatever other variants have.
enum Door { Locked { code: u16 }, Ajar { degrees: u8 = 10 } }

fn main() {
    let _ = Door::Locked { code: 1, .. }; //~ ERROR rfc3681.rest.no-defaults
}
