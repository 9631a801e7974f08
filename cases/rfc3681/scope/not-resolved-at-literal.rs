//@ spec: rfc3681
//@ check-fail
// A name that only the literal can see is unknown.
mod paper {
    pub struct Sheet { pub margin: u8 = MARGIN } //~ ERROR rfc3681.default.scope
}
const MARGIN: u8 = 1;

fn main() {
    let _ = paper::Sheet { .. };
}
