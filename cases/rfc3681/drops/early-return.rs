//@ spec: rfc3681
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// A default is neither made nor dropped when `?` leaves the literal early.
use noisy::Noisy;
struct Crate { seal: Noisy = Noisy("default"), weight: u8 }
fn pack(weight: Option<u8>) -> Option<Crate> { Some(Crate { weight: weight?, .. }) }

fn main() {
    println!("{}", pack(None).is_none());
}
