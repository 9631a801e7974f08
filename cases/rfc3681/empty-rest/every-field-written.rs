//@ spec: rfc3681
//@ run-pass
// One default in the type is enough, even if this literal takes none.
struct Tile { row: u8, column: u8 = 0 }

fn main() {
    let tile = Tile { row: 1, column: 7, .. };
    println!("{} {}", tile.row, tile.column);
}
