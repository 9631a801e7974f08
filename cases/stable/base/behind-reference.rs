//@ spec: stable
//@ check-fail
// A borrowed base cannot give up a field.
struct Ship { crew: u8, port: String }
fn refit(old: &Ship) -> Ship { Ship { crew: 1, ..*old } } //~ ERROR stable.move.out-of

fn main() {}
