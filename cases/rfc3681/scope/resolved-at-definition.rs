//@ spec: rfc3681
//@ run-pass
//@ rule: rfc3681.default.scope
// A name in a default is resolved at the definition, not in the module of the literal.
mod paper {
    const MARGIN: u8 = 20;
    pub struct Sheet { pub margin: u8 = MARGIN }
}
const MARGIN: u8 = 1;

fn main() {
    println!("{} {}", paper::Sheet { .. }.margin, MARGIN);
}
