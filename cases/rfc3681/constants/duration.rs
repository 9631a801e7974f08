//@ spec: rfc3681
//@ run-pass
// A default may call the standard library's constant constructors.
use std::time::Duration;
struct Retry { wait: Duration = Duration::from_millis(1500) }

fn main() {
    println!("{:?}", Retry { .. }.wait);
}
