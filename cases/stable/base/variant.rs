//@ spec: stable
//@ check-fail
// An enum's value might be any variant.
enum Item { Book { pages: u16, signed: bool } }

fn main() {
    let old = Item::Book { pages: 1, signed: true };
    let _ = Item::Book { pages: 2, ..old }; //~ ERROR stable.base.struct-only
}
