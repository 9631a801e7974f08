//@ spec: stable
//@ check-fail
// A struct has a finite size.
struct Doll { inner: Option<Doll> } //~ ERROR stable.item.well-formed

fn main() {}
