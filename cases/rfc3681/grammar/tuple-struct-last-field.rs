//@ spec: rfc3681
//@ check-fail
// Not even the last of several.
struct Range3(
    u8,
    u8,
    u8 = 1, //~ ERROR rfc3681.field.no-tuple
);

fn main() {}
