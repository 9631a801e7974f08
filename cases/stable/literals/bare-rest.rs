//@ spec: stable
//@ check-fail
// `..` needs its base.
struct Book { pages: u16 }

fn main() {
    let _ = Book { pages: 1, .. }; //~ ERROR stable.literal.bare-rest
}
