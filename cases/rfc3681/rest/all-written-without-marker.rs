//@ spec: rfc3681
//@ run-pass
//@ rule: rfc3681.rest.explicit
// A literal that writes every field needs no `..`, although its type has defaults.
struct Pen { colour: u8 = 0, width: u8 = 1 }

fn main() {
    let pen = Pen { width: 4, colour: 2 };
    println!("{} {}", pen.colour, pen.width);
}
