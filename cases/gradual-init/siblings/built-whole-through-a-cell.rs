//@ spec: gradual-init
//@ check-fail
// A value built whole drops its first field first, so a later field may not borrow that one.
use std::cell::Cell;
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0); } }
struct Watch<'a>(&'a Loud);
impl Drop for Watch<'_> { fn drop(&mut self) { println!("saw {}", self.0.0); } }
struct Tag<'a> { name: Loud, alias: Option<&'a Loud>, hook: Cell<Option<Watch<'a>>> }
fn main() {
    let mut tag: Tag;
    tag.alias = None;
    tag = Tag { name: Loud("name"), alias: None, hook: Cell::new(None) };
    tag.alias = Some(&tag.name); //~ ERROR stable.borrow.outlives
    tag.hook.set(Some(Watch(tag.alias.unwrap())));
}
