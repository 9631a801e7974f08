//@ spec: rfc3681
//@ run-pass
// A default may name an associated constant through the name of its own type.
struct Lift { floors: u8 = Lift::TOP + 1 }
impl Lift { const TOP: u8 = 6; }

fn main() {
    println!("{}", Lift { .. }.floors);
}
