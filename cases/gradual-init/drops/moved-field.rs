//@ spec: gradual-init
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// A field that has been moved away is not dropped again.
use noisy::Noisy;
struct Kit { a: Noisy, b: Noisy }

fn main() {
    let kit: Kit;
    kit.b = Noisy("b");
    drop(kit.b);
    kit.a = Noisy("a");
    println!("end");
}
