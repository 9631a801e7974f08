//@ spec: stable
//@ check-fail
// In stable Rust, the `..` of a literal needs a base after it.
struct Book { pages: u16 }

fn main() {
    let _ = Book { pages: 1, .. }; //~ ERROR stable.literal.bare-rest
}
