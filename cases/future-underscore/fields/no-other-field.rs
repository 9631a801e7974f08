//@ spec: rfc3681+future-underscore
//@ check-fail
// `_` fills only its own field, so it is still an error to omit another.
#[derive(Debug)]
struct Fan { speed: u8 = 2, blades: u8 = 3, on: bool }
fn main() {
    let _ = Fan { speed: _, on: true }; //~ ERROR rfc3681.rest.explicit
}
