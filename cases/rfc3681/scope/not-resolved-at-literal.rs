//@ spec: rfc3681
//@ check-fail
// A default cannot use a name that is in scope only at the literal.
mod paper {
    pub struct Sheet { pub margin: u8 = MARGIN } //~ ERROR rfc3681.default.scope
}
const MARGIN: u8 = 1;

fn main() {
    let _ = paper::Sheet { .. };
}
