//@ spec: rfc3681
//@ build-fail
// A literal evaluates its defaults even if its function, which is not generic, is never called.
struct Login { user: u32 = panic!("no user") } //~ ERROR rfc3681.default.evaluated
fn unused() -> Login { Login { .. } }

fn main() {}
