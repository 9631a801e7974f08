//@ spec: stable
//@ check-fail
// Nor named in a pattern.
mod zoo { pub struct Cage { lock: u8 } }
fn peek(zoo::Cage { lock }: zoo::Cage) -> u8 { lock } //~ ERROR stable.pattern.field-privacy

fn main() {}
