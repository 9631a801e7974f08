//// a function item outlives its own lifetime arguments
fn probe<'p>(s: &'p str) -> usize where 'p: 'p { s.len() }
struct View<'v>(&'v u8);
impl<'v> View<'v> { fn get(self) -> u8 { *self.0 } }
fn store<F: 'static>(_: F) { println!("kept"); }
fn wire<'p>(_: &'p str) { store(probe::<'p>); store(View::<'p>::get); }
fn main() { wire("x"); }
//> kept
//> kept
//// but not the lifetimes in its type arguments
fn probe<T>(_: T) {}
fn store<F: 'static>(_: F) {}
fn wire<'p>() { store(probe::<*mut &'p u8>); } //~ ERROR
fn contravariant<'p>(byte: &'p u8) { let f = probe::<&'p u8>; f(byte); store(f); }
fn main() {}
//// a lifetime that an opaque type does not capture has no part in what it outlives
fn label<'t, 'u: 'u>() -> impl Copy + 't { 1 }
fn plain<'u: 'u, T>(_: T) -> impl Copy { 1 }
fn keep<'k, V: 'k>(_: &'k V) -> &'k u8 { &2 }
fn main() {
    let l = label();
    let f = || keep(&l);
    let p = plain(0u8);
    let g = || (|| keep(&p))();
    println!("{} {}", f(), g());
}
//> 2 2
//// a closure's value may be more general than its result
fn main() {
    let narrow: fn(fn(&str)) -> fn(&'static str) = |say| say;
    narrow(|s| println!("{s}"))("ok");
    let wrap = |say: fn(&str)| -> Option<fn(&'static str)> { Some(say) };
    wrap(|s| println!("{s}")).unwrap()("wrapped");
}
//> ok
//> wrapped
//// but not less
fn main() {
    let _wide: fn(fn(&'static str)) -> fn(&str) = |say| say; //~ E0308
}
//// a pointer cast keeps the lifetimes of a trait object
trait Sink<'a> {}
fn longer<'a>(p: *const (dyn Sink<'static> + 'a)) -> *mut (dyn Sink<'static> + 'static) {
    p as _ //~ ERROR
}
fn other<'a>(p: *const dyn Sink<'a>) -> *mut dyn Sink<'static> {
    p as _ //~ ERROR
}
fn shorter<'a>(p: *const (dyn Sink<'a> + 'static)) -> *mut (dyn Sink<'a> + 'a) { p as _ }
fn thin<'a>(p: *const &'a u8) -> *mut &'static u8 { p as _ }
fn main() {}
//// a recursive call defines the function's own opaque type
fn first(x: &u8, again: bool) -> impl Sized + '_ {
    if again { return first(x, false); }
    x
}
fn main() { first(&1, true); }
//// closures within closures pass on what they need
fn deep<'a, 'b>(x: &'a u8, y: &mut &'b u8) {
    let unit = ();
    let _ = || || || || || || || || || || || || || || || || || || || || || || || || || || || || || || || || || || || || || || || || &unit;
    (|| (|| (|| *y = x)())())(); //~ ERROR
}
fn main() {}
//// the lifetime of a trait object shortens inside a cell
use std::{cell::RefCell, rc::Rc, sync::Mutex};
fn shared<'a>(x: Rc<RefCell<dyn Send + 'static>>) -> Rc<RefCell<dyn Send + 'a>> { x }
fn locked<'a>(x: &'a Mutex<dyn Send + 'static>) -> &'a Mutex<dyn Send + 'a> { x }
fn longer<'a>(x: Rc<RefCell<dyn Send + 'a>>) -> Rc<RefCell<dyn Send + 'static>> { x } //~ ERROR
fn main() {}
//// the library's destructors decide what may dangle
use std::{cell::LazyCell, collections::BTreeSet, sync::{LazyLock, OnceLock}};
fn main() {
    let (cell, lock, once, rest);
    let (a, b, c, d) = (1, 2, 3, 4);
    cell = LazyCell::new(|| &a);
    lock = LazyLock::new(|| &b); //~ E0597
    once = OnceLock::new();
    once.get_or_init(|| &c);
    rest = BTreeSet::from([&d]).into_iter(); //~ E0597
}
//// a type that must outlive a lifetime for every choice of its own
trait Lend { type Loan<'a>; }
struct Copies;
struct Borrows;
impl Lend for Copies { type Loan<'a> = u8; }
impl Lend for Borrows { type Loan<'a> = &'a u8; }
fn keep<L: Lend>() where for<'a> L::Loan<'a>: 'static {}
fn pass_on<L: Lend>() where for<'a> L::Loan<'a>: 'static { keep::<L>() }
fn owned() { keep::<Copies>() }
fn borrowed() { keep::<Borrows>() } //~ ERROR
fn main() {}
//// an associated constant relies on what its impl's header implies
struct View<'a, T>(&'a [T]);
trait Sizes<U> { const OF: usize; }
impl<'a, T> View<'a, T> { const SIZE: usize = size_of::<Self>(); }
impl<'a, T> Sizes<&'a T> for u8 { const OF: usize = size_of::<View<'a, T>>(); }
fn main() { println!("{}", View::<u8>::SIZE == <u8 as Sizes<&u8>>::OF); }
//> true
//// and on nothing more
struct View<'a, T>(&'a [T]);
struct Apart<'a, T>(&'a u8, T);
impl<'a, T> Apart<'a, T> { const SIZE: usize = size_of::<View<'a, T>>(); } //~ E0309
fn main() {}
//// a const block does not return the borrow that it gives
fn first<'a>() -> &'a u8 {
    const { let local = 1; &local } //~ E0597
}
fn main() {}
