//@ spec: rfc3681
//@ check-fail
// A default may not hold a literal that takes that same default.
struct Echo { n: u8 = Echo { .. }.n } //~ ERROR E0391

fn main() {
    let _echo = Echo { .. };
}
