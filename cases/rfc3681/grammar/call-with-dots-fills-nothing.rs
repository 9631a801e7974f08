//@ spec: rfc3681
//@ check-fail
// So it does not stand for a tuple struct's fields.
struct Level(u8);

fn main() {
    let _ = Level(..); //~ ERROR E0308
}
