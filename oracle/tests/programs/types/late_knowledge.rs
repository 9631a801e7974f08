//// a Deref that a call does not go through leaves the receiver open
use std::ops::Deref;
struct Slot<V>(V);
trait Ping { fn ping(&self) { println!("ping"); } }
impl Ping for Slot<char> {}
impl Slot<u16> { fn wide(&self) -> u16 { self.0 } }
impl Deref for Slot<bool> { type Target = u8; fn deref(&self) -> &u8 { &6 } }
fn main() {
    Slot(Default::default()).ping();
    println!("{}", Box::new(Slot(Default::default())).wide());
    let through = Slot(Default::default());
    println!("{} {}", through.count_ones(), through.0);
}
//> ping
//> 0
//> 2 false
//// a projection under a binder whose type is inferred late
trait View<'v> { type Out; }
impl<'v> View<'v> for u8 { type Out = &'v u8; }
fn apply<V: for<'v> View<'v>>(_: for<'v> fn(&'v u8) -> <V as View<'v>>::Out) -> Option<V> { None }
fn with<V: for<'v> View<'v>>(_: V, _: for<'v> fn(&'v u8) -> <V as View<'v>>::Out) {}
fn same(byte: &u8) -> &u8 { byte }
fn main() {
    let found: Option<u8> = apply(|byte| byte);
    with(1u8, |byte| byte);
    println!("{:?}", found);
}
//> None
//// an index that turns out to be a usize is built in
fn main() {
    let names = [String::new()];
    let at = Default::default();
    let _taken = names[at]; //~ E0508
    let _: usize = at;
}
//// a unit struct or variant on the left of =
struct Marker;
enum Only { One }
fn main() {
    let count;
    Marker = Marker;
    (Only::One, count) = (Only::One, 2);
    println!("{count}");
}
//> 2
//// a variant there must be the only one
fn main() { None = Some(1); } //~ E0005
//// a method of a trait is no field
trait Sized2 { fn size(&self) -> u8 { 1 } }
impl Sized2 for (u8,) {}
fn main() { let _ = (1u8,).size; } //~ E0615
//// casts between pointers to trait objects
trait Shape<T> {}
trait Solid {}
fn drops(p: *const (dyn Solid + Send)) -> *const dyn Solid { p as _ }
fn loosens(p: *const dyn Solid) -> *mut dyn Solid { p as _ }
fn adds(p: *const dyn Solid) -> *const (dyn Solid + Send) { p as _ } //~ E0804
fn other(p: *const dyn Solid) -> *const dyn Shape<u8> { p as _ } //~ E0606
fn argument(p: *const dyn Shape<i8>) -> *const dyn Shape<u8> { p as _ } //~ E0606
fn markers(p: *const dyn Send) -> *const dyn Sync { p as _ }
fn bare(p: *const dyn Solid) -> *const dyn Sync { p as _ } //~ E0606
fn main() {}
//// guards and cells of pointers are unsized
use std::cell::{Cell, Ref, RefMut};
use std::fmt::Display;
fn shared(guard: Ref<u8>) -> Ref<dyn Display> { guard }
fn unique(guard: RefMut<[u8; 2]>) -> RefMut<[u8]> { guard }
fn held(cell: Cell<&[u8; 2]>) -> Cell<&[u8]> { cell }
fn never(guard: Ref<[u8; 2]>) -> Ref<[i8]> { guard } //~ E0308
fn main() {}
//// recursion through impl Trait
use std::fmt::Display;
fn last(n: u8) -> impl Display { if n == 0 { 'z' } else { let _ = last(n - 1).to_string(); 'a' } }
fn down(n: u8) -> impl Display { if n > 0 { return down(n - 1); } 7u8 }
fn some(n: u8) -> Option<impl Display> { if n == 0 { Some("end") } else { some(n - 1) } }
fn main() { println!("{} {} {}", last(2), down(3), some(2).unwrap()); }
//> a 7 end
//// an impl Trait that holds itself
fn nest(n: u8) -> impl Sized { (nest(n), 1) } //~ E0720
fn main() {}
//// impl Trait as the result of an Fn bound
fn curry() -> impl Fn() -> impl Sized { || () } //~ E0562
fn main() {}
//// a closure in a constructor does not see the bounds of a generic parameter
fn maybe<F: Fn(&str) -> usize>(_: Option<F>) {}
fn lent<F: Fn(&str) -> usize>(_: &F) {}
fn direct() { lent(&|text| text.len()); }
fn main() { maybe(Some(|text| text.len())); } //~ E0282
//// a pinned dyn is unsized to a shorter lifetime
use std::{cell::Cell, fmt::Debug, pin::Pin};
fn shorter<'a>(pin: Pin<&'a mut (dyn Debug + 'static)>) -> Pin<&'a mut (dyn Debug + 'a)> { pin }
fn same(cell: Cell<&dyn Debug>) -> Cell<&dyn Debug> { cell }
fn main() { println!("{:?} {:?}", &*shorter(Pin::<&mut u8>::new(&mut 1)), same(Cell::new(&2)).get()); }
//> 1 2
//// function pointers that bind different lifetimes meet
//@ unsupported: bind different lifetimes
fn either(two: for<'a, 'b> fn(&'a u8, &'b u8), one: for<'a> fn(&'a u8, &'a u8)) {
    let _ = if true { one } else { two };
}
fn main() {}
