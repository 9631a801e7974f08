//@ spec: rfc3681
//@ run-pass
// A field's type and its default may both come from a trait.
trait Codec { type Word; const BLANK: Self::Word; }
struct Morse;
impl Codec for Morse { type Word = char; const BLANK: char = '-'; }
struct Line<C: Codec> { last: C::Word = C::BLANK }

fn main() {
    println!("{}", Line::<Morse> { .. }.last);
}
