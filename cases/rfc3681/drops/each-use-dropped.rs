//@ spec: rfc3681
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// Each literal owns its own value of a default, and drops it.
use noisy::Noisy;
struct Crate { seal: Noisy = Noisy("seal") }

fn main() {
    let _a = Crate { .. };
    let _b = Crate { .. };
    println!("end");
}
