//@ spec: rfc3681
//@ check-fail
// A default that needs its own value has none.
struct Echo { n: u8 = Echo { .. }.n } //~ ERROR E0391

fn main() {
    let _echo = Echo { .. };
}
