//@ spec: rfc3681+rustc-quirks
//// every kind of default at once
#[derive(Debug)] pub struct Unit;
#[derive(Debug, Default)] pub struct Crate { pub lid: Unit = Unit, pub count: i32 = 40 + 2, pub label: &'static str = "x" }
#[derive(Debug, Default)] pub enum Slot { #[default] Full { lid: Unit = Unit, count: i32 = 42 + 3 } }
pub trait Has { const V: i32; }
#[derive(Debug, Default)] pub struct Gen<A, const C: i32, X: Has> { a: Option<A> = None, c: i32 = C, s: i32 = Self::K, x: i32 = X::V, y: i32 = <X as Has>::V, t: i32 = Gen::<A, C, X>::K, o: Option<X> = None }
impl<A, const C: i32, X: Has> Gen<A, C, X> { const K: i32 = C * 2; }
impl Has for u8 { const V: i32 = 9; }
fn main() { println!("{:?} {:?} {:?} {:?}", Crate { .. }, Slot::default(), Gen::<u8, 4, u8> { .. }, Gen::<u8, 5, u8>::default()); assert!(matches!(Crate { count: 1, .. }, Crate { lid: Unit, count: 1, .. })); }
//> Crate { lid: Unit, count: 42, label: "x" } Full { lid: Unit, count: 45 } Gen { a: None, c: 4, s: 8, x: 9, y: 9, t: 8, o: None } Gen { a: None, c: 5, s: 10, x: 9, y: 9, t: 10, o: None }
//// missing mandatory and unknown
struct S { a: u8 = 1, b: u8 }
fn main() { let _ = S { c: 1, .. }; } //~ E0560
//// rest in a range position
struct S { a: u8 = 1 }
fn main() { let _ = S { a: .. }; } //~ E0308
//// rest after no comma
struct S { a: u8, b: u8 = 2 }
fn main() { let _ = S { a: 1 .. }; } //~ E0063 E0308
//// three dots
struct S { a: u8 = 1 }
fn main() { let _ = S { ... }; } //~ ERROR
//// tuple call with range
struct T(u8);
fn main() { let _ = T(..); } //~ E0308
//// union with rest
union U { a: u8, b: u16 }
fn main() { let _ = U { a: 1, .. }; } //~ ERROR
//// union of one field with rest
union U { a: u8 }
fn main() { let _ = U { a: 1, .. }; } //~ E0436
//// union with only rest
union U { a: u8, b: u16 }
fn main() { let _ = U { .. }; } //~ E0784
//// equals for colon
struct S { a = 1 } //~ ERROR
fn main() {}
//// colon without type
struct S { a: = 1 } //~ ERROR
fn main() {}
//// infer type
struct S { a: _ = 1 } //~ E0121
fn main() {}
//// default with panic in generic
struct Z<const X: usize> { m: usize = X / 0 } //~ E0080
fn main() { let _ = Z::<1> { .. }; }
//// post mono indirect
struct Z<const X: usize> { m: usize = 10 / X } //~ E0080
const fn f<const X: usize>() { let _ = Z::<X> { .. }; }
const fn g<const X: usize>() { f::<X>() }
fn main() { g::<0>(); }
//// post mono in const item
struct Z<const X: usize> { m: usize = 10 / X } //~ E0080
const C: Z<0> = Z { .. };
fn main() {}
//// normalised type
trait Tr { type A; } impl Tr for () { type A = u8; }
struct S { a: <() as Tr>::A = 3 }
struct G<T: Tr> where T::A: Copy { a: Option<T::A> = None }
fn main() { println!("{} {:?}", S { .. }.a, G::<()> { .. }.a); }
//> 3 None
//// lifetimes in default
struct S<'a, 'b: 'a, T: 'a> { a: &'a str = "x", b: Option<&'b T> = None::<&'b T>, c: &'a [T] = &[] }
fn main() { let s: S<'_, '_, String> = S { .. }; println!("{} {:?} {:?}", s.a, s.b, s.c); }
//> x None []
//// lifetime too short in default
struct S<'a> { a: Option<&'static u8> = None::<&'a u8>, b: &'a u8 } //~ ERROR
fn main() {}
//// closure default captures nothing
struct S { f: fn(u8) -> u8 = |x| x + 1, g: &'static dyn Fn() -> u8 = &|| 2 }
fn main() { let s = S { .. }; println!("{} {}", (s.f)(1), (s.g)()); }
//> 2 2
//// generic closure default
struct S<T> { f: fn(T) -> T = |x| x, g: fn() -> usize = || std::mem::size_of::<T>() }
fn main() { let s = S::<u32> { .. }; println!("{} {}", (s.f)(1), (s.g)()); }
//> 1 4
//// derive with closure default
#[derive(Default)] struct S<T> { f: fn(T) -> T = |x| x }
fn main() { println!("{}", (S::<u8>::default().f)(3)); }
//> 3
//// recursive type with default
#[derive(Debug)] struct N { v: u8 = 1, next: Option<Box<N>> = None, r: Option<&'static N> = Some(&N { r: None, v: 2, .. }) }
fn main() { println!("{:?}", N { .. }); }
//> N { v: 1, next: None, r: Some(N { v: 2, next: None, r: None }) }
//// cycle through constant
struct S { a: u8 = C.a } //~ E0391
const C: S = S { .. };
fn main() {}
//// size_of self
struct S { a: usize = std::mem::size_of::<Self>(), b: u64 = 0 }
fn main() { println!("{}", S { .. }.a); }
//> 16
//// unsized last field
struct S { a: u8 = 1, b: [u8] = [1] } //~ E0308 E0277
fn main() {}
//// unsized generic
struct S<T: ?Sized> { a: u8 = 1, b: T }
fn main() { let s: &S<[u8]> = &S { b: [1, 2], .. }; println!("{} {}", s.a, s.b.len()); }
//> 1 2
//// str field
struct S { b: str = *"a" } //~ E0277
fn main() {}
//// todo default generic
struct S<T> { a: T = todo!() }
fn main() { let s = S { a: 1 }; println!("{}", s.a); }
//> 1
//// unreachable default taken
struct S<T> { a: T = unreachable!() } //~ E0080
fn main() { let _s = S::<u8> { .. }; }
//// question mark in default
struct S { a: u8 = Some(1)? } //~ E0572
fn main() {}
//// for in default
struct S { a: u8 = { let mut n = 0; for i in 0..3 { n += i } n } } //~ E0015
fn main() {}
//// break in default
fn main() { loop { struct S { a: u8 = break } } } //~ E0268
//// format in default
struct S { a: String = format!("x") } //~ E0015
fn main() {}
//// to_string in default
struct S { a: String = "x".to_string() } //~ E0015
fn main() {}
//// into in default
struct S { a: String = "x".into() } //~ E0015
fn main() {}
//// string from
struct S { a: String = String::from("x") } //~ E0015
fn main() {}
//// vec macro default
struct S { a: Vec<u8> = vec![1] } //~ E0015
fn main() {}
//// empty vec macro default
struct S { a: Vec<u8> = vec![] }
fn main() { println!("{:?}", S { .. }.a); }
//> []
//// static mut default
static mut M: u8 = 1;
struct S { a: u8 = unsafe { M } } //~ E0080
fn main() { println!("{}", S { .. }.a); }
//// pointer to static mut
static mut M: u8 = 1;
struct S { a: *mut u8 = &raw mut M, n: *const u8 = std::ptr::null() }
fn main() { let s = S { .. }; unsafe { *s.a += 1; println!("{} {}", *s.a, s.n.is_null()); } }
//> 2 true
//// mutable empty slice
struct S<'a> { a: &'a mut [u8] = &mut [] } //~ E0764
fn main() { println!("{}", S { .. }.a.len()); }
//// attribute on default expr
struct S { a: u8 = #[allow(unused)] 1 } //~ E0658
fn main() {}
//// attribute on rest
struct S { a: u8 = 1 }
fn main() { let _ = S { #[cfg(any())] .. }; } //~ ERROR
//// cfg macro default
struct S { a: bool = cfg!(unix), b: u32 = line!(), c: &'static str = concat!("a", "b"), d: &'static str = stringify!(x) }
fn main() { let s = S { .. }; println!("{} {} {} {}", s.a, s.b, s.c, s.d); }
//> true 1 ab x
//// repr packed
#[derive(Default, Clone, Copy, Debug)] #[repr(C, packed)] struct S { a: u8 = 1, b: u32 = 2 }
fn main() { println!("{:?} {}", S::default(), { S { .. }.b }); }
//> S { a: 1, b: 2 } 2
//// transparent
#[repr(transparent)] struct S { a: u32 = 7, p: std::marker::PhantomData<u8> = std::marker::PhantomData }
fn main() { println!("{}", S { .. }.a); }
//> 7
//// assign through rest
struct S { a: u8 = 1, b: u8 = 2 }
fn main() { let mut a; S { a, .. } = S { .. }; a += 1; S { .. } = S { a, .. }; println!("{a}"); }
//> 2
//// match scrutinee needs parens
struct S { a: u8 = 1 }
fn main() { match S { .. } { _ => {} } } //~ ERROR
//// if condition
#[derive(PartialEq)] struct S { a: u8 = 1 }
fn main() { if (S { .. }) == (S { a: 1 }) { println!("y") } }
//> y
//// method on literal statement
struct S { a: u8 = 1 } impl S { fn p(self) { println!("{}", self.a) } }
fn main() { S { .. }.p(); }
//> 1
//// const pattern
#[derive(PartialEq)] struct S { a: u8 = 1, b: u8 = 2 }
const K: S = S { .. };
fn main() { match (S { b: 2, .. }) { K => println!("k"), _ => println!("o") } }
//> k
//// array repeat non copy
struct S { a: String = String::new() }
fn main() { let _ = [S { .. }; 2]; } //~ E0277
//// array repeat const block
struct S { a: String = String::new() }
fn main() { let a = [const { S { .. } }; 2]; println!("{}", a.len()); }
//> 2
//// promoted with cell
use std::cell::Cell;
struct S { a: Cell<u8> = Cell::new(1) }
fn main() { let _r: &'static S = &S { .. }; } //~ E0716
//// promoted option cell none
use std::cell::Cell;
struct S { a: Option<Cell<u8>> = None }
fn main() { let _r: &'static S = &S { .. }; }
//// promoted option string none
struct S { a: Option<String> = None }
fn main() { let _r: &'static S = &S { .. }; }
//// const drop of none
struct S { a: Option<String> = None, b: u8 = 1 }
const B: u8 = S { .. }.b;
fn main() { println!("{B}"); }
//> 1
//// const fn call default in promotion
const fn f() -> u8 { 1 }
struct S { a: u8 = f() }
fn main() { let r: &'static S = &S { .. }; println!("{}", r.a); }
//> 1
//// static needs sync
use std::cell::Cell;
struct S { a: Cell<u8> = Cell::new(1) }
static X: S = S { .. }; //~ E0277
fn main() {}
//// private type in default
mod m { struct P; impl P { const V: u8 = 3; } pub struct S { pub a: u8 = P::V } }
fn main() { println!("{}", m::S { .. }.a); }
//> 3
//// private field type
mod m { struct P; pub struct S { pub a: P = P } }
fn main() { let _ = m::S { .. }; }
//// manual default differs
struct S { a: u8 = 1 }
#[allow(default_overrides_default_fields)]
impl Default for S { fn default() -> Self { S { a: 2 } } }
fn main() { println!("{} {}", S::default().a, S { .. }.a); }
//> 2 1
//// self in trait default
trait T: Sized { fn n() -> Self { Self { .. } } } //~ E0071
fn main() {}
//// a derive over a field that is declared twice
#[derive(Default)]
enum Trip { #[default] Long { miles: u16 = 3, miles: bool } } //~ ERROR E0124
fn main() {}
