//@ spec: rfc3681
//@ run-pass
// A pattern's `..` passes over private fields, though a literal's cannot fill them.
mod bank {
    pub struct Card { pub last4: u16 = 1234, pin: u16 = 9 }
    pub fn issue() -> Card { Card { .. } }
}

fn main() {
    let bank::Card { last4, .. } = bank::issue();
    println!("{last4}");
}
