//@ spec: stable
//@ check-fail
// A literal of a variant cannot have a base, because an enum's value might be any variant.
enum Item { Book { pages: u16, signed: bool } }

fn main() {
    let old = Item::Book { pages: 1, signed: true };
    let _ = Item::Book { pages: 2, ..old }; //~ ERROR stable.base.struct-only
}
