//@ spec: stable
//@ check-fail
// In stable Rust, a field may not have a default.
struct Book { pages: u16 = 100 } //~ ERROR stable.field.no-default

fn main() {}
