//@ spec: gradual-init
//@ check-fail
// A value built whole keeps its drop order, even if one field is built again field by field.
use std::cell::Cell;
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
struct Watch<'a>(&'a Loud);
impl Drop for Watch<'_> { fn drop(&mut self) { println!("saw {}", self.0.0); } }
fn main() {
    let far = Loud("far");
    let mut rig = ((Loud("old"), &far), Cell::new(None));
    drop(rig.0);
    rig.0.0 = Loud("new");
    rig.0.1 = &rig.0.0; //~ ERROR stable.borrow.outlives
    rig.1.set(Some(Watch(rig.0.1)));
}
