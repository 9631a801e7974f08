//@ spec: rfc3681
//@ check-fail
// A literal that a macro writes may not omit a field that has no default.
struct Text { body: char, size: u8 = 12 }
macro_rules! text { () => { Text { .. } }; } //~ ERROR rfc3681.rest.needs-default

fn main() {
    let _ = text!();
}
