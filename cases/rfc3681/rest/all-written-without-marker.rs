//@ spec: rfc3681
//@ run-pass
// A type with defaults is still built in the old way.
struct Pen { colour: u8 = 0, width: u8 = 1 }

fn main() {
    let pen = Pen { width: 4, colour: 2 };
    println!("{} {}", pen.colour, pen.width);
}
