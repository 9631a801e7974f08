//@ spec: stable
//@ check-fail
// In a variant too.
enum Item { Book { pages: u16, signed: bool } }

fn main() {
    let _ = Item::Book { signed: true }; //~ ERROR stable.literal.missing-field
}
