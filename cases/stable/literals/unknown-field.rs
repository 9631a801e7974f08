//@ spec: stable
//@ check-fail
// A literal cannot invent a field.
struct Book { pages: u16 }

fn main() {
    let _ = Book { pages: 1, price: 2 }; //~ ERROR stable.literal.unknown-field
}
