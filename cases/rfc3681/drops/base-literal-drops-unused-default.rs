//@ spec: rfc3681
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// A base is a whole value, so a default that it takes is made and then dropped if not used.
use noisy::Noisy;
struct Crate { seal: Noisy = Noisy("base seal"), lid: Noisy = Noisy("base lid") }

fn main() {
    let _crate = Crate { seal: Noisy("own seal"), ..Crate { .. } };
    println!("end");
}
