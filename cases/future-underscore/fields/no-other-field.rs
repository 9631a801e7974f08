//@ spec: rfc3681+future-underscore
//@ check-fail
// It fills no other field, so a new field is still an error here.
#[derive(Debug)]
struct Fan { speed: u8 = 2, blades: u8 = 3, on: bool }
fn main() {
    let _ = Fan { speed: _, on: true }; //~ ERROR rfc3681.rest.explicit
}
