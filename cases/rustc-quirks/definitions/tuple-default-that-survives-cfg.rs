//@ spec: rfc3681+rustc-quirks
//@ check-fail
// What the parser lets through is refused after expansion.
#[cfg(all())]
struct Scale(u8 = 10); //~ ERROR rfc3681.field.no-tuple

fn main() {}
