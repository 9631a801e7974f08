//@ spec: gradual-init
//@ check-fail
// Nor does it become one by being a field.
struct Row { cells: [u8; 1] }

fn main() {
    let mut row: Row;
    row.cells[0] = 1; //~ ERROR gradual-init.type.product
}
