//@ spec: rfc3681
//@ check-fail
// A field of a tuple struct may not have a default, even if it is the last of several.
struct Range3(
    u8,
    u8,
    u8 = 1, //~ ERROR rfc3681.field.no-tuple
);

fn main() {}
