//@ spec: gradual-init
//@ check-fail
// An inner struct cannot be built field by field if a type around it has a destructor.
struct Size { width: u8 }
struct Door { size: Size }
impl Drop for Door { fn drop(&mut self) {} }

fn main() {
    let door: Door;
    door.size.width = 90; //~ ERROR gradual-init.type.no-drop
}
