//@ spec: stable
//@ check-fail
// Nor read.
mod zoo { pub struct Cage { lock: u8 } }
fn peek(cage: &zoo::Cage) -> u8 { cage.lock } //~ ERROR stable.field.privacy

fn main() {}
