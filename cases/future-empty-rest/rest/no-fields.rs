//@ spec: rfc3681+future-empty-rest
//@ run-pass
// `..` may fill nothing.
#[derive(Debug)]
struct Idle;
fn main() { println!("{:?}", Idle { .. }); }
