//@ spec: gradual-init
//@ check-fail
// A field whose type has a destructor cannot itself be built field by field.
struct Lock { id: u8 }
impl Drop for Lock { fn drop(&mut self) {} }
struct Door { lock: Lock }

fn main() {
    let door: Door;
    door.lock.id = 1; //~ ERROR gradual-init.type.no-drop
}
