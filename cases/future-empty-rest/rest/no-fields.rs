//@ spec: rfc3681+future-empty-rest
//@ run-pass
// A literal may end in `..` although its type has no fields.
#[derive(Debug)]
struct Idle;
fn main() { println!("{:?}", Idle { .. }); }
