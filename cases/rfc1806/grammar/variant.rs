//@ revisions: old new draft
//@[old] spec: rfc1806
//@[old] check-fail
//@[new] spec: rfc3681
//@[new] check-pass
//@[draft] spec: derive-manual-default
//@[draft] unspecified
// The three rival proposals differ on whether a variant's field may have a default.
enum Drink { Tea { sugars: u8 = 0 } } //[old]~ ERROR rfc1806.field.struct-only

fn main() {}
