//@ spec: stable
//@ check-fail
// A literal of a variant cannot write a field of another variant.
enum Item { Book { pages: u16 }, Disc { tracks: u8 } }

fn main() {
    let _ = Item::Book { pages: 1, tracks: 2 }; //~ ERROR E0559
}
