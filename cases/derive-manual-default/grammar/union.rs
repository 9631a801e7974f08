//@ spec: derive-manual-default
//@ check-fail
// A field of a union may not have a default.
union Ink { grey: u8 = 50 } //~ ERROR stable.field.no-default

fn main() {}
