//@ spec: derive-manual-default
//@ check-fail
// Unions are not touched.
union Ink { grey: u8 = 50 } //~ ERROR stable.field.no-default

fn main() {}
