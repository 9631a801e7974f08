//@ spec: gradual-init
//@ check-fail
// A union cannot be initialised by assigning a field, because it is not a product type.
union Word { whole: u16, halves: [u8; 2] }

fn main() {
    let word: Word;
    word.whole = 1; //~ ERROR gradual-init.type.product
}
