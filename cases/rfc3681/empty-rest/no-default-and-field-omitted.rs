//@ spec: rfc3681
//@ check-fail
// With a field left out, the required rule is broken before the proposed one.
struct Tile { row: u8, column: u8 }

fn main() {
    let _ = Tile { row: 0, .. }; //~ ERROR rfc3681.rest.needs-default
}
