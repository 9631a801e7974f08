//@ spec: rfc3681
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// Each literal owns a value of its own.
use noisy::Noisy;
struct Crate { seal: Noisy = Noisy("seal") }

fn main() {
    let _a = Crate { .. };
    let _b = Crate { .. };
    println!("end");
}
