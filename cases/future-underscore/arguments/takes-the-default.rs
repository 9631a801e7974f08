//@ spec: rfc3681+future-underscore+future-tuple-defaults
//@ run-pass
// Joined with tuple defaults, `_` takes the default of its position.
#[derive(Debug)]
struct Greeting(&'static str = "hello", bool);
#[derive(Debug)]
enum Cut { Slice(u8, u8 = 4) }
fn main() { println!("{:?} {:?}", Greeting(_, true), Cut::Slice(1, _)); }
