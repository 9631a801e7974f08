//@ spec: gradual-init
//@ check-fail
// The names of the assigned fields do not choose a variable's type.
struct Tile { row: u8 }

fn main() {
    let tile; //~ ERROR E0282
    tile.row = 1;
}
