//@ spec: rfc3681+rustc-quirks
//// type param literal
fn f<T>() -> T { T { .. } } //~ E0574
fn main() {}
//// enum literal itself
enum E { A { a: u8 = 1 } }
fn main() { let _ = E { .. }; } //~ E0574
//// option some braces
fn main() { let _: Option<u8> = Some { .. }; } //~ ERROR
//// none braces
fn main() { let _: Option<u8> = None { .. }; } //~ ERROR
//// range struct rest
fn main() { let _ = std::ops::Range::<u8> { start: 1, end: 2, .. }; println!("ok"); }
//> ok
//// phantom rest
fn main() { let _ = std::marker::PhantomData::<u8> { .. }; } //~ ERROR
//// derive everything
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum E { A, #[default] B { x: i8 = -1, y: (u8, char) = (1, 'c') }, C(u8) }
fn main() { println!("{:?} {} {:?}", E::default(), E::A < E::B { .. }, E::B { x: 3, .. }.max(E::B { .. })); }
//> B { x: -1, y: (1, 'c') } true B { x: 3, y: (1, 'c') }
//// derive with lifetime and where
#[derive(Default, Debug)] struct S<'a, T: ?Sized = str, const N: usize = 2> where T: std::fmt::Debug { r: Option<&'a T> = None, a: [u8; N] = [1; N] }
fn main() { println!("{:?}", S::<u8, 1>::default()); let s: S = S { .. }; println!("{s:?}"); }
//> S { r: None, a: [1] }
//> S { r: None, a: [1, 1] }
//// derive refers to Self in enum
#[derive(Default, Debug)] enum E { #[default] A { n: u8 = Self::N } } impl E { const N: u8 = 2; }
fn main() { println!("{:?}", E::default()); }
//> A { n: 2 }
//// derive errors twice
#[derive(Default)] struct S { a: u8 = "x" } //~ E0308
fn main() {}
//// derive unresolved
#[derive(Default)] struct S { a: u8 = nope } //~ E0425
fn main() {}
//// derive nonconst
fn f() -> u8 { 1 }
#[derive(Default)] struct S { a: u8 = f() } //~ E0015
fn main() {}
//// derive failing generic unused
#[derive(Default)] struct S<const N: u8> { a: u8 = 1 / N }
fn main() {}
//// derive failing unused
#[derive(Default)] struct S<T> { a: Option<T> = panic!() }
fn main() {}
//// dead private fn takes failing
struct S<T> { a: Option<T> = panic!() } //~ E0080
fn dead() { let _ = S::<u8> { .. }; }
fn main() {}
//// inline dead fn takes failing
struct S<T> { a: Option<T> = panic!() } //~ E0080
#[inline] pub fn dead() { let _ = S::<u8> { .. }; }
fn main() {}
//// dead closure takes failing
struct S<T> { a: Option<T> = panic!() } //~ E0080
fn main() { let _f = || { let _ = S::<u8> { .. }; }; }
//// after return takes failing
struct S<T> { a: Option<T> = panic!() }
fn main() { return; let _ = S::<u8> { .. }; }
//// generic fn concrete literal unused
struct S<T> { a: Option<T> = panic!() } //~ E0080
fn g<U>() { let _ = S::<u8> { .. }; }
fn main() {}
//// assoc const unused takes failing
struct S<T> { a: Option<T> = panic!() } //~ E0080
struct X; impl X { const C: S<u8> = S { .. }; }
fn main() {}
//// trait default method takes failing
struct S<T> { a: Option<T> = panic!() } //~ E0080
trait T { fn m(&self) { let _ = S::<u8> { .. }; } } impl T for u8 {}
fn main() {}
//// integer fallback through default
struct S<T> { a: T = 1 } //~ E0308
fn main() {}
//// param default drives inference
struct S<T = u8> { a: Option<T> = None }
fn main() { let _ = S { .. }; } //~ E0282
//// qualified path literal
struct S<T = u8> { a: Option<T> = None } type A = S;
fn main() { println!("{:?}", A { .. }.a); }
//> None
//// impl trait in field
struct S { a: impl Copy = 1 } //~ E0562
fn main() {}
//// macro hygiene default
macro_rules! m { ($n:ident { $($f:ident : $t:ty = $e:expr),* }) => { const X: u8 = 5; #[derive(Debug, Default)] struct $n { $($f: $t = $e,)* z: u8 = X } } }
m!(S { a: u8 = 1 + X, b: &'static str = "b" });
fn main() { println!("{:?} {:?}", S { .. }, S::default()); }
//> S { a: 6, b: "b", z: 5 } S { a: 6, b: "b", z: 5 }
//// item fragment
macro_rules! m { ($i:item) => { #[derive(Debug)] $i } }
m! { struct S { a: u8 = 1 } }
fn main() { println!("{:?} {}", S { .. }, stringify!(S { .. })); }
//> S { a: 1 } S { .. }
//// const block default and labels
struct S { a: u8 = const { 1 + 2 }, b: u8 = 'l: { if true { break 'l 4 } 5 }, c: u8 = match 3 { 0..=2 => 0, n => n }, d: (u8, [u8; 2]) = (1, [2, 3]), e: f32 = 1.0 / 3.0, f: i64 = -1 as i64 >> 2 }
fn main() { let s = S { .. }; println!("{} {} {} {:?} {} {}", s.a, s.b, s.c, s.d, s.e, s.f); }
//> 3 4 3 (1, [2, 3]) 0.33333334 -1
//// unsafe fn in default with unsafe block
const unsafe fn u() -> u8 { 1 }
struct S { a: u8 = unsafe { u() } }
fn main() { println!("{}", S { .. }.a); }
//> 1
//// invalid value default
struct S { a: bool = unsafe { std::mem::transmute(3u8) } } //~ E0080
fn main() {}
//// nonzero default
use std::num::NonZeroU8;
struct S { a: NonZeroU8 = NonZeroU8::new(0).unwrap() } //~ E0080
fn main() {}
//// non exhaustive match in default
struct S { a: u8 = match 1u8 { 0 => 1 } } //~ E0004
fn main() {}
//// move error in default
struct S { a: (String, String) = { let s = String::new(); (s, s) } } //~ E0382
fn main() {}
//// uninhabited default
enum V {} struct S { a: Option<V> = None, b: V }
fn f(v: V) -> S { S { b: v, .. } }
fn main() {}
//// duplicate fields with defaults
struct S { a: u8 = 1, a: u8 = 2 } //~ E0124
fn main() { let _ = S { .. }; }
//// discriminant and defaults without repr
enum E { A { a: u8 = 1 } = 1, B } //~ E0732
fn main() {}
//// cast variant with default
enum E { A { a: u8 = 1 } }
fn main() { let _ = E::A { .. } as u8; } //~ E0605
//// deprecated const default
#[deprecated] const D: u8 = 1;
#[deny(deprecated)] struct S { #[allow(deprecated)] a: u8 = D }
fn main() {}
//// arithmetic overflow default
struct S { a: u8 = 255 + 1 } //~ E0080
fn main() {}
//// shift in generic default
struct S<T> { a: Option<T> = None, b: u8 = 1 << 9 } //~ E0080
fn main() {}
//// negative unsigned
struct S { a: u8 = -1 } //~ E0600
fn main() {}
//// async block default
struct S { a: u8 = { async {}; 1 } } //~ E0658
fn main() {}
//// hashmap default
use std::collections::{HashMap, BTreeMap, VecDeque};
#[derive(Default)] struct S { a: BTreeMap<u8, u8> = BTreeMap::new(), q: VecDeque<u8> = VecDeque::new(), h: HashMap<u8, u8> }
fn main() { println!("{}", S::default().a.len()); }
//> 0
//// hashmap new not const
use std::collections::HashMap;
struct S { h: HashMap<u8, u8> = HashMap::new() } //~ E0015
fn main() {}
//// mutex default
use std::sync::{Mutex, atomic::*}; use std::cell::RefCell;
struct S { m: Mutex<u8> = Mutex::new(1), a: AtomicBool = AtomicBool::new(true), r: RefCell<Vec<u8>> = RefCell::new(Vec::new()) }
fn main() { let s = S { .. }; s.r.borrow_mut().push(*s.m.lock().unwrap()); println!("{:?} {:?}", s.r, s.a); }
//> RefCell { value: [1] } true
//// rc default
struct S { r: std::rc::Rc<u8> = std::rc::Rc::new(1) } //~ E0015
fn main() {}
//// with feature gate list
#![allow(dead_code)]
#![deny(unused_variables)]
struct S { pub a: u8 = 1, pub(crate) b: u8 = 2, }
fn main() { let S { a, b } = S { .. }; println!("{a}{b}"); }
//> 12
//// nested rest then base
struct I { x: u8 = 1, y: u8 = 2 } struct O { i: I = I { y: 5, .. }, n: u8 = 0 }
fn main() { let o = O { i: I { x: 9, ..O { .. }.i }, .. }; println!("{} {}", o.i.x, o.i.y); }
//> 9 5
//// both rest and base
struct S { a: u8 = 1, b: u8 = 2 }
fn main() { let s = S { .. }; let _ = S { .., ..s }; } //~ ERROR
//// rest first
struct S { a: u8 = 1, b: u8 = 2 }
fn main() { let _ = S { .., a: 1 }; } //~ ERROR
//// base is a range
struct S { a: u8 = 1 }
fn main() { let _ = S { .. .. }; } //~ E0308
//// default in pattern
struct S { a: u8 = 1 }
fn main() { let S { a = 2 } = S { .. }; } //~ ERROR
//// default in fn param
fn f(a: u8 = 1) {} //~ ERROR
fn main() {}
//// tuple default then use
struct T(u8 = 1); //~ ERROR
fn main() { let _ = T { .. }; }
//// tuple variant default
#[derive(Default)] enum E { #[default] A(u8 = 1) } //~ ERROR
fn main() {}
//// self ctor in default
struct W(u8); impl W { const fn n() -> Self { struct I { w: u8 = 2 } Self(I { .. }.w) } }
fn main() { println!("{}", W::n().0); }
//> 2
//// variance through default
struct S<'a> { f: fn(&'a u8) = |_| {} }
fn s<'a>(x: S<'a>) -> S<'static> { x }
fn main() { let v = 1; (S { .. }.f)(&v); }
//// where clause checked at literal
struct S<T> where T: Copy { a: Option<T> = None }
fn main() { let _ = S::<String> { .. }; } //~ E0277
//// implied bounds in default
struct S<'a, T> { a: Option<&'a T> = { let x: Option<&'a T> = None; x } }
fn main() {}
//// dyn default static bound
struct S<'a, T: std::fmt::Debug> { a: &'a dyn std::fmt::Debug = &None::<T>, p: Option<T> } //~ E0309
fn main() {}
