//@ spec: rfc3681
//@ check-fail
// Written fields come before `..`.
struct Tap { flow: u8 = 1, hot: bool = false }

fn main() {
    let _ = Tap { .., hot: true }; //~ ERROR rfc3681.rest.last
}
