//@ spec: rfc3681
//@ run-pass
// A const parameter may give the length of both a field and its default.
struct Row<const N: usize> { cells: [u8; N] = [1; N] }

fn main() {
    let row: Row<3> = Row { .. };
    println!("{:?}", row.cells);
}
