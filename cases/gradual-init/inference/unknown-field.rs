//@ spec: gradual-init
//@ check-fail
// The field must exist in the type that is found.
struct Tile { row: u8 }
fn take(_: Tile) {}

fn main() {
    let tile;
    tile.row = 1;
    tile.layer = 2; //~ ERROR E0609
    take(tile);
}
