//@ spec: stable
//@ check-fail
// A literal of a struct must write every field.
struct Book { pages: u16, signed: bool }

fn main() {
    let _ = Book { pages: 1 }; //~ ERROR stable.literal.missing-field
}
