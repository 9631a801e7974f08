//@ spec: rfc3681
//@ check-fail
// On a type with no defaults, a literal with `..` that omits a field is refused for that field.
struct Tile { row: u8, column: u8 }

fn main() {
    let _ = Tile { row: 0, .. }; //~ ERROR rfc3681.rest.needs-default
}
