//@ spec: gradual-init
//@ check-fail
// That holds of a field's type too.
struct Lock { id: u8 }
impl Drop for Lock { fn drop(&mut self) {} }
struct Door { lock: Lock }

fn main() {
    let door: Door;
    door.lock.id = 1; //~ ERROR gradual-init.type.no-drop
}
