//@ spec: rfc3681
//@ run-pass
// A literal may end in `..` if its type has a default, even when it writes every field.
struct Tile { row: u8, column: u8 = 0 }

fn main() {
    let tile = Tile { row: 1, column: 7, .. };
    println!("{} {}", tile.row, tile.column);
}
