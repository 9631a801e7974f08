// Macros and items are looked up in one module graph, which grows while macros are expanded.
//// two globs offer different macros
mod metric { macro_rules! km { () => { "km" } } pub(crate) use km as unit; }
mod imperial { macro_rules! mile { () => { "mi" } } pub(crate) use mile as unit; }
use imperial::*;
use metric::*;
fn main() { let _ = unit!(); } //~ E0659
//// two globs offer the same macro
mod base { macro_rules! one { () => { 1 } } pub(crate) use one; }
mod left { pub(crate) use crate::base::one; }
use base::*;
use left::*;
fn main() { println!("{}", one!()); }
//> 1
//// a named import hides the macros of two globs
mod a { macro_rules! x { () => { 1 } } pub(crate) use x as pick; }
mod b { macro_rules! y { () => { 2 } } pub(crate) use y as pick; }
use a::*;
use b::*;
use b::pick;
fn main() { println!("{}", pick!()); }
//> 2
//// two globs make a macro's path ambiguous
mod a { pub mod inner { macro_rules! x { () => {} } pub(crate) use x; } }
mod b { pub mod inner {} }
use a::*;
use b::*;
inner::x!(); //~ E0659
fn main() {}
//// a call waits for the module that a later call writes
late::make!(Pen);
macro_rules! tools { () => { mod late { macro_rules! make { ($n:ident) => { #[derive(Debug)] struct $n; } } pub(crate) use make; } } }
tools!();
fn main() { println!("{:?}", Pen); }
//> Pen
//// calls wait for one another in a chain
third!();
second!();
macro_rules! first { () => { macro_rules! s { () => { macro_rules! t { () => { const N: u8 = 3; } } use t as third; } } use s as second; } }
first!();
fn main() { println!("{N}"); }
//> 3
//// a waiting call defines a macro for those after it
m::define!();
defined!();
macro_rules! module { () => { mod m { macro_rules! define { () => { macro_rules! defined { () => { const K: u8 = 9; } } } } pub(crate) use define; } } }
module!();
fn main() { println!("{K}"); }
//> 9
//// a module that a macro writes hides that of a glob, within a path
mod old { pub mod v { macro_rules! get { () => { const WHICH: u8 = 1; } } pub(crate) use get; } }
api::v::get!();
mod api {
    pub use crate::old::*;
    macro_rules! fresh { () => { pub mod v { macro_rules! get { () => { const WHICH: u8 = 2; } } pub(crate) use get; } } }
    fresh!();
}
fn main() { println!("{WHICH}"); }
//> 2
//// an import in a block comes after the call
mod tools { macro_rules! twice { ($e:expr) => { $e * 2 } } pub(crate) use twice; }
fn main() {
    { println!("{}", twice!(4)); }
    use tools::twice;
}
//> 8
//// a statement macro writes the import that an earlier one needs
mod tools { macro_rules! seven { () => { 7 } } pub(crate) use seven; }
macro_rules! bring { () => { use crate::tools::seven; } }
fn main() {
    println!("{}", seven!());
    bring!();
}
//> 7
//// a private import of a macro
mod tools { macro_rules! hidden { () => {} } use hidden as quiet; }
tools::quiet!(); //~ E0603
fn main() {}
//// a macro visible in an outer module
mod outer {
    pub mod inner { macro_rules! m { () => { 5 } } pub(in crate::outer) use m; }
    pub fn five() -> u8 { inner::m!() }
}
fn main() { println!("{}", outer::five()); }
//> 5
//// a glob may not hide a macro of the prelude
mod mine { macro_rules! v { () => { 0 } } pub(crate) use v as vec; }
use mine::*;
fn main() { let _ = vec![]; } //~ E0659
//// a named import may hide a macro of the prelude
mod mine { macro_rules! v { () => { 0 } } pub(crate) use v as vec; }
use mine::vec;
fn main() { println!("{}", vec![]); }
//> 0
//// an expansion may not hide a written macro
macro_rules! level { () => { 1 } }
macro_rules! again { () => { macro_rules! level { () => { 2 } } } }
again!();
fn main() { let _ = level!(); } //~ E0659
//// an expansion may hide one for its own calls
macro_rules! level { () => { 1 } }
macro_rules! again { () => { macro_rules! level { () => { 2 } } println!("{}", level!()); } }
fn main() { again!(); }
//> 2
//// a textual macro against an import in an inner block
macro_rules! m { () => { 1 } }
mod other { macro_rules! n { () => { 2 } } pub(crate) use n; }
fn main() {
    use other::n as m;
    let _ = m!(); //~ E0659
}
//// a textual macro hides an import of its own module
mod other { macro_rules! n { () => { 2 } } pub(crate) use n; }
use other::n as m;
macro_rules! m { () => { 1 } }
fn main() { println!("{}", m!()); }
//> 1
//// a failed import is the only error
use nowhere::gone; //~ E0432
fn main() { gone!(); }
//// a macro is missing from its module
mod empty {}
fn main() { empty::gone!(); } //~ E0433
//// a derive is not called with a bang
fn main() { Debug!(); } //~ ERROR
//// a macro of a derive's name does not hide it
macro_rules! Clone { () => { 4 } }
#[derive(Clone)]
struct Pen;
fn main() { let _ = Pen.clone(); println!("{}", Clone!()); }
//> 4
//// a derive from a macro's import
macro_rules! bring { () => { use std::fmt::Debug as Shown; } }
#[derive(Shown)]
struct Pen;
bring!();
fn main() { println!("{:?}", Pen); }
//> Pen
//// a library macro after an import of its module
use std::ptr;
fn main() { let depth = 4; println!("{}", unsafe { *ptr::addr_of!(depth) }); }
//> 4
//// the old panic of core takes text
//@ edition: 2018
fn main() { let why = "late"; if why.is_empty() { core::panic!(why) } println!("{why}"); }
//> late
//// a doc comment is quoted as a raw string
macro_rules! show { ($(#[$m:meta])*) => { $(println!("{}", stringify!($m));)* }; }
fn main() {
    show!(
        /// a note
        /// a "quoted"# one
    );
}
//> doc = r" a note"
//> doc = r##" a "quoted"# one"##
//// an item and a statement are quoted as their tokens
macro_rules! quote { ($it:item $s:stmt) => { println!("{} | {}", stringify!($it), stringify!($s)) } }
fn main() { quote!(pub(crate) struct Fan { speed:u8 } let x = f(1 , 2)); }
//> pub(crate) struct Fan { speed:u8 } | let x = f(1, 2)
//// a feature under a false cfg_attr is nothing
#![cfg_attr(docsrs, feature(doc_cfg))]
#![crate_name = "named"]
fn main() { println!("{}", module_path!()); }
//> named
//// no_std takes the prelude of core
#![no_std]
extern crate std;
fn main() { let _ = String::new(); } //~ E0433
//// no_std has no printing macro
#![no_std]
extern crate std;
fn main() { println!("x"); } //~ ERROR
//// no_std with alloc
#![no_std]
extern crate alloc;
extern crate std as host;
use alloc::{string::ToString, vec};
fn main() { host::println!("{:?}", vec![1.to_string()]); }
//> ["1"]
//// no_std hides the crate std
#![no_std]
extern crate std as host;
fn main() { let _ = std::mem::size_of::<u8>(); } //~ E0433
//// no_std in 2015 has core at its root
//@ edition: 2015
#![no_std]
#[macro_use] extern crate std;
use core::cmp::max;
fn main() { println!("{}", max(1, 2)); }
//> 2
//// a C string is no pattern
fn main() { let c"a" = c"a" else { return }; } //~ ERROR
//// a C string holds no null
fn main() { let _ = c"a\0b"; } //~ ERROR
//// a C string has its own type
fn main() { let _: &str = c"a"; } //~ E0308
