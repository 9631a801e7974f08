//@ spec: stable
//@ check-fail
// A literal may not write a field twice.
struct Book { pages: u16 }

fn main() {
    let _ = Book { pages: 1, pages: 2 }; //~ ERROR stable.literal.duplicate-field
}
