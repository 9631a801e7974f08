//@ spec: gradual-init
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// Whether an assignment drops an old value may depend on the path taken.
use noisy::Noisy;
struct Kit { a: Noisy }

fn pack(early: bool) {
    let mut kit: Kit;
    if early { kit.a = Noisy("early"); }
    kit.a = Noisy("late");
    println!("packed");
}

fn main() {
    pack(true);
    pack(false);
}
