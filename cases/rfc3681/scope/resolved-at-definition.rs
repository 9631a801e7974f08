//@ spec: rfc3681
//@ run-pass
// The literal's module has a constant of the same name, which plays no part.
mod paper {
    const MARGIN: u8 = 20;
    pub struct Sheet { pub margin: u8 = MARGIN }
}
const MARGIN: u8 = 1;

fn main() {
    println!("{} {}", paper::Sheet { .. }.margin, MARGIN);
}
