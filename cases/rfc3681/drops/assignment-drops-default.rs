//@ spec: rfc3681
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// Assigning to a field after the literal drops the default that the field held.
use noisy::Noisy;
struct Crate { seal: Noisy = Noisy("default") }

fn main() {
    let mut parcel = Crate { .. };
    parcel.seal = Noisy("new");
}
