//@ spec: rfc3681
//@ check-fail
// A default cannot be read as an associated item of its type.
struct Lift { floors: u8 = 7 }

fn main() {
    let _ = Lift::floors; //~ ERROR E0599
}
