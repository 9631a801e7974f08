//@ spec: stable
//@ check-fail
// A private field cannot be read from outside its module.
mod zoo { pub struct Cage { lock: u8 } }
fn peek(cage: &zoo::Cage) -> u8 { cage.lock } //~ ERROR stable.field.privacy

fn main() {}
