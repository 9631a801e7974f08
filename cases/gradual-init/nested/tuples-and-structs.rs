//@ spec: gradual-init
//@ run-pass
// Tuples and structs may be nested to any depth and built field by field.
#[derive(Debug)]
struct Cell { at: (u8, (u8, u8)) }

fn main() {
    let found: (Cell, bool);
    found.0.at.1.1 = 3;
    found.0.at.1.0 = 2;
    found.0.at.0 = 1;
    found.1 = true;
    println!("{found:?}");
}
