//@ spec: gradual-init
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// Only a second assignment to a field has an old value to drop.
use noisy::Noisy;
struct Kit { a: Noisy, b: Noisy }

fn main() {
    let mut kit: Kit;
    kit.a = Noisy("old");
    println!("first");
    kit.a = Noisy("new");
    println!("second");
    kit.b = Noisy("b");
}
