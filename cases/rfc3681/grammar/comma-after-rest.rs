//@ spec: rfc3681
//@ check-fail
// No comma may follow the `..` of a literal, which is the last thing in the braces.
struct Tap { flow: u8 = 1 }

fn main() {
    let _ = Tap { .., }; //~ ERROR rfc3681.rest.last
}
