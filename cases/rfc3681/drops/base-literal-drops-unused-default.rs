//@ spec: rfc3681
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// The base is a whole value, so its default is made and then left behind.
use noisy::Noisy;
struct Crate { seal: Noisy = Noisy("base seal"), lid: Noisy = Noisy("base lid") }

fn main() {
    let _crate = Crate { seal: Noisy("own seal"), ..Crate { .. } };
    println!("end");
}
