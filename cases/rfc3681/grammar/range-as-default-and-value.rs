//@ spec: rfc3681
//@ run-pass
// Ranges in a default and in a written field do not disturb the final `..`.
use std::ops::{Range, RangeFrom};
struct Window { rows: Range<u8> = 1..4, from: RangeFrom<u8> }

fn main() {
    let window = Window { from: 2.., .. };
    println!("{:?} {:?}", window.rows, window.from);
}
