//@ spec: rfc3681
//@ build-fail
// A failing default is an error when a derived `Default` takes it.
#[derive(Default)]
struct Login { user: u32 = panic!("no user") } //~ ERROR rfc3681.default.evaluated

fn main() {}
