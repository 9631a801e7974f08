//@ spec: rfc3681
//@ check-fail
// The derive still needs `Default` of the type of a field that has no default.
struct Align;
#[derive(Default)]
struct Column {
    width: u8 = 10,
    align: Align, //~ ERROR stable.derive.fields
}

fn main() {}
