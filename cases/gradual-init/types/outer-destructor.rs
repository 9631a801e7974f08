//@ spec: gradual-init
//@ check-fail
// And of a type further out.
struct Size { width: u8 }
struct Door { size: Size }
impl Drop for Door { fn drop(&mut self) {} }

fn main() {
    let door: Door;
    door.size.width = 90; //~ ERROR gradual-init.type.no-drop
}
