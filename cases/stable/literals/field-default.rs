//@ spec: stable
//@ check-fail
// A field has no default.
struct Book { pages: u16 = 100 } //~ ERROR stable.field.no-default

fn main() {}
