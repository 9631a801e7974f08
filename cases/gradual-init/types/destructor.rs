//@ spec: gradual-init
//@ check-fail
// A type with a destructor is made whole or not at all.
struct Lock { id: u8 }
impl Drop for Lock { fn drop(&mut self) {} }

fn main() {
    let lock: Lock;
    lock.id = 1; //~ ERROR gradual-init.type.no-drop
}
