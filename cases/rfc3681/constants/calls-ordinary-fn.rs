//@ spec: rfc3681
//@ check-fail
// An ordinary function may not, however simple.
fn four() -> usize { 4 }
struct Buffer { size: usize = four() } //~ ERROR rfc3681.default.const

fn main() {
    let _ = Buffer { .. };
}
