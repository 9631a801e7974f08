//@ spec: rfc3681
//@ run-pass
// A literal with `..` may give the length of an array type.
struct Grid { side: usize = 3 }

fn main() {
    let cells = [0u8; Grid { .. }.side];
    println!("{}", cells.len());
}
