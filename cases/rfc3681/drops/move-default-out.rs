//@ spec: rfc3681
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// A defaulted field is moved out like any other, and the rest go with the temporary.
use noisy::Noisy;
struct Crate { kept: Noisy = Noisy("kept"), lost: Noisy = Noisy("lost") }

fn main() {
    let _kept = Crate { .. }.kept;
    println!("end");
}
