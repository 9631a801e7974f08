//@ spec: gradual-init
//@ run-pass
//@ aux-crate: noisy=noisy.rs
//@ rule: gradual-init.drop.initialised
// An early return drops the fields that have been assigned so far.
use noisy::Noisy;
struct Kit { a: Noisy, b: Noisy, c: Noisy }

fn pack(stop: bool) -> Option<Kit> {
    let kit: Kit;
    kit.c = Noisy("c");
    kit.a = Noisy("a");
    if stop { return None; }
    kit.b = Noisy("b");
    Some(kit)
}

fn main() {
    pack(true);
    println!("again");
    pack(false);
}
