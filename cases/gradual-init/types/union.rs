//@ spec: gradual-init
//@ check-fail
// A union is not one either.
union Word { whole: u16, halves: [u8; 2] }

fn main() {
    let word: Word;
    word.whole = 1; //~ ERROR gradual-init.type.product
}
