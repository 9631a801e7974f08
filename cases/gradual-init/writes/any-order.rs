//@ spec: gradual-init
//@ run-pass
//@ rule: gradual-init.write.field
// Fields may be assigned in any order, and the values are computed as written.
struct Tile { row: u8, column: u8 }
fn step(n: u8) -> u8 { println!("step {n}"); n }

fn main() {
    let tile: Tile;
    tile.column = step(1);
    tile.row = step(2);
    println!("{} {}", tile.row, tile.column);
}
