//@ spec: rfc3681
//@ run-pass
// A default may name an item that is declared after it.
struct Well { depth: u8 = Well::USUAL }
impl Well { const USUAL: u8 = deep(); }
const fn deep() -> u8 { 30 }

fn main() {
    println!("{}", Well { .. }.depth);
}
