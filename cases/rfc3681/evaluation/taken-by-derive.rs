//@ spec: rfc3681
//@ build-fail
// The derived impl is a literal that takes the default.
#[derive(Default)]
struct Login { user: u32 = panic!("no user") } //~ ERROR rfc3681.default.evaluated

fn main() {}
