//@ spec: stable
//@ check-fail
// A literal of a variant must write every field.
enum Item { Book { pages: u16, signed: bool } }

fn main() {
    let _ = Item::Book { signed: true }; //~ ERROR stable.literal.missing-field
}
