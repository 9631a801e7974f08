//@ spec: rfc1806
//@ check-fail
// A union is no struct.
union Bits { raw: u8 = 0 } //~ ERROR rfc1806.field.struct-only

fn main() {}
