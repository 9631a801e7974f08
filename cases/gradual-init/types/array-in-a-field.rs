//@ spec: gradual-init
//@ check-fail
// An array cannot be built element by element, even as a field of a struct.
struct Row { cells: [u8; 1] }

fn main() {
    let mut row: Row;
    row.cells[0] = 1; //~ ERROR gradual-init.type.product
}
