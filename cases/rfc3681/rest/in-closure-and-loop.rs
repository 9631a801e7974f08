//@ spec: rfc3681
//@ run-pass
// A literal that runs many times fills its fields each time.
struct Cell2 { row: u8, mark: char = '.' }

fn main() {
    let make = |row| Cell2 { row, .. };
    for row in 0..2 {
        let mut cell = make(row);
        println!("{}{}", cell.row, cell.mark);
        cell.mark = 'x';
    }
}
