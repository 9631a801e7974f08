//@ spec: rfc3681
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// Assigning later is not overriding: the default was there, and is dropped.
use noisy::Noisy;
struct Crate { seal: Noisy = Noisy("default") }

fn main() {
    let mut parcel = Crate { .. };
    parcel.seal = Noisy("new");
}
