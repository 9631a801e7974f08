//@ spec: rfc3681
//@ build-fail
// Nor need its function be called, if that is not generic.
struct Login { user: u32 = panic!("no user") } //~ ERROR rfc3681.default.evaluated
fn unused() -> Login { Login { .. } }

fn main() {}
