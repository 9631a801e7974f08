//@ spec: rfc3681
//@ run-pass
//@ rule: rfc3681.rest.variant
// A struct variant takes `..` as a struct does.
#[derive(Debug)]
enum Move { Walk { steps: u8 = 1, back: bool }, Rest }

fn main() {
    println!("{:?}", Move::Walk { back: true, .. });
}
