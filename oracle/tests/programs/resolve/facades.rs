// `core` and `alloc` show only a part of the library, under whatever name a program gives them.
//// alias use
//@ verdict: unsupported
//@ edition: 2018
use core as base;
fn main() { base::panic!(5); }
//// alias extern
//@ verdict: unsupported
//@ edition: 2018
extern crate core as base;
fn main() { base::panic!(5); }
//// alias self
//@ verdict: unsupported
//@ edition: 2018
use core::{self as base};
use base::panic;
fn main() { panic!(5); }
//// via module
//@ verdict: unsupported
//@ edition: 2018
mod m { pub use core; }
fn main() { m::core::panic!(5); }
//// hosted alias
//@ verdict: unsupported
use core as base;
fn main() { base::println!("x"); }
//// hosted import
//@ verdict: unsupported
use core::println as say;
fn main() { say!("x"); }
//// hosted module
//@ verdict: unsupported
mod m { pub use core; }
fn main() { m::core::println!("x"); }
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
//@ verdict: unsupported
extern crate alloc as heap;
fn main() { heap::println!("x"); }
//// alloc import
//@ verdict: unsupported
extern crate alloc;
use alloc::assert as sure;
fn main() { sure!(true); }
//// old assert
//@ edition: 2018
fn main() { assert!(true, 5); }
//// old core assert
//@ edition: 2018
fn main() { core::assert!(true, 5); core::debug_assert!(true, 5); }
//// macro use core
//@ verdict: unsupported
//@ edition: 2018
#[macro_use] extern crate core;
fn main() { panic!(5); }
//// via self
//@ verdict: unsupported
extern crate core;
fn main() { self::core::println!("x"); let _ = crate::core::vec![1]; }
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
//@ verdict: unsupported
use std::prelude::v1::println as say;
fn main() { say!("x"); }
//// prelude macro unused
//@ verdict: unsupported
use std::prelude::rust_2021::vec;
fn main() { }
//// prelude derive unused
//@ verdict: unsupported
use core::prelude::v1::Debug;
fn main() { }
//// prelude macro path
//@ verdict: unsupported
fn main() { std::prelude::v1::assert!(true); }
//// hidden macro
//@ verdict: unsupported
fn main() { std::__panic!("x"); }
//// hidden macro bare
//@ verdict: unsupported
fn main() { __panic!("x"); }
//// hidden macro import
//@ verdict: unsupported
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
//@ verdict: unsupported
use core::*; use std::*;
fn main() { let _ = mem::size_of::<u8>(); }
//// two globs fmt
//@ verdict: unsupported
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
//@ verdict: unsupported
mod m { pub use ::std as core; }
use m::*;
use core::mem;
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
