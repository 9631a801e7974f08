//// each impl returns a type of its own
trait Source { fn items(&self) -> impl Iterator<Item = u8>; }
struct Pair(u8, u8);
impl Source for Pair { fn items(&self) -> impl Iterator<Item = u8> { self.0..self.1 } }
impl Source for Vec<u8> { fn items(&self) -> impl Iterator<Item = u8> { self.iter().copied() } }
fn total(source: &impl Source) -> u8 { source.items().sum() }
fn main() { println!("{} {} {}", total(&Pair(1, 4)), total(&vec![5, 6]), Pair(0, 2).items().count()); }
//> 6 11 2
//// the trait's own body, and one that replaces it
use std::fmt::Display;
trait Named { fn name(&self) -> impl Display { "anonymous" } }
impl Named for u8 {}
impl Named for char { fn name(&self) -> impl Display { *self } }
fn greet<N: Named>(named: N) { println!("{}", named.name()); }
fn main() { greet(1); greet('c'); println!("{}", 2.name()); }
//> anonymous
//> c
//> anonymous
//// an impl may name the type, and its callers then see it
trait Make { fn make<T: Clone>(seed: &T) -> Option<impl Clone>; }
impl Make for () { fn make<U: Clone>(seed: &U) -> Option<(U, u8)> { Some((seed.clone(), 4)) } }
fn main() { println!("{:?}", <()>::make(&'k').unwrap().0); }
//> 'k'
//// one within another
use std::fmt::Debug;
trait Rows { fn rows(&self) -> impl Iterator<Item = impl Debug>; }
impl Rows for u8 { fn rows(&self) -> impl Iterator<Item = impl Debug> { (0..*self).map(|n| [n]) } }
impl Rows for str { fn rows(&self) -> std::str::Chars<'_> { self.chars() } }
fn show(table: &(impl Rows + ?Sized)) { for row in table.rows() { println!("{row:?}"); } }
fn main() { show(&1); show("a"); }
//> [0]
//> 'a'
//// only the bounds are known of it
trait Count { fn count() -> impl Copy; }
fn exact<C: Count>() -> u8 { C::count() } //~ E0308
fn sent<C: Count>() -> impl Send { C::count() } //~ E0277
fn main() {}
//// the impl must meet the bounds
trait Count { fn count() -> impl Copy; fn bytes() -> impl Iterator<Item = u8>; }
impl Count for u8 {
    fn count() -> String { String::new() } //~ E0277
    fn bytes() -> std::ops::Range<i8> { 0..1 } //~ E0271
}
fn main() {}
//// and have the same shape around it
trait Find { fn find() -> Option<impl Copy>; }
impl Find for u8 { fn find() -> Vec<u8> { Vec::new() } } //~ E0053
fn main() {}
//// it captures every lifetime
trait View { fn view(&self) -> impl Sized; }
fn keep<V: View>(owner: V) {
    let view = owner.view();
    drop(owner); //~ E0505
    drop(view);
}
fn main() {}
//// such a trait has no dyn
trait View { fn view(&self) -> impl Sized; }
trait Spared { fn view(&self) -> impl Sized where Self: Sized; }
fn spared(_: &dyn Spared) {}
fn look(_: &dyn View) {} //~ E0038
fn main() {}
//// the bounds must be well formed
struct Copied<T: Copy>(T);
trait Wrap { fn wrap<T>() -> impl Into<Copied<T>>; } //~ E0277
fn main() {}

//// an impl lacks the method whose result is used
trait Source { async fn size(&self) -> usize; fn all(&self) -> impl Sized; }
impl Source for u8 {} //~ E0046
fn sent(_: impl Send) {}
async fn total() -> usize { sent(1u8.all()); 1u8.size().await }
fn main() {}
