//@ spec: rfc3681
//@ rule: rfc3681.default.const
//@ run-pass
// A default may repeat a `const` block to fill an array whose elements are not `Copy`.
struct Shelves<const N: usize> {
    rows: [Vec<u8>; N] = [const { Vec::new() }; N],
    width: usize = const { 4 * 20 },
}
fn main() {
    let mut shelves = Shelves::<2> { .. };
    shelves.rows[1].push(7);
    println!("{:?} {}", shelves.rows, shelves.width);
}
