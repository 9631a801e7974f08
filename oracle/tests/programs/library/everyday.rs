//// builder pattern
#[derive(Debug, Clone, Default, PartialEq)]
struct Config { name: String, port: u16, tags: Vec<String>, verbose: bool, timeout: Option<std::time::Duration> }
#[derive(Default)]
struct Builder { c: Config }
impl Builder {
    fn name(mut self, n: impl Into<String>) -> Self { self.c.name = n.into(); self }
    fn tag<S: AsRef<str>>(mut self, t: S) -> Self { self.c.tags.push(t.as_ref().to_owned()); self }
    fn timeout(self, s: u64) -> Self { Self { c: Config { timeout: Some(std::time::Duration::from_secs(s)), ..self.c } } }
    fn build(self) -> Result<Config, String> { if self.c.name.is_empty() { Err("no name".to_string()) } else { Ok(self.c) } }
}
fn main() -> Result<(), Box<dyn std::error::Error>> {
    let c = Builder::default().name("x").tag("a").tag(String::from("b")).timeout(3).build()?;
    println!("{c:#?}");
    assert_ne!(c, Config::default());
    Builder::default().build()?;
    Ok(())
}
//> Config {
//>     name: "x",
//>     port: 0,
//>     tags: [
//>         "a",
//>         "b",
//>     ],
//>     verbose: false,
//>     timeout: Some(
//>         3s,
//>     ),
//> }
//@ exit: 1
//// hashmap
use std::collections::HashMap;
#[derive(Default, Debug)]
struct S { m: HashMap<String, i32>, n: u8 }
fn main() { let mut s = S::default(); s.m.insert("a".into(), 1); *s.m.entry("a".into()).or_insert(0) += 2; println!("{:?}", s); }
//> S { m: {"a": 3}, n: 0 }
//// btreemap
use std::collections::{BTreeMap, BTreeSet, VecDeque, HashSet};
#[derive(Default, Debug)]
struct S { m: BTreeMap<u8, &'static str>, s: BTreeSet<u8>, q: VecDeque<u8>, h: HashSet<u8> }
fn main() { let mut s = S::default(); s.m.insert(2, "b"); s.m.insert(1, "a"); s.s.insert(3); s.q.push_back(1); s.q.push_front(0); println!("{:?}", s); }
//> S { m: {1: "a", 2: "b"}, s: {3}, q: [0, 1], h: {} }
//// pathbuf
use std::path::PathBuf;
#[derive(Default, Debug)]
struct S { p: PathBuf }
fn main() { println!("{:?}", S { p: PathBuf::from("/a") }); }
//> S { p: "/a" }
//// cow
use std::borrow::Cow;
#[derive(Debug, Clone)]
struct S<'a> { p: Cow<'a, str> }
const D: S<'static> = S { p: Cow::Borrowed("x") };
fn main() { let mut s = D; s.p.to_mut().push('y'); println!("{:?} {}", s, D.p); }
//> S { p: "xy" } x
//// nonzero
use std::num::{NonZeroU8, NonZeroUsize, NonZero, Wrapping};
struct S { a: NonZeroU8, b: Option<NonZeroUsize>, w: Wrapping<u8> }
const A: NonZeroU8 = NonZeroU8::new(3).unwrap();
fn main() { let s = S { a: A, b: NonZero::new(0), w: Wrapping(250) + Wrapping(10) }; println!("{} {:?} {}", s.a.get(), s.b, s.w); } //~ E0271
//// mutex arc
use std::sync::{Arc, Mutex, RwLock, OnceLock};
#[derive(Default, Debug)]
struct S { a: Arc<Mutex<Vec<u8>>>, r: RwLock<u8> }
static O: OnceLock<u8> = OnceLock::new();
fn main() { let s = S::default(); s.a.lock().unwrap().push(1); *s.r.write().unwrap() = 2; println!("{:?} {} {}", s.a.lock().unwrap(), s.r.read().unwrap(), O.get_or_init(|| 3)); println!("{s:?}"); }
//> [1] 2 3
//> S { a: Mutex { data: [1], poisoned: false, .. }, r: RwLock { data: 2, poisoned: false, .. } }
//// catch_unwind
struct D(&'static str);
impl Drop for D { fn drop(&mut self) { println!("drop {}", self.0); } }
struct S { a: D, b: D, c: D }
fn boom() -> D { panic!("boom") }
fn main() { let r = std::panic::catch_unwind(|| { let _s = S { c: D("c"), a: D("a"), b: boom() }; }); println!("{}", r.is_err()); }
//> drop a
//> drop c
//> true
//// hash derive
use std::hash::{Hash, Hasher};
#[derive(Hash, PartialEq, Eq, Clone, Copy, Debug, PartialOrd, Ord, Default)]
struct P { x: i32, y: i32 }
fn main() { let mut v = vec![P { x: 2, y: 1 }, P { x: 1, ..Default::default() }]; v.sort(); v.dedup(); println!("{:?} {:?}", v, v.iter().max_by_key(|p| p.y)); }
//> [P { x: 1, y: 0 }, P { x: 2, y: 1 }] Some(P { x: 2, y: 1 })
//// transmute
#[repr(C)] #[derive(Debug, Clone, Copy)] struct P { a: u16, b: u16 }
fn main() { let x: u32 = unsafe { std::mem::transmute(1.0f32) }; println!("{x:#x} {}", std::mem::size_of::<P>()); }
//> 0x3f800000 4
//// zeroed
#[derive(Debug)] struct P { a: u16, b: bool }
fn main() { let x: P = unsafe { std::mem::zeroed() }; println!("{x:?}"); }
//> P { a: 0, b: false }
//// maybeuninit fields
use std::mem::MaybeUninit; use std::ptr::addr_of_mut;
#[derive(Debug)] struct P { a: u16, b: String }
fn main() { let mut u = MaybeUninit::<P>::uninit(); let p = u.as_mut_ptr(); unsafe { addr_of_mut!((*p).a).write(1); addr_of_mut!((*p).b).write("x".into()); println!("{:?}", u.assume_init()); } }
//> P { a: 1, b: "x" }
//// iter chains
fn main() {
    let v: Vec<i32> = (1..=10).filter(|x| x % 2 == 0).map(|x| x * x).collect();
    println!("{:?} {} {:?}", v, v.iter().sum::<i32>(), v.iter().rev().zip("abc".chars()).collect::<Vec<_>>());
    let s = v.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ");
    println!("{s:>30}|{:<5}|{:^7.2}|{:+e}", 1, 2.555, 1234.5);
    let (a, b): (Vec<i32>, Vec<i32>) = v.iter().partition(|&&x| x > 20);
    println!("{a:?} {b:?} {:?}", v.windows(2).map(|w| w[1] - w[0]).fold(0, |a, b| a.max(b)));
    let r: Result<Vec<u8>, _> = "1 2 x".split_whitespace().map(str::parse::<u8>).collect();
    println!("{r:?} {:?}", v.chunks(2).flat_map(|c| c.iter().copied()).skip(1).step_by(2).peekable().last());
}
//> [4, 16, 36, 64, 100] 220 [(100, 'a'), (64, 'b'), (36, 'c')]
//>             4, 16, 36, 64, 100|1    | 2.56  |+1.2345e3
//> [36, 64, 100] [4, 16] 36
//> Err(ParseIntError { kind: InvalidDigit }) Some(64)
//// display and error
use std::fmt;
#[derive(Debug)] enum E { A { code: i32 }, B(std::num::ParseIntError) }
impl fmt::Display for E { fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { match self { E::A { code } => write!(f, "code {code}"), E::B(e) => e.fmt(f) } } }
impl std::error::Error for E {}
impl From<std::num::ParseIntError> for E { fn from(e: std::num::ParseIntError) -> Self { E::B(e) } }
fn p(s: &str) -> Result<i32, E> { let n: i32 = s.parse()?; if n < 0 { return Err(E::A { code: n }); } Ok(n) }
fn main() { for s in ["1", "-2", "z"] { match p(s) { Ok(n) => println!("{n}"), Err(e) => println!("{e} {e:?}") } } }
//> 1
//> code -2 A { code: -2 }
//> invalid digit found in string B(ParseIntError { kind: InvalidDigit })
//// thread_local
use std::cell::{Cell, RefCell};
thread_local! { static N: Cell<u32> = Cell::new(0); static L: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) }; }
fn main() { N.with(|n| n.set(n.get() + 1)); L.with_borrow_mut(|l| l.push(1)); println!("{} {:?}", N.get(), L.take()); }
//@ not-run: a thread-local value with a destructor
//// static mut
static mut COUNT: u32 = 0;
struct D; impl Drop for D { fn drop(&mut self) { unsafe { COUNT += 1 } } }
fn main() { { let _a = (D, D); } let c = unsafe { COUNT }; assert_eq!(c, 2); println!("{c}"); }
//> 2
//// extern c fn
extern "C" fn f(a: i32) -> i32 { a + 1 }
struct S { cb: extern "C" fn(i32) -> i32, o: Option<unsafe extern "C" fn()> }
fn main() { let s = S { cb: f, o: None }; println!("{}", (s.cb)(1)); }
//> 2
//// gat
trait L { type I<'a> where Self: 'a; fn get<'a>(&'a self) -> Self::I<'a>; }
struct S { v: u8 }
impl L for S { type I<'a> = &'a u8; fn get<'a>(&'a self) -> &'a u8 { &self.v } }
fn main() { println!("{}", S { v: 1 }.get()); }
//> 1
//// rpitit
trait T { fn it(&self) -> impl Iterator<Item = u8>; }
struct S; impl T for S { fn it(&self) -> impl Iterator<Item = u8> { 0..3 } }
fn main() { println!("{}", S.it().count()); }
//> 3
//// const generics arrays
#[derive(Debug)]
struct M<const R: usize, const C: usize> { d: [[i32; C]; R] }
impl<const R: usize, const C: usize> Default for M<R, C> { fn default() -> Self { Self { d: [[0; C]; R] } } }
impl<const R: usize, const C: usize> M<R, C> { const N: usize = R * C; fn t(&self) -> M<C, R> { M { d: std::array::from_fn(|i| std::array::from_fn(|j| self.d[j][i])) } } }
fn main() { let mut m = M::<2, 3>::default(); m.d[0][2] = 5; println!("{:?} {}", m.t(), M::<2, 3>::N); }
//> M { d: [[0, 0], [0, 0], [5, 0]] } 6
//// rc refcell graph
use std::rc::{Rc, Weak}; use std::cell::RefCell;
#[derive(Default, Debug)] struct N { v: i32, p: RefCell<Weak<N>>, c: RefCell<Vec<Rc<N>>> }
fn main() { let l = Rc::new(N { v: 3, ..Default::default() }); let b = Rc::new(N { v: 5, c: RefCell::new(vec![l.clone()]), ..Default::default() }); *l.p.borrow_mut() = Rc::downgrade(&b); println!("{:?} {}", l.p.borrow().upgrade().map(|p| p.v), Rc::strong_count(&l)); println!("{b:?}"); }
//> Some(5) 2
//> N { v: 5, p: RefCell { value: (Weak) }, c: RefCell { value: [N { v: 3, p: RefCell { value: (Weak) }, c: RefCell { value: [] } }] } }
//// type_name
struct S<T>(T);
fn main() { println!("{} {}", std::any::type_name::<S<u8>>(), std::any::type_name_of_val(&1.0)); }
//@ not-run: the name of the type
//// any
use std::any::{Any, TypeId};
fn main() { let b: Box<dyn Any> = Box::new(1u8); println!("{:?} {}", b.downcast_ref::<u8>(), TypeId::of::<u8>() == TypeId::of::<i8>()); }
//> Some(1) false
//// io write
use std::io::Write;
fn main() { let mut o = std::io::stdout().lock(); writeln!(o, "a {}", 1).unwrap(); eprintln!("x"); dbg!(1); }
//> a 1
//// io result main
fn main() -> std::io::Result<()> { println!("a"); Ok(()) }
//> a
//// let chains
//@ edition: 2024
struct S { a: Option<u8>, b: u8 }
fn main() { let s = S { a: Some(1), b: 2 }; if let Some(a) = s.a && a < s.b && let S { b: 2, .. } = s { println!("y"); } }
//> y
//// offset_of
#[repr(C)] struct S { a: u8, b: u32 }
fn main() { println!("{} {}", std::mem::offset_of!(S, b), std::mem::align_of::<S>()); }
//@ unsupported: `offset_of!`
//// size_of rust layout
struct S { a: u8, b: u32, c: u8 } enum E { A, B(u32) }
fn main() { println!("{} {} {} {}", size_of::<S>(), size_of::<E>(), size_of::<Option<Box<u8>>>(), size_of::<String>()); }
//> 8 8 8 24
//// discriminant
#[derive(Clone, Copy, Debug, Default, PartialEq)] #[repr(u8)] enum E { A = 1, #[default] B = 5, C }
impl TryFrom<u8> for E { type Error = u8; fn try_from(v: u8) -> Result<E, u8> { Ok(match v { 1 => E::A, 5 => E::B, 6 => E::C, o => return Err(o) }) } }
fn main() { println!("{} {:?} {:?} {:?}", E::default() as u8, E::try_from(6), <E as TryFrom<u8>>::try_from(2), std::mem::discriminant(&E::C)); }
//> 5 Ok(C) Err(2) Discriminant(6)
//// lazylock
use std::sync::LazyLock; use std::cell::{OnceCell, LazyCell};
static L: LazyLock<String> = LazyLock::new(|| "a".repeat(3));
struct S { o: OnceCell<u8> }
fn main() { let s = S { o: OnceCell::new() }; println!("{} {} {:?}", *L, s.o.get_or_init(|| 1), s.o); let c = LazyCell::new(|| 2); println!("{}", *c); }
//> aaa 1 OnceCell(1)
//> 2
//// floats
fn main() { let x = 2.0f64; println!("{} {} {} {:?} {} {}", x.sqrt(), x.powi(3), (x / 3.0).floor(), f32::EPSILON, std::f64::consts::PI, x.powf(0.5)); println!("{} {} {}", x.sin(), (-x).abs().max(1.0), 1e21); }
//> 1.4142135623730951 8 0 1.1920929e-7 3.141592653589793 1.4142135623730951
//> 0.9092974268256817 2 1000000000000000000000
//// cfg test
#[cfg(test)] mod tests { use super::*; #[test] fn a() { assert!(nope()); } }
#[test] fn b() {}
#[cfg(not(debug_assertions))] fn f() {}
#[cfg(all(unix, target_pointer_width = "64"))] fn g() {}
#[cfg(feature = "x")] compile_error!("no");
#[inline(always)] #[must_use] #[allow(dead_code, clippy::all)] #[rustfmt::skip] #[doc(hidden)] #[deprecated(note = "x")] #[track_caller] fn h() -> u8 { 1 }
fn main() { g(); }
//// location
//@ not-run: `Location::caller`, whose body is not modelled
#[track_caller] fn l() -> u32 { std::panic::Location::caller().line() }
fn main() { println!("{} {} {}", l(), line!(), module_path!()); }
//// no_std lib-like
#![no_std]
extern crate std; extern crate alloc;
use alloc::{vec::Vec, string::String}; use core::marker::PhantomData;
#[derive(Default)] struct S<T> { v: Vec<T>, s: String, p: PhantomData<fn() -> T> }
fn main() { std::println!("{}", S::<u8>::default().v.len()); }
//> 0
//// dyn fn boxes
struct S { f: Box<dyn Fn(i32) -> i32>, g: Vec<Box<dyn FnMut() -> u8 + Send>>, h: Option<Box<dyn FnOnce() -> String>> }
fn main() { let k = 2; let mut n = 0; let t = String::from("t"); let mut s = S { f: Box::new(move |x| x * k), g: vec![Box::new(move || { n += 1; n })], h: Some(Box::new(|| t)) }; s.g[0](); println!("{} {} {}", (s.f)(2), s.g[0](), s.h.take().unwrap()()); }
//> 4 2 t
//// union use
#[derive(Clone, Copy)] union U { a: u32, b: [u8; 4] }
fn main() { let u = U { a: 1 }; println!("{:?}", unsafe { u.b }); }
//> [1, 0, 0, 0]
//// cstr
use std::ffi::CStr;
struct S { n: &'static CStr }
fn main() { println!("{:?}", S { n: c"hi" }.n); }
//> "hi"
//// string ops
fn main() { let mut s = String::with_capacity(4); s += "Hello, wörld"; s.insert(0, '>'); println!("{} {} {:?} {:?} {}", s.len(), s.to_uppercase(), s.find("wö"), s.split(", ").collect::<Vec<_>>(), s.replace("l", "L")); println!("{:?} {:?} {:?}", s.strip_prefix('>'), s.chars().rev().collect::<String>(), s.split_once(',')); println!("{:?} {}", String::from_utf8(vec![104, 105]), s.trim_matches(|c: char| !c.is_alphabetic())); }
//> 14 >HELLO, WÖRLD Some(8) [">Hello", "wörld"] >HeLLo, wörLd
//> Some("Hello, wörld") "dlröw ,olleH>" Some((">Hello", " wörld"))
//> Ok("hi") Hello, wörld
//// instant
use std::time::{Duration, Instant};
struct S { t: Option<Instant>, d: Duration }
fn main() { let s = S { t: None, d: Duration::from_millis(1500) * 2 }; println!("{:?} {:?} {}", s.t, s.d, s.d.as_secs_f64()); }
//> None 3s 3
//// pin phantompinned
use std::{pin::Pin, marker::PhantomPinned, ptr::NonNull};
struct S { v: u8, p: NonNull<u8>, _p: PhantomPinned }
fn main() { let b: Pin<Box<S>> = Box::pin(S { v: 1, p: NonNull::dangling(), _p: PhantomPinned }); println!("{}", b.v); }
//> 1
//// trait upcasting
trait A { fn a(&self) -> u8 { 1 } } trait B: A + std::fmt::Debug {}
#[derive(Debug)] struct S; impl A for S {} impl B for S {}
fn main() { let b: &dyn B = &S; let a: &dyn A = b; println!("{} {:?}", a.a(), b); }
//> 1 S
//// async
async fn f() -> u8 { 1 }
fn main() { let _ = f(); }
//// const panic fmt
const fn c(n: usize) -> usize { assert!(n > 0, "positive"); let mut i = 0; let mut s = 0; while i < n { s += i.pow(2); i += 1; } s }
const A: [u8; c(3)] = [0; c(3)];
const S: &str = concat!("a", 1, stringify!(b + c));
fn main() { println!("{} {S} {}", A.len(), u32::MAX.checked_add(1).is_none()); }
//> 5 a1b + c true
//// ordering reverse
use std::cmp::{Ordering, Reverse}; use std::collections::BinaryHeap;
fn main() { let mut h = BinaryHeap::new(); h.push(Reverse(2)); h.push(Reverse(1)); println!("{:?} {:?}", h.pop(), Ordering::Less.then(Ordering::Greater)); }
//> Some(Reverse(1)) Less
//// index ops
use std::ops::*;
#[derive(Debug, Clone, Copy, Default)] struct V { x: f32, y: f32 }
impl Add for V { type Output = V; fn add(self, o: V) -> V { V { x: self.x + o.x, y: self.y + o.y } } }
impl Mul<f32> for V { type Output = V; fn mul(self, o: f32) -> V { V { x: self.x * o, ..self } } }
impl Neg for V { type Output = V; fn neg(self) -> V { self * -1. } }
impl Index<usize> for V { type Output = f32; fn index(&self, i: usize) -> &f32 { [&self.x, &self.y][i] } }
impl std::iter::Sum for V { fn sum<I: Iterator<Item = V>>(i: I) -> V { i.fold(V::default(), Add::add) } }
fn main() { let v: V = [V { x: 1., y: 2. }; 3].into_iter().sum(); println!("{:?} {}", -v, v[1]); }
//> V { x: -3.0, y: 6.0 } 6
//// a tuple or an array of a Copy type still calls its clone
#[derive(Copy)]
struct Counted;
impl Clone for Counted { fn clone(&self) -> Self { println!("cloned"); Counted } }
fn main() {
    let _ = (Counted, 1).clone();
    let _ = [Counted; 2].clone();
}
//> cloned
//> cloned
//> cloned
//// zip takes no item too many from iterators that can be indexed
fn main() {
    let mut calls = 0;
    for _ in [1, 2, 3].iter().map(|_| calls += 1).zip(0..1) {}
    println!("{calls}");
    for _ in [1, 2, 3].iter().filter(|_| { calls += 1; true }).zip(0..1) {}
    println!("{calls}");
}
//> 1
//> 3
//// what is skipped at the back of a vector is dropped in order
struct Loud(u8);
impl Drop for Loud { fn drop(&mut self) { println!("drop {}", self.0) } }
fn main() { vec![Loud(1), Loud(2), Loud(3)].into_iter().rev().nth(2); }
//> drop 2
//> drop 3
//> drop 1
