//@ spec: stable
//@ check-fail
// So each field's type must have one.
struct Handle;
#[derive(Default)]
struct Stats {
    source: Handle, //~ ERROR stable.derive.fields
}

fn main() {}
