//@ revisions: gradual stable
//@[gradual] spec: gradual-init
//@[gradual] run-pass
//@[stable] spec: stable
//@[stable] check-fail
// The call settles the type that the assignments needed.
struct Tile { row: u8, column: u8 }
fn show(tile: Tile) { println!("{} {}", tile.row, tile.column); }

fn main() {
    let tile; //[stable]~ ERROR E0282
    tile.row = 1;
    tile.column = 2;
    show(tile);
}
