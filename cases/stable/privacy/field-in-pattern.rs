//@ spec: stable
//@ check-fail
// A private field cannot be named in a pattern outside its module.
mod zoo { pub struct Cage { lock: u8 } }
fn peek(zoo::Cage { lock }: zoo::Cage) -> u8 { lock } //~ ERROR stable.pattern.field-privacy

fn main() {}
