//@ spec: rfc3681
//@ check-fail
// In a call of a tuple struct's constructor, `..` does not stand for the omitted fields.
struct Level(u8);

fn main() {
    let _ = Level(..); //~ ERROR E0308
}
