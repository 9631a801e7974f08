//@ spec: rfc3681
//@ run-pass
// Items are in scope whatever their order.
struct Well { depth: u8 = Well::USUAL }
impl Well { const USUAL: u8 = deep(); }
const fn deep() -> u8 { 30 }

fn main() {
    println!("{}", Well { .. }.depth);
}
