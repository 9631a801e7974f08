//@ spec: rfc3681
//@ check-fail
// The written fields of a literal must come before its `..`.
struct Tap { flow: u8 = 1, hot: bool = false }

fn main() {
    let _ = Tap { .., hot: true }; //~ ERROR rfc3681.rest.last
}
