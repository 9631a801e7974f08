//@ spec: gradual-init
//@ check-fail
// An assigned field must exist in the type that is later inferred for its variable.
struct Tile { row: u8 }
fn take(_: Tile) {}

fn main() {
    let tile;
    tile.row = 1;
    tile.layer = 2; //~ ERROR E0609
    take(tile);
}
