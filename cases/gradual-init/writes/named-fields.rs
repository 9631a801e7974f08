//@ revisions: gradual stable
//@[gradual] spec: gradual-init
//@[gradual] run-pass
//@[stable] spec: stable
//@[stable] check-fail
// A struct is complete once each field has been assigned.
#[derive(Debug)]
struct Tile { row: u8, column: u8 }

fn main() {
    let tile: Tile;
    tile.row = 3; //[stable]~ ERROR stable.init.whole
    tile.column = 5;
    println!("{tile:?}");
}
