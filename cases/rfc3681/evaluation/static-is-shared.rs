//@ spec: rfc3681
//@ run-pass
// A static inside a default is one static, for every literal.
use std::sync::atomic::{AtomicU8, Ordering};
struct Gate { passed: &'static AtomicU8 = { static ALL: AtomicU8 = AtomicU8::new(0); &ALL } }

fn main() {
    Gate { .. }.passed.fetch_add(2, Ordering::SeqCst);
    println!("{}", Gate { .. }.passed.load(Ordering::SeqCst));
}
