//@ spec: rfc1806
//@ check-fail
// A field of a union may not have a default.
union Bits { raw: u8 = 0 } //~ ERROR rfc1806.field.struct-only

fn main() {}
