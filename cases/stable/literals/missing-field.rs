//@ spec: stable
//@ check-fail
// Every field is needed.
struct Book { pages: u16, signed: bool }

fn main() {
    let _ = Book { pages: 1 }; //~ ERROR stable.literal.missing-field
}
