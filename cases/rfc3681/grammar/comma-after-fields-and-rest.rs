//@ spec: rfc3681
//@ check-fail
// No comma may follow a `..` that comes after written fields.
struct Tap { flow: u8 = 1, hot: bool }

fn main() {
    let _ = Tap { hot: true, .., }; //~ ERROR rfc3681.rest.last
}
