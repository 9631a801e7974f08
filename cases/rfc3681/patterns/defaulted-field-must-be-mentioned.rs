//@ spec: rfc3681
//@ check-fail
// A default does not excuse a field from a pattern.
struct Dial { notch: u8 = 0, lit: bool }

fn main() {
    let Dial { lit } = Dial { lit: true, .. }; //~ ERROR E0027
}
