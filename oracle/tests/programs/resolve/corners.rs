//// call-assigned-to
fn f() {}
fn main() { f() = 4; } //~ E0070
//// constructor-assigned-to
struct S(u8);
fn main() { let x; S(x) = S(1); println!("{}", x); }
//> 1
//// unit-assigned-to
struct S;
fn main() { S = S; }
//// capture-of-function
fn f() -> impl Sized + use<main> {} //~ E0799
fn main() {}
//// capture-of-nothing
fn f() -> impl Sized + use<T> {} //~ E0800
fn main() {}
//// qualified-type-as-value
trait T { type Y; }
fn f<U: T>() { <U as T>::Y; } //~ E0575
fn main() {}
//// trait-type-as-value
trait T { type Y; }
fn f() { T::Y; } //~ E0782
fn main() {}
//// old-import-from-root
//@ edition: 2015
mod a { pub fn f() {} }
mod b { use a::f; use std::mem; pub fn g() { f(); ::a::f(); mem::drop(1); ::std::mem::drop(1); std::mem::drop(2); } }
fn main() {}
//// old-import-is-not-relative
//@ edition: 2015
mod b { mod a { pub fn f() {} }
use a::f; } //~ E0432
fn main() {}
//// old-core-undeclared
//@ edition: 2015
use core::mem; //~ E0432
fn main() {}
//// old-core-in-body
//@ edition: 2015
fn main() { core::mem::drop(1); }
//// old-glob-of-root
//@ edition: 2015
fn f() {}
mod a { use *; fn g() { f() } }
fn main() {}
//// old-std-redefined
//@ edition: 2015
mod std {} //~ E0260
fn main() {}
//// old-std-through-self
//@ edition: 2015
use self::std::mem;
mod a { use super::std::cmp; }
fn main() {}
//// old-restriction
//@ edition: 2015
mod a { pub(in a) fn f() {} }
fn main() {}
//// old-prelude
//@ edition: 2018
fn f<T: TryFrom<u8>>() {} //~ E0405
fn main() {}
//// old-macro-import
//@ edition: 2015
macro_rules! m { () => {} }
use m as n; //~ E0432
fn main() {}
//// glob-of-everything
use *; //~ ERROR
fn main() {}
//// glob-of-crates
use ::*; //~ ERROR
fn main() {}
//// prelude-in-import
use Option::Some as Just;
use Vec as List;
fn main() { let _: List<Option<u8>> = vec![Just(1)]; }
//// no-implicit-prelude
#[no_implicit_prelude] mod a { fn f() { Some(1); } } //~ E0425
fn main() {}
//// no-implicit-prelude-crate
#[no_implicit_prelude] mod a { fn f() { std::mem::drop(1); } } //~ E0433
fn main() {}
//// no-implicit-prelude-trait
#[no_implicit_prelude] mod a { fn f() { 1u8.clone(); } } //~ E0599
fn main() {}
//// primitive-import
use u8 as byte;
fn main() { let _: byte = 1; }
//@ unsupported: an import of a primitive type
//// primitive-module
use std::primitive::u8 as byte;
use std::u32;
use std::f64;
fn main() { let _: byte = 1; let _: u32 = u32::MAX; f64::from(1u8); f64::consts::PI; }
//// str-module
use std::str;
fn main() { let s: &str = str::from_utf8(b"a").unwrap(); str::len(s); }
//// vec-in-core
fn main() { core::vec::Vec::<u8>::new(); } //~ E0433
//// trait-function-import
use Default::default;
fn main() {}
//@ unsupported: an import of a trait's item
//// enum-self-import
enum E { A }
mod m { use super::E::{self, A}; fn f() -> E { A } }
fn main() {}
//// macro-made-glob-shadow
mod a { pub fn f() {} }
use a::*;
macro_rules! m { () => { fn f() {} } }
m!();
fn main() { f(); }
//// macro-made-import-shadow
mod a { pub mod b { pub fn f() {} } }
use a::*;
macro_rules! m { () => { mod b { pub fn f() {} } } }
m!();
use b::f; //~ E0659
fn main() {}
//// macro-made-crate-shadow
macro_rules! m { () => { mod std { pub struct X; } } }
m!();
use std::X; //~ E0659
fn main() {}
//// import-shadows-own-source
mod a { pub mod b { pub mod b { pub fn f() {} } } }
use a::*;
use b::b;
fn main() {}
//// import-named-as-its-module
mod a { pub fn a() {} }
use a::a;
fn main() { a(); }
//// module-before-parameter
mod T { pub struct X; }
fn f<T>(_: T::X) {} //~ E0220
fn main() {}
//// block-item-before-parameter
fn f<T>() { struct T; let _: T = T; }
fn main() {}
//// type-in-trait-not-in-scope
trait T { type A; fn f(_: A); } //~ E0425
fn main() {}
//// constant-in-impl-not-in-scope
struct S;
impl S { const K: u8 = 1; fn f() -> u8 { K } } //~ E0425
fn main() {}
//// self-in-impl-header
trait T<A> {}
impl T<Self> for u8 where Self: Copy {}
fn main() {}
//// self-as-impl-type
impl Self {} //~ ERROR
fn main() {}
//// self-in-alias
type A = Self; //~ E0411
fn main() {}
//// self-imported
struct S;
impl S { fn f() { use Self as X; } } //~ E0432
fn main() {}
//// self-variant-imported
enum E { A }
impl E { fn f() { use Self::A; } } //~ E0432
fn main() {}
//// variable-with-arguments
fn main() { let x = 1; x::<u8>; } //~ E0109
//// variable-as-module
fn main() { let x = 1; x::y; } //~ E0433
//// variable-in-range
fn main() { let n = 1; match 1 { 0..=n => {} _ => {} } } //~ E0080
//// raw-names
mod r#mod { pub fn r#fn() {} }
fn main() { let r#x = 1; x; r#mod::r#fn(); }
//// impl-in-block-sees-block
struct S;
fn main() { const K: u8 = 1; impl S { fn k() -> u8 { K } } println!("{}", S::k()); }
//> 1
//// module-in-block-is-blind
fn main() { struct S; mod m { fn f(_: super::S) {} } } //~ E0425
//// items-in-constants
const N: usize = { struct S; impl S { const fn n() -> usize { 2 } } S::n() };
struct A([u8; { fn f() {} mod m { pub const K: usize = 1; } m::K }]);
enum E { V = { const D: isize = 3; D } }
fn main() {}
//// error-in-length
struct A([u8; N]); //~ E0425
fn f(a: A) -> u8 { a.0[0] }
fn main() {}
//// error-in-discriminant
enum E { V = N, W } //~ E0425
fn main() { E::W as u8; }
//// error-in-constant
const C: usize = N; //~ E0425
fn main() { [0; C]; match 1 { C => {} _ => {} } }
//// error-in-const-fn
const fn f() -> u8 { x } //~ E0425
const C: u8 = f();
fn main() {}
//// error-in-opaque
fn f() -> impl Sized { x } //~ E0425
fn g<T: Send>(_: T) {}
fn main() { g(f()); }
//// ambiguous-trait-globs
mod a { pub trait T { fn m(&self) {} } impl T for u8 {} }
mod b { pub trait T {} }
use a::*;
use b::*;
fn main() { 1u8.m() }
//// ambiguous-binding
mod a { pub const X: u8 = 1; }
mod b { pub const X: u8 = 1; }
use a::*;
use b::*;
fn main() { let X = 1; } //~ E0659
//// ambiguous-function-binding
mod a { pub fn x() {} }
mod b { pub fn x() {} }
use a::*;
use b::*;
fn main() { let x = 1; } //~ E0659
//// ambiguous-behind-glob
mod a { pub fn f() {} }
mod b { pub fn f() {} }
mod c { pub use super::a::*; pub use super::b::*; }
use c::*;
fn main() { f(); } //~ E0659
//// main-is-constant
const main: u8 = 1;  //~ E0601
//// private-extern-crate
mod a { extern crate core; }
use a::core::mem; //~ E0603
fn main() {}
//// reexport-extern-crate
extern crate core;
pub use core as c; //~ E0365
fn main() {}
//// extern-crate-by-macro
macro_rules! m { () => { extern crate core as std; } } //~ ERROR
m!();
fn main() {}
//// exported-macro-twice
#[macro_export] macro_rules! m { () => {} }
#[macro_export] macro_rules! m { () => {} } //~ E0428
fn main() {}
//// exported-macro-in-function
fn f() { #[macro_export] macro_rules! m { () => {} } }
use crate::m as n;
fn main() {}
//// exported-macro-imported-again
#[macro_export] macro_rules! m { () => {} }
pub use m; //~ E0255
fn main() {}
//// derive-and-trait-import
use std::fmt::Debug;
#[derive(Debug)] struct S;
mod a { use std::hash::Hash as H; #[derive(H)] struct T; }
fn main() {}
//// a macro's path through an expanded module that hides a crate
macro_rules! shadow { () => { mod std { pub use ::std::println; } } }
fn main() { std::println!("a"); } //~ E0659
shadow!();
//// a macro's path through an expanded module that hides nothing
macro_rules! make { () => { mod tools { pub use ::std::println; } } }
make!();
fn main() { tools::println!("a"); }
//> a
//// a derive's path through an expanded module that hides a crate
macro_rules! shadow { () => { mod std { pub use ::std::clone; } } }
shadow!();
#[derive(std::clone::Clone)] struct S; //~ E0659
fn main() {}
//// a macro's path through an expanded crate that hides a module
macro_rules! load { () => { extern crate core as tools; } }
mod tools {}
fn main() { load!(); tools::assert!(true); } //~ E0659
//// the old panic of core, through its prelude
//@ edition: 2018
use core::prelude::v1::*;
fn main() { panic!(4); } //~ E0308
//// the old panic of core, imported by name
//@ edition: 2018
use core::panic;
fn main() { panic!(4); } //~ E0308
//// the old panic of core, by its path
//@ edition: 2018
fn main() { core::panic!(4); } //~ E0308
//// the old panic of std, beside other imports from core
//@ edition: 2018
//@ exit: 101
use core::ops::*;
fn main() { panic!(4); }
