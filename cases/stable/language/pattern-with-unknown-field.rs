//@ spec: stable
//@ check-fail
// A pattern names only fields that exist.
struct Jar { size: u8 }
fn lid(Jar { lid, .. }: Jar) {} //~ ERROR stable.pattern.valid

fn main() {}
