//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] check-fail
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] check-pass
// A literal may not end in `..` if it writes every field and no field has a default.
struct Tile { row: u8, column: u8 }

fn main() {
    let _ = Tile { row: 0, column: 7, .. }; //[rfc]~ ERROR rfc3681.rest.no-defaults
}
