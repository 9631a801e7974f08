//@ spec: gradual-init
//@ run-pass
//@ rule: gradual-init.type.no-drop
// A field that has a destructor is no obstacle, if it is assigned whole.
struct Lock { id: u8 }
impl Drop for Lock { fn drop(&mut self) { println!("lock {}", self.id); } }
struct Door { lock: Lock, width: u8 }

fn main() {
    let mut door: Door;
    door.lock = Lock { id: 1 };
    door.lock.id = 2;
    door.width = 90;
}
