//@ spec: stable
//@ check-fail
// A struct derives `Default` only if the type of each field implements it.
struct Handle;
#[derive(Default)]
struct Stats {
    source: Handle, //~ ERROR stable.derive.fields
}

fn main() {}
