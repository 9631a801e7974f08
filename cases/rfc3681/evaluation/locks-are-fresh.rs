//@ spec: rfc3681
//@ rule: rfc3681.rest.fills
//@ run-pass
// Each literal gets a `Mutex` and an `RwLock` of its own from the defaults.
use std::sync::{Mutex, RwLock};
struct Ledger {
    total: Mutex<u32> = Mutex::new(10),
    owner: RwLock<Option<char>> = RwLock::new(None),
}
static SHARED: Ledger = Ledger { .. };
fn main() {
    *SHARED.total.lock().unwrap() += 1;
    *SHARED.owner.write().unwrap() = Some('a');
    for ledger in [&SHARED, &Ledger { .. }] {
        println!("{} {:?}", ledger.total.lock().unwrap(), ledger.owner.read().unwrap());
    }
}
