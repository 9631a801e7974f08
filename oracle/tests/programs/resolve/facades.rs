// `core` and `alloc` show only a part of the library, under whatever name a program gives them.
//// alias use
//@ edition: 2018
use core as base;
fn main() { base::panic!(5); } //~ E0308
//// alias extern
//@ edition: 2018
extern crate core as base;
fn main() { base::panic!(5); } //~ E0308
//// alias self
//@ edition: 2018
use core::{self as base};
use base::panic;
fn main() { panic!(5); } //~ E0308
//// via module
//@ edition: 2018
mod m { pub use core; }
fn main() { m::core::panic!(5); } //~ E0308
//// hosted alias
use core as base;
fn main() { base::println!("x"); } //~ E0433
//// hosted import
use core::println as say; //~ E0432
fn main() { say!("x"); }
//// hosted module
mod m { pub use core; }
fn main() { m::core::println!("x"); } //~ E0433
//// item alias
use core as base;
fn main() { let _ = base::string::String::new(); } //~ E0433
//// item extern
extern crate core as base;
fn main() { let _: base::vec::Vec<u8>; } //~ E0433
//// item glob
use core::*;
fn main() { let _ = boxed::Box::new(1); } //~ E0433
//// alloc alias
extern crate alloc as heap;
fn main() { let _ = heap::mem::size_of::<u8>(); } //~ E0433
//// alloc macro
extern crate alloc as heap;
fn main() { heap::println!("x"); } //~ E0433
//// alloc import
extern crate alloc;
use alloc::assert as sure; //~ E0432
fn main() { sure!(true); }
//// old assert
//@ edition: 2018
fn main() { assert!(true, 5); }
//// old core assert
//@ edition: 2018
fn main() { core::assert!(true, 5); core::debug_assert!(true, 5); }
//// macro use core
//@ edition: 2018
#[macro_use] extern crate core;
fn main() { panic!(5); } //~ E0308
//// via self
extern crate core;
fn main() { self::core::println!("x"); let _ = crate::core::vec![1]; } //~ E0433
//// via self item
extern crate core;
fn main() { let _: self::core::string::String; } //~ E0433
//// core ok
use core::{fmt, mem::size_of};
fn main() { let _: Option<&dyn fmt::Debug> = None; core::assert!(size_of::<u8>() == 1); }
//// core fmt format
fn main() { let _ = core::fmt::format(format_args!("x")); } //~ E0425
//// core module alias
use core::borrow as b;
fn main() { let _: b::Cow<str>; } //~ E0425
//// core module glob
use core::sync::*;
fn main() { let _: Arc<u8>; } //~ E0425
//// prelude macro
use std::prelude::v1::println as say;
fn main() { say!("x"); }
//> x
//// prelude macro unused
use std::prelude::rust_2021::vec;
fn main() { }
//// prelude derive unused
use core::prelude::v1::Debug;
fn main() { }
//// prelude macro path
fn main() { std::prelude::v1::assert!(true); }
//// hidden macro
//@ unsupported: `__panic!`, which is unstable
fn main() { std::__panic!("x"); }
//// hidden macro bare
fn main() { __panic!("x"); } //~ ERROR
//// hidden macro import
//@ unsupported: `__panic!`, which is unstable
use std::__panic;
fn main() { }
//// core glob panic
//@ exit: 101
use core::*;
fn main() { panic!("x"); }
//// core prelude panic
//@ exit: 101
use core::prelude::v1::*;
fn main() { let _ = String::new(); panic!("x"); }
//// two globs modules
use core::*; use std::*;
fn main() { let _ = mem::size_of::<u8>(); }
//// two globs fmt
//@ unsupported: `fmt`, which two globs bring in, the first from another crate
use core::*; use std::*;
fn main() { let _: fmt::Error; }
//// two globs items
use core::fmt::*; use std::fmt::*;
fn main() { let _: Error; let _ = format(format_args!("")); }
//// glob then path
use core::*;
fn main() { let _ = fmt::format(format_args!("")); } //~ E0425
//// variants
use core::option::Option::*; use core::cmp::Ordering::{self, *};
fn main() { let _: Ordering = Less; let _ = core::option::Option::Some(1); let _ = core::u8::MAX + core::primitive::u8::MIN;  }
//// alloc good
extern crate alloc;
use alloc::{vec, vec::Vec, string::ToString, fmt::Debug, slice, str::FromStr, borrow::Cow};
#[derive(alloc::fmt::Debug)] struct S;
fn main() { let v: Vec<u8> = vec![1]; println!("{}", alloc::format!("{:?}", v)); }
//> [1]
//// std named core
extern crate std as core;
fn main() { let _ = core::string::String::new(); core::println!("x"); }
//> x
//// core named std
extern crate core as std;
fn main() { let _ = std::string::String::new(); } //~ E0433
//// glob hides crate
mod m { pub use ::std as core; }
use m::*;
use core::mem; //~ E0659
fn main() { }
//// core 2015
//@ edition: 2015
extern crate core;
use core::string::String; //~ E0432
fn main() { }
//// core 2015 global
//@ edition: 2015
extern crate core as c;
fn main() { let _ = ::c::mem::size_of::<u8>(); let _: ::c::rc::Rc<u8>; } //~ E0433
//// trait via glob
mod m { pub use core::fmt::*; }
use m::*;
fn main() { let mut s = String::new(); s.write_str("a").unwrap(); }
//// default through core alias
//@ spec: rfc3681+rustc-quirks
use core as c;
struct S { a: c::option::Option<u8> = c::option::Option::None, n: usize = c::mem::size_of::<u32>() }
fn main() { let s = S { .. }; println!("{:?} {}", s.a, s.n); }
//> None 4
//// derive through core alias
//@ spec: rfc3681+rustc-quirks
use core as c;
#[derive(c::default::Default, ::core::fmt::Debug)]
struct S { a: u8 = 4 }
fn main() { println!("{:?}", S::default()); }
//> S { a: 4 }
//// derive through alloc
//@ spec: rfc3681+rustc-quirks
extern crate alloc;
#[derive(alloc::default::Default)] //~ E0433
struct S { a: u8 = 4 }
fn main() { }
//// derive renamed
//@ spec: rfc3681+rustc-quirks
use core::default::Default as D;
#[derive(D, Debug)]
struct S { a: u8 = 4 }
fn main() { println!("{:?}", <S as D>::default()); }
//> S { a: 4 }
//// derive with local core module
//@ spec: rfc3681+rustc-quirks
mod core {} mod std {}
#[derive(Default, Debug)]
struct S { a: u8 = 4 }
fn main() { println!("{:?}", S::default()); }
//> S { a: 4 }
//// derive with core replaced
//@ spec: rfc3681+rustc-quirks
extern crate self as core;
#[derive(Default)]
struct S { a: u8 = 4 }
fn main() { }
//// derive with core as alloc
//@ spec: rfc3681+rustc-quirks
extern crate alloc as core;
#[derive(Default)]
struct S { a: u8 = 4 }
fn main() { }
//// println with std replaced
extern crate self as std;
fn main() { println!("x"); }
//> x
//// alloc in a module only
mod m { extern crate alloc; pub fn f() -> alloc::string::String { alloc::string::String::new() } }
fn main() { let _ = alloc::string::String::new(); } //~ E0433
//// alloc macro undeclared
fn main() { let _ = alloc::vec![1]; } //~ E0433
//// alloc macro from child
extern crate alloc;
mod m { pub fn f() { let _ = alloc::vec![1]; } }
fn main() { m::f() }
//// alias macro from child
extern crate core as base;
mod m { pub fn f() { base::assert!(true); } }
fn main() { m::f() }
//// hosted macro from child through replaced std
extern crate core as std;
mod m { pub fn f() { std::println!("x"); } } //~ E0433
fn main() { m::f() }
//// core macro from child through replaced core
extern crate std as core;
mod m { pub fn f() { core::println!("x"); } }
fn main() { m::f() }
//> x
//// global macro through replaced crate
extern crate self as core;
fn main() { ::core::assert!(true); } //~ E0433
//// core trait method
fn main() { let _ = <u8 as core::string::ToString>::to_string(&1); } //~ E0433
//// core type relative
fn main() { let _ = core::primitive::str::to_owned("a"); let _ = core::char::from_u32(1); }
//// core f32
fn main() { let _ = core::f64::consts::PI; let _ = core::f32::EPSILON; }
//// core pattern
fn main() { let core::borrow::Cow::Borrowed(_) = std::borrow::Cow::Borrowed("a") else { return }; } //~ E0433
//// core in visibility
pub(in core::mem) struct S; //~ ERROR
fn main() {}
//// core empty list
use core::string::{}; //~ E0432
fn main() {}
//// core self list
use core::vec::{self}; //~ E0432
fn main() {}
//// core glob of hosted
use core::collections::*; //~ E0432
fn main() {}
//// glob of core shadowed by local
use core::*;
mod string { pub struct String; }
fn main() { let _ = string::String; }
//// two globs one hosted name
mod a { pub mod vec { pub struct V; } }
use a::*; use core::*;
fn main() { let _ = vec::V; }
//// glob of core with own println
mod a { macro_rules! say { () => {} } pub(crate) use say as dbg2; }
use a::*; use core::*;
fn main() { dbg2!(); println!("x"); let _ = vec![1]; }
//> x
//// glob trait from alloc
extern crate alloc;
use alloc::borrow::*;
fn main() { let s = String::new(); let _: &str = s.borrow(); }
//// glob trait not in alloc
extern crate alloc;
use alloc::str::*;
fn main() { let _ = u8::from_str("1"); }
//// hash in core
fn main() { let _ = core::hash::DefaultHasher::new(); } //~ E0433
//// panic module in core
fn main() { let _ = core::panic::catch_unwind(|| 1); } //~ E0425
//// time in core
fn main() { let _ = core::time::Duration::from_secs(1); }
//// error in core
#[derive(Debug)] struct E; impl core::fmt::Display for E { fn fmt(&self, _: &mut core::fmt::Formatter) -> core::fmt::Result { Ok(()) } } impl core::error::Error for E {}
fn main() {}
//// dollar crate reexport
pub use core as c;
macro_rules! m { () => { $crate::c::string::String::new() } } //~ E0433
fn main() { let _ = m!(); }
//// replaced crate declared later
mod m { pub fn f() { std::println!("x"); } } //~ E0433
fn main() { m::f() }
extern crate core as std;
//// replaced crate declared later at the root
fn main() { ::std::println!("x"); } //~ E0433
extern crate core as std;
//// alias declared later
mod m { pub fn f() { base::assert!(true); } }
fn main() { m::f() }
extern crate core as base;
//// alias under a false cfg
mod m { pub fn f() { base::assert!(true); } } //~ E0433
fn main() { m::f() }
#[cfg(any())] extern crate core as base;
//// alias in a block
fn main() { extern crate core as base; mod m { pub fn f() { base::assert!(true); } } } //~ E0433
//// alias from a child in 2015
//@ edition: 2015
extern crate core as base;
mod m { pub fn f() { base::assert!(true); } }
fn main() { m::f() }
//// replaced std in 2015
//@ edition: 2015
extern crate core as std; //~ E0259
fn main() { }
//// own macro through self alias
extern crate self as me;
#[macro_export] macro_rules! two { () => { 2 } }
mod m { pub fn f() -> u8 { me::two!() + ::me::two!() } }
fn main() { println!("{}", m::f()) }
//> 4
