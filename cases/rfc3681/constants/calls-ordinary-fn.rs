//@ spec: rfc3681
//@ check-fail
//@ rule: rfc3681.default.const
// A default may not call an ordinary function, however simple it is.
fn four() -> usize { 4 }
struct Buffer { size: usize = four() } //~ ERROR rfc3681.default.const

fn main() {
    let _ = Buffer { .. };
}
