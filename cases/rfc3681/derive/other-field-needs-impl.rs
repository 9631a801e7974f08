//@ spec: rfc3681
//@ check-fail
// A field with no default still needs it.
struct Align;
#[derive(Default)]
struct Column {
    width: u8 = 10,
    align: Align, //~ ERROR stable.derive.fields
}

fn main() {}
