//@ spec: gradual-init
//@ check-fail
// A type with a destructor cannot be built again field by field after a move.
struct Lock { id: u8 }
impl Drop for Lock { fn drop(&mut self) {} }

fn main() {
    let mut lock = Lock { id: 1 };
    drop(lock);
    lock.id = 2; //~ ERROR gradual-init.type.no-drop
}
