//@ spec: rfc3681
//@ check-fail
// A default cannot read a constant that takes that default.
struct Dial { turns: u8 = START.turns } //~ ERROR rfc3681.default.evaluated
const START: Dial = Dial { .. };

fn main() {}
