//@ spec: rfc3681
//@ run-pass
// The standard library's constant constructors serve.
use std::time::Duration;
struct Retry { wait: Duration = Duration::from_millis(1500) }

fn main() {
    println!("{:?}", Retry { .. }.wait);
}
