//// a future does nothing until it is polled, and drops what it holds
struct Loud(&'static str);
impl Drop for Loud { fn drop(&mut self) { println!("{}", self.0); } }
async fn keep(_: Loud, (first, _): (Loud, u8), _named: Loud) { println!("never"); }
fn main() {
    let future = keep(Loud("a"), (Loud("b"), 1), Loud("c"));
    println!("made");
    drop(future);
}
//> made
//> a
//> b
//> c
//// functions, methods, blocks and awaits have their types
use std::future::Future;
use std::pin::Pin;
struct Port(u8);
impl Port {
    async fn read(&self, scale: &u8) -> u8 { self.0 * scale }
    async fn name(&mut self) -> &u8 { self.0 += 1; &self.0 }
}
async fn parse(text: &str) -> Result<u8, std::num::ParseIntError> { Ok(text.parse::<u8>()? + Port(1).read(&2).await) }
async fn shown() -> Box<dyn std::fmt::Debug> { if true { return Box::new(1); } Box::new('c') }
async fn counted() -> impl Iterator<Item = u8> { 0..3 }
async fn stop() -> ! { loop {} }
async unsafe extern "C" fn raw() {}
fn boxed<'a>(port: &'a mut Port) -> Pin<Box<dyn Future<Output = u32> + 'a>> {
    Box::pin(async move { port.name().await.count_ones() + counted().await.count() as u32 })
}
fn main() { boxed(&mut Port(0)); }
//// the result must fit
async fn wrong() -> u8 { 'c' } //~ E0308
async fn one() -> u8 { 1 }
async fn unawaited() -> u8 { one() } //~ E0308
async fn no_future() { 1u8.await } //~ E0277
fn main() {}
//// await belongs in async code
async fn tick() {}
fn plain() { tick().await } //~ E0728
async fn closure() { let _ = || tick().await; } //~ E0728
fn main() {}
//// a jump cannot leave a block
fn main() { loop { async { break }; } } //~ E0267
//// a future borrows its arguments
async fn length(text: &String) -> usize { text.len() }
fn main() {
    let text = String::new();
    let future = length(&text);
    drop(text); //~ E0505
    drop(future);
}
//// a block that borrows a local cannot be returned
fn later(count: u8) -> impl std::future::Future<Output = u8> { async { count } } //~ E0373
fn moved(count: u8) -> impl std::future::Future<Output = u8> { async move { count } }
fn main() {}
//// an await moves its future
async fn twice() {
    let future = async {};
    future.await;
    future.await; //~ E0382
}
fn main() {}
//// parameters keep their mutability
async fn grow(mut count: u8, fixed: u8) {
    count += 1;
    fixed += count; //~ E0384
}
fn main() {}
//// recursion needs a box
async fn boxed(n: u8) -> u8 { if n == 0 { 0 } else { Box::pin(boxed(n - 1)).await.pow(2) } }
async fn bare(n: u8) { if n > 0 { bare(n - 1).await } } //~ E0733
fn main() {}
//// a future is not Clone
fn copy(_: impl Clone) {}
fn main() { copy(async {}); } //~ E0277
//// it is no closure, and is not Unpin
fn loose(_: impl Unpin) {}
fn main() {
    loose(async {}); //~ E0277
    (async {})(); //~ E0618
}
//// a future that holds only what is Send is Send
fn spawn(_: impl std::future::Future + Send + 'static) {}
async fn step(count: u8) -> u8 { println!("{count}"); std::rc::Rc::new(1); async { count }.await }
fn main() { spawn(async { step(1).await + step(2).await }); }
//// one that captures something else is not
fn spawn(_: impl Send) {}
async fn hold<T>(kept: T) { async {}.await; drop(kept) }
fn block(shared: std::rc::Rc<u8>) { spawn(async move { drop(shared) }); } //~ ERROR
fn main() { spawn(hold(std::rc::Rc::new(1))); } //~ E0277
//// one that keeps a recursive call in a variable is left open
//@ unsupported: may keep one like itself
async fn again() { let next = again(); async {}.await; drop(next) }
fn main() {}
//// so is a name in two patterns
//@ unsupported: the patterns of two parameters
async fn pair((a, _): (u8, u8), a: u8) {}
fn main() {}
//// one that may hold something else is left open
//@ unsupported: whether a future is `Send`
fn spawn(_: impl Send) {}
fn main() { spawn(async { let shared = std::rc::Rc::new(1); async {}.await; drop(shared) }); }
//// methods of traits
trait Fetch { async fn get(&self, key: &str) -> usize; async fn both(&self) -> usize { self.get("a").await * 2 } }
impl Fetch for u8 { async fn get(&self, key: &str) -> usize { key.len() } }
impl Fetch for () { fn get(&self, _: &str) -> impl std::future::Future<Output = usize> { async { 0 } } }
async fn total(source: impl Fetch) -> usize { source.both().await + 1u8.get("").await }
fn main() { total(()); }
//// a method of a trait with another result
trait Fetch { async fn get(&self) -> usize; }
impl Fetch for u8 { async fn get(&self) -> char { 'c' } } //~ E0271
fn main() {}
//// where async is not allowed
struct View<'v>(&'v u8);
async fn hidden(_: View) {} //~ E0726
fn main() {}
//// main is not async
async fn main() {} //~ E0752
//// nor is a constant
const _: () = { std::mem::forget(async {}) }; //~ E0658
fn main() {}

//// a future holds a reference that it passes on, and not its target
async fn show(_: &(dyn Sync + 'static)) {}
async fn twice(it: &(dyn Sync + 'static)) { show(it).await; show(it).await }
fn sent(_: impl Send) {}
fn main() { sent(twice(&1u8)); }
