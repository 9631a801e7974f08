//@ spec: gradual-init
//@ check-fail
// No order suits two destructors that can each see the other's field. Declaration order then
// stands, so the first field is gone when the second is dropped.
use std::cell::Cell;
struct Peer<'a>(Cell<Option<&'a Peer<'a>>>);
impl Drop for Peer<'_> { fn drop(&mut self) {} }

fn main() {
    let ring: (Peer, Peer);
    ring.0 = Peer(Cell::new(None));
    ring.1 = Peer(Cell::new(Some(&ring.0))); //~ ERROR stable.borrow.outlives
    ring.0.0.set(Some(&ring.1));
}
