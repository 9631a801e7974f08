// Features that are stable, unused or used.
//@ spec: rfc3681+rustc-quirks
//// stabilised feature
#![feature(if_let_guard, let_chains)]
struct Lamp { lux: u8 = 4 }
fn main() { println!("{}", Lamp { .. }.lux); }
//> 4
//// const destruct unused
#![feature(const_trait_impl, const_convert, const_destruct)]
struct Lamp { lux: u32 = 4u8.into() }
fn main() { println!("{}", Lamp { .. }.lux); }
//> 4
//// unused features beside generic defaults
#![feature(never_type, allocator_api, generic_const_exprs, specialization, try_blocks)]
struct Lamp<const N: usize> { lux: usize = 2 * N, dark: [u8; 2] = [0; 2], log: Vec<[u8; N]> = Vec::new() }
fn main() { println!("{:?}", Lamp::<1> { .. }.lux); }
//> 2
//// const traits beside generic_const_exprs
#![feature(const_trait_impl, generic_const_exprs)]
const trait Start { fn start() -> Self; }
impl const Start for i32 { fn start() -> i32 { 7 } }
trait Gap { const GAP: i32; }
impl<A, const C: i32, X: const Start> Gap for Mix<A, C, X> { const GAP: i32 = 2 * C; }
pub struct Mix<A, const C: i32, X: const Start> { a: i32 = <Mix<A, C, X> as Gap>::GAP, b: i32 = Self::GAP, c: i32 = C, d: Vec<A> = Vec::new(), e: X = X::start() }
fn main() { let m = Mix::<i32, 4, i32> { .. }; assert!(matches!(m, Mix::<i32, 4, i32> { a: 8, c: 4, e: 7, .. })); assert!(m.d.is_empty()); let n = Mix::<u8, { 1 + 1 }, i32> { .. }; println!("{}", n.b); }
//> 4
//// an error that no feature lifts
#![feature(never_type, try_blocks)]
struct Lamp { lux: u8 = 4, name: char }
fn main() { Lamp { .. }; } //~ ERROR
//// derive const clone
#![feature(const_trait_impl, const_default, const_clone, const_cmp, derive_const)]
#[derive_const(Default, Clone, PartialEq)] #[derive(Debug)]
struct Limits { hops: u32 = 5 }
struct All { l: Limits = Limits::default() }
fn main() { println!("{:?}", All { .. }.l); }
//> Limits { hops: 5 }
//// derive const of several traits
#![feature(const_trait_impl, const_default, const_clone, const_cmp, derive_const)]
#[derive_const(Default, Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Limits { hops: u32 = 5, on: bool }
const SAME: bool = Limits::default().clone() == Limits { on: false, .. };
const LESS: bool = Limits::default() < Limits { on: true, .. };
fn main() { println!("{SAME} {LESS}"); }
//> true true
//// derive const generic
#![feature(const_trait_impl, const_clone, const_cmp, derive_const)]
#[derive_const(Clone, PartialEq)]
struct Pair<T> { a: T, n: u8 = 1 }
const SAME: bool = Pair { a: 1, .. }.clone() == Pair { a: 1, .. };
fn main() { println!("{SAME}"); }
//> true
//// derive const with a field that is not
#![feature(const_trait_impl, const_clone, derive_const)]
#[derive(Clone)] struct Plain;
#[derive_const(Clone)]
struct Holder { plain: Plain } //~ E0277
fn main() {}
//// an error that a feature may lift
#![feature(never_type, try_blocks)]
struct Lamp { lux: Option<!> = None }
fn main() {}
//@ unsupported: the unstable features `never_type`, `try_blocks`
//// a feature changes which method is called
#![feature(iter_intersperse, vec_try_remove)]
trait Mine { fn try_remove(&mut self, _: usize) -> Option<u8> { Some(9) } } impl Mine for Vec<u8> {}
fn main() { println!("{:?}", vec![1u8].try_remove(0)); }
//@ unsupported: `Vec::try_remove`, which is unstable
//// generic_const_exprs restricts a default
#![feature(generic_const_exprs)]
struct Lamp<T> { t: Option<T> = None }
fn main() {}
//@ unsupported: a generic default that is more than
//// generic_const_exprs in a type
#![feature(generic_const_exprs)]
struct Lamp<const N: usize> where [(); N + 1]: { lux: [u8; N + 1] = [0; N + 1] }
fn main() {}
//@ unsupported: a computed constant in a type
//// a feature that changes ordinary code
#![feature(new_range)]
fn main() {}
//@ unsupported: code whose meaning `new_range` may change
//// a feature that is not known
#![feature(lamps)]
fn main() {}
//@ unsupported: `lamps`, which Rust 1.95 does not know
//// a malformed feature is not one that is turned on twice
#![feature(never_type(a), never_type = "b")]
fn main() {}
//@ unsupported: a malformed `feature` attribute
