//@ revisions: gradual stable
//@[gradual] spec: gradual-init
//@[gradual] run-pass
//@[stable] spec: stable
//@[stable] check-fail
// A later call may settle the type of a variable whose fields are assigned before it.
struct Tile { row: u8, column: u8 }
fn show(tile: Tile) { println!("{} {}", tile.row, tile.column); }

fn main() {
    let tile; //[stable]~ ERROR E0282
    tile.row = 1;
    tile.column = 2;
    show(tile);
}
