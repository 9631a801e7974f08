//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] rule: rfc3681.derive.uses-defaults
//@[rfc] run-pass
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] run-pass
// The derive takes the constant that `..` takes, and so the same static.
use std::sync::atomic::{AtomicBool, Ordering};
#[derive(Default)]
struct Alarm { rung: &'static AtomicBool = { static RUNG: AtomicBool = AtomicBool::new(false); &RUNG } }

fn main() {
    Alarm::default().rung.store(true, Ordering::SeqCst);
    println!("{}", Alarm { .. }.rung.load(Ordering::SeqCst));
}
