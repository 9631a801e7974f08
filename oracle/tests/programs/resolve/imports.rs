//// forms
mod a { pub mod b { pub fn f() -> u8 { 1 } pub struct S(pub u8); } pub enum E { X, Y(u8) } }
use a::{b::{self, f as g, S}, E::*};
use self::a::E as F;
fn main() { let _: F = X; let _ = Y(1); println!("{} {} {}", g(), b::f(), S(2).0); }
//// chain-out-of-order
use c::z;
mod c { pub use super::b::y as z; }
mod b { pub use super::a::*; }
mod a { pub fn y() { println!("y"); } }
fn main() { z(); }
//// glob-cycle
mod a { pub use super::b::*; pub const A: u8 = 1; }
mod b { pub use super::a::*; pub const B: u8 = 2; }
fn main() { println!("{} {}", a::B, b::A); }
//// glob-through-glob
mod a { pub mod b { pub const X: u8 = 1; } }
use b::*;
use a::*;
fn main() { println!("{}", X); }
//// import-cycle
mod a { pub use super::b::X; }
mod b { pub use super::a::X; }
fn main() {}
//// import-of-itself
use self::X;
fn main() {}
//// missing-name
mod a {}
use a::X;
fn main() { X(); }
//// missing-module
use a::X;
fn main() {}
//// missing-module-on-the-way
use a::b::X;
fn main() {}
//// missing-inner-module
mod a {}
use a::b::X;
fn main() {}
//// missing-inner-module-on-the-way
mod a {}
use a::b::c::X;
fn main() {}
//// missing-glob
use a::*;
fn main() { x(); }
//// missing-empty-list
use a::{};
fn main() {}
//// missing-self
mod a {}
use a::b::{self};
fn main() {}
//// through-struct
struct S;
use S::X;
fn main() {}
//// through-alias
enum E { A }
type T = E;
use T::A;
fn main() {}
//// glob-of-struct
struct S;
use S::*;
fn main() {}
//// glob-of-trait
trait T {}
use T::*;
fn main() {}
//// glob-of-itself
use self::*;
fn main() {}
//// self-of-function
mod a { pub fn f() {} }
use a::f::{self};
fn main() {}
//// self-of-struct
mod a { pub struct S; }
use a::S::{self};
fn main() {}
//// self-outside-braces
mod a { pub mod b {} }
use a::b::self;
fn main() {}
//// self-twice
mod a { pub mod b {} }
use a::b::{self, self};
fn main() {}
//// self-alone
use {self};
fn main() {}
//// crate-renamed
use crate as root;
fn f() {}
fn main() { root::f() }
//// crate-unnamed
use crate;
fn main() {}
//// super-renamed
mod a { use super as up; pub fn g() { up::f() } }
fn f() {}
fn main() {}
//// super-at-root
use super::X;
fn main() {}
//// super-at-root-in-body
fn main() { super::f(); }
//// crate-in-the-middle
mod a {}
use a::crate::X;
fn main() {}
//// ambiguous-unused
mod a { pub fn f() {} }
mod b { pub fn f() {} }
use a::*;
use b::*;
fn main() {}
//// ambiguous-used
mod a { pub fn f() {} }
mod b { pub fn f() {} }
use a::*;
use b::*;
fn main() { f(); }
//// ambiguous-imported
mod a { pub fn f() {} }
mod b { pub fn f() {} }
mod c { pub use super::a::*; pub use super::b::*; }
use c::f;
fn main() {}
//// same-through-two-globs
mod a { pub fn f() {} }
mod b { pub use super::a::f; }
use a::*;
use b::*;
fn main() { f(); }
//// item-shadows-glob
mod a { pub fn f() -> u8 { 1 } }
use a::*;
fn f() -> u8 { 2 }
fn main() { println!("{}", f()); }
//// glob-shadows-prelude
mod a { pub struct Vec(pub u8); }
use a::*;
fn main() { println!("{}", Vec(1).0); }
//// glob-against-crate
mod a { pub mod std { pub struct X; } }
use a::*;
use std::X;
fn main() {}
//// glob-against-outer-block
mod m { pub struct X; }
mod a { pub mod m { pub struct X; } }
fn main() { use a::*;
use m::X; }
//// import-twice
mod a { pub fn f() {} }
use a::f;
use a::f;
fn main() {}
//// import-and-item
mod a { pub fn f() {} }
use a::f;
fn f() {}
fn main() {}
//// import-and-item-apart
mod a { pub fn f() {} }
use a::f;
mod f {}
fn main() {}
//// import-of-own-item
fn f() {}
use self::f;
fn main() {}
//// item-twice
struct S;
struct S;
fn main() {}
//// function-and-constructor
fn S() {}
struct S();
fn main() {}
//// variant-twice
enum E { A,
A }
fn main() {}
//// trait-member-twice
trait T { fn f();
fn f(); }
fn main() {}
//// underscores
const _: u8 = 1;
const _: u8 = 2;
mod a { pub trait T { fn m(&self) { println!("m") } } impl T for u8 {} }
use a::T as _;
use a::T as _;
fn main() { 1u8.m() }
//// unnamed-trait-through-glob
mod a { pub trait T { fn m(&self) {} } impl T for u8 {} }
mod b { pub use super::a::T as _; }
use b::*;
fn main() { 1u8.m() }
//// trait-out-of-scope
mod a { pub trait T { fn m(&self) {} } impl T for u8 {} }
fn main() { 1u8.m() }
//// trait-shadowed-in-glob
mod a { pub trait T { fn m(&self) {} } impl T for u8 {} }
use a::*;
struct T;
fn main() { 1u8.m() }
//// trait-in-its-impl
mod a { pub trait T { fn m(&self) {} } impl T for u8 {} }
impl a::T for i8 { fn m(&self) { 1u8.m() } }
fn main() {}
//// extern-crates
extern crate core as c;
extern crate alloc;
extern crate self as me;
fn f() {}
mod a { pub fn g() -> alloc::vec::Vec<c::option::Option<u8>> { me::f(); Vec::new() } }
fn main() {}
//// extern-missing
extern crate nothing;
fn main() {}
//// extern-twice
extern crate core;
extern crate std as core;
fn main() {}
//// extern-and-item
extern crate core;
mod core {}
fn main() {}
//// extern-and-import
extern crate core;
use std::mem as core;
fn main() {}
//// alloc-undeclared
use alloc::vec::Vec;
fn main() {}
//// global-path
mod a { pub fn f() {} }
fn main() { ::std::mem::drop(1);
::a::f(); }
//// std-is-not-in-root
use crate::std::mem;
fn main() {}
//// missing-in-std
use std::nothing;
fn main() {}
//// missing-in-std-body
fn main() { std::mem::nothing(); }
//// same-name-as-crate
use std;
use core as std2;
mod a { use core; }
fn main() {}
//// macro-import
mod a { macro_rules! m { () => { 1 } } pub(crate) use m; }
use a::m as n;
fn main() { println!("{}", n!()); }
//// macro-reexport
macro_rules! m { () => {} }
pub use m as n;
fn main() {}
//// macro-exported
mod a { #[macro_export] macro_rules! m { () => {} } }
mod b { use crate::m; m!(); }
fn main() {}
//// macro-from-std
use std::println as say;
fn main() { say!("hi"); }
//// import-in-block
fn main() { use std::cmp::Ordering::*; let x = Less; { use self::a::f; f(); } if let Less = x { println!("less"); } }
mod a { pub fn f() {} }
//// import-of-variable
fn main() { let x = 1;
use x as y; }
//// main-imported
mod a { pub fn go() { println!("go"); } }
use a::go as main; // fn main
//// main-missing
fn f() {}
fn g() {} 
