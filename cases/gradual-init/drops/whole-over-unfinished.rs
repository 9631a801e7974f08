//@ spec: gradual-init
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// Assigning an unfinished variable whole drops just the fields that it had.
use noisy::Noisy;
struct Kit { a: Noisy, b: Noisy }

fn main() {
    let mut kit: Kit;
    kit.b = Noisy("draft");
    kit = Kit { a: Noisy("a"), b: Noisy("b") };
    println!("end");
}
