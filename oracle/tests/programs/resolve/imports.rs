//// forms
mod a { pub mod b { pub fn f() -> u8 { 1 } pub struct S(pub u8); } pub enum E { X, Y(u8) } }
use a::{b::{self, f as g, S}, E::*};
use self::a::E as F;
fn main() { let _: F = X; let _ = Y(1); println!("{} {} {}", g(), b::f(), S(2).0); }
//> 1 1 2
//// chain-out-of-order
use c::z;
mod c { pub use super::b::y as z; }
mod b { pub use super::a::*; }
mod a { pub fn y() { println!("y"); } }
fn main() { z(); }
//> y
//// glob-cycle
mod a { pub use super::b::*; pub const A: u8 = 1; }
mod b { pub use super::a::*; pub const B: u8 = 2; }
fn main() { println!("{} {}", a::B, b::A); }
//> 2 1
//// glob-through-glob
mod a { pub mod b { pub const X: u8 = 1; } }
use b::*;
use a::*;
fn main() { println!("{}", X); }
//> 1
//// import-cycle
mod a { pub use super::b::X; }
mod b { pub use super::a::X; } //~ E0432
fn main() {}
//// import-of-itself
use self::X; //~ E0432
fn main() {}
//// missing-name
mod a {}
use a::X; //~ E0432
fn main() { X(); }
//// missing-module
use a::X; //~ E0432
fn main() {}
//// missing-module-on-the-way
use a::b::X; //~ E0433
fn main() {}
//// missing-inner-module
mod a {}
use a::b::X; //~ E0432
fn main() {}
//// missing-inner-module-on-the-way
mod a {}
use a::b::c::X; //~ E0433
fn main() {}
//// missing-glob
use a::*; //~ E0432
fn main() { x(); }
//// missing-empty-list
use a::{}; //~ E0432
fn main() {}
//// missing-self
mod a {}
use a::b::{self}; //~ E0432
fn main() {}
//// through-struct
struct S;
use S::X; //~ E0432
fn main() {}
//// through-alias
enum E { A }
type T = E;
use T::A; //~ E0432
fn main() {}
//// glob-of-struct
struct S;
use S::*; //~ E0432
fn main() {}
//// glob-of-trait
trait T {}
use T::*; //~ E0658
fn main() {}
//// glob-of-itself
use self::*; //~ E0432
fn main() {}
//// self-of-function
mod a { pub fn f() {} }
use a::f::{self}; //~ E0432
fn main() {}
//// self-of-struct
mod a { pub struct S; }
use a::S::{self};
fn main() {}
//// self-outside-braces
mod a { pub mod b {} }
use a::b::self; //~ E0429
fn main() {}
//// self-twice
mod a { pub mod b {} }
use a::b::{self, self}; //~ E0252
fn main() {}
//// self-alone
use {self}; //~ ERROR
fn main() {}
//// crate-renamed
use crate as root;
fn f() {}
fn main() { root::f() }
//// crate-unnamed
use crate; //~ ERROR
fn main() {}
//// super-renamed
mod a { use super as up; pub fn g() { up::f() } }
fn f() {}
fn main() {}
//// super-at-root
use super::X; //~ E0433
fn main() {}
//// super-at-root-in-body
fn main() { super::f(); } //~ E0433
//// crate-in-the-middle
mod a {}
use a::crate::X; //~ E0433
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
fn main() { f(); } //~ E0659
//// ambiguous-imported
mod a { pub fn f() {} }
mod b { pub fn f() {} }
mod c { pub use super::a::*; pub use super::b::*; }
use c::f; //~ E0659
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
//> 2
//// glob-shadows-prelude
mod a { pub struct Vec(pub u8); }
use a::*;
fn main() { println!("{}", Vec(1).0); }
//> 1
//// glob-against-crate
mod a { pub mod std { pub struct X; } }
use a::*;
use std::X; //~ E0659
fn main() {}
//// glob-against-outer-block
mod m { pub struct X; }
mod a { pub mod m { pub struct X; } }
fn main() { use a::*;
use m::X; } //~ E0659
//// import-twice
mod a { pub fn f() {} }
use a::f;
use a::f; //~ E0252
fn main() {}
//// import-and-item
mod a { pub fn f() {} }
use a::f;
fn f() {} //~ E0255
fn main() {}
//// import-and-item-apart
mod a { pub fn f() {} }
use a::f;
mod f {}
fn main() {}
//// import-of-own-item
fn f() {}
use self::f; //~ E0255
fn main() {}
//// item-twice
struct S;
struct S; //~ E0428
fn main() {}
//// function-and-constructor
fn S() {}
struct S(); //~ E0428
fn main() {}
//// variant-twice
enum E { A,
A } //~ E0428
fn main() {}
//// trait-member-twice
trait T { fn f();
fn f(); } //~ E0428
fn main() {}
//// underscores
const _: u8 = 1;
const _: u8 = 2;
mod a { pub trait T { fn m(&self) { println!("m") } } impl T for u8 {} }
use a::T as _;
use a::T as _;
fn main() { 1u8.m() }
//> m
//// unnamed-trait-through-glob
mod a { pub trait T { fn m(&self) {} } impl T for u8 {} }
mod b { pub use super::a::T as _; }
use b::*;
fn main() { 1u8.m() }
//// trait-out-of-scope
mod a { pub trait T { fn m(&self) {} } impl T for u8 {} }
fn main() { 1u8.m() } //~ E0599
//// trait-shadowed-in-glob
mod a { pub trait T { fn m(&self) {} } impl T for u8 {} }
use a::*;
struct T;
fn main() { 1u8.m() } //~ E0599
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
extern crate nothing; //~ E0463
fn main() {}
//// extern-twice
extern crate core;
extern crate std as core; //~ E0259
fn main() {}
//// extern-and-item
extern crate core;
mod core {} //~ E0260
fn main() {}
//// extern-and-import
extern crate core;
use std::mem as core; //~ E0254
fn main() {}
//// alloc-undeclared
use alloc::vec::Vec; //~ E0433
fn main() {}
//// global-path
mod a { pub fn f() {} }
fn main() { ::std::mem::drop(1);
::a::f(); } //~ E0433
//// std-is-not-in-root
use crate::std::mem; //~ E0432
fn main() {}
//// missing-in-std
use std::nothing; //~ E0432
fn main() {}
//// missing-in-std-body
fn main() { std::mem::nothing(); } //~ E0425
//// same-name-as-crate
use std;
use core as std2;
mod a { use core; }
fn main() {}
//// macro-import
mod a { macro_rules! m { () => { 1 } } pub(crate) use m; }
use a::m as n;
fn main() { println!("{}", n!()); }
//> 1
//// macro-reexport
macro_rules! m { () => {} }
pub use m as n; //~ E0364
fn main() {}
//// macro-exported
mod a { #[macro_export] macro_rules! m { () => {} } }
mod b { use crate::m; m!(); }
fn main() {}
//// macro-from-std
use std::println as say;
fn main() { say!("hi"); }
//> hi
//// import-in-block
fn main() { use std::cmp::Ordering::*; let x = Less; { use self::a::f; f(); } if let Less = x { println!("less"); } }
mod a { pub fn f() {} }
//> less
//// import-of-variable
fn main() { let x = 1;
use x as y; } //~ E0432
//// main-imported
mod a { pub fn go() { println!("go"); } }
use a::go as main; // fn main
//> go
//// main-missing
fn f() {}
fn g() {}  //~ E0601
//// self may end a longer path within braces
use std::{collections::btree_map::self as tree, fmt::self};
fn show(_: &dyn fmt::Debug, _: Option<tree::Keys<u8, u8>>) {}
fn main() {}
//// an import of a macro may mean the attribute of that name
macro_rules! warn { () => {} }
macro_rules! path { () => {} }
pub(crate) use warn; //~ E0659
use path as route; //~ E0659
fn main() {}
//// but a call of it may not, nor an import of anything else
macro_rules! warn { () => { 1 } }
macro_rules! caution { () => { 2 } }
mod log { pub(crate) use caution as warn; }
mod path {}
use path as route;
fn main() { println!("{}", warn!() + log::warn!()); }
//> 3
