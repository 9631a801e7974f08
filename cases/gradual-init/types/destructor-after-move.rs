//@ spec: gradual-init
//@ check-fail
// Nor is such a type filled again piecemeal.
struct Lock { id: u8 }
impl Drop for Lock { fn drop(&mut self) {} }

fn main() {
    let mut lock = Lock { id: 1 };
    drop(lock);
    lock.id = 2; //~ ERROR gradual-init.type.no-drop
}
