//@ spec: gradual-init
//@ run-pass
// A field that borrows another through a cell is also dropped before it.
use std::cell::Cell;
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
struct Watch<'a>(&'a Loud);
impl Drop for Watch<'_> { fn drop(&mut self) { println!("saw {}", self.0.0); } }
struct Tag<'a> { name: Loud, alias: &'a Loud, hook: Cell<Option<Watch<'a>>> }
fn main() {
    let tag: Tag;
    tag.name = Loud("name");
    tag.alias = &tag.name;
    tag.hook = Cell::new(None);
    tag.hook.set(Some(Watch(tag.alias)));
}
