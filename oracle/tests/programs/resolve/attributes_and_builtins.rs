// Attributes and built-in macros that real crates use.
//// aliases for a search
#![doc(html_root_url = "docs", test(attr(deny(warnings))))]
#[doc(alias = "nib")]
#[doc(alias("biro", "quill"), hidden)]
struct Pen { #[doc(alias = "size")] width: u8 }
fn main() { println!("{}", Pen { width: 1 }.width); }
//> 1
//// a module that shares its name with a macro
use std::env;
fn main() { let _ = env::var::<&str>; }
//// the first arm that holds is selected
cfg_select! { windows => { const OS: u8 = 1; } unix => { const OS: u8 = 2; } _ => { const OS: u8 = 3; } }
fn main() { println!("{OS} {}", cfg_select! { target_endian = "big" => "big", _ => "little" }); }
//> 2 little
//// no arm holds
cfg_select! { windows => {} } //~ ERROR
fn main() {}
//// a file's name has a type
fn main() { let _: u8 = file!(); } //~ E0308
//// a file's name has no value
//@ not-run: the value of `file!`
fn main() { println!("{}", file!()); }
//// a file's name cannot be joined
//@ unsupported: `file!` where its text is needed
fn main() { let _ = concat!(file!(), ":"); }
//// a receiver that names its own type decides the elided lifetime
use std::pin::Pin;
struct Cell<T>(T);
impl<T> Cell<T> { fn get(self: Pin<&Cell<T>>, _: &u8) -> &T { &self.get_ref().0 } }
fn main() {}
//// a missing comma before a base is one error
#[derive(Default)]
struct Tray { cups: u8, lids: u8 }
fn main() {
    let _ = Tray { //~ E0063
        cups: 5
        ..Default::default()
    };
}
//// a range for a number is an error when no field is missing
struct Tray { cups: u8 }
fn main() { let _ = Tray { cups: 1..2 }; } //~ E0308
//// a backtrace that is switched off
const NONE: std::backtrace::Backtrace = std::backtrace::Backtrace::disabled();
fn main() { println!("{NONE} {NONE:?}"); }
//> disabled backtrace <disabled>
//// the impls of a sealed trait
use std::{ffi::OsStr, io::IsTerminal, os::unix::ffi::OsStrExt};
fn unused(name: &OsStr) -> bool { name.as_bytes().is_empty() || std::io::stdin().is_terminal() }
fn main() {}
//// a member of a box that is documented with its contents
fn unused(any: Box<dyn std::any::Any>) -> bool { any.downcast::<u8>().is_ok() && Box::<[u8]>::new_uninit_slice(1).is_empty() }
fn main() {}
//// an unstable alias in a stable signature
fn unused(error: std::io::Error) -> Option<i32> { error.raw_os_error() }
fn main() {}
//// local_inner_macros looks for the macros that it calls in the crate's root
#[macro_export(local_inner_macros)]
macro_rules! outer { ($given:ident) => { (inner!(), $given!()) } }
#[macro_export]
macro_rules! inner { () => { "root" } }
fn main() {
    macro_rules! inner { () => { "local" } }
    println!("{:?}", outer!(inner));
}
//> ("root", "local")
//// and so does not find the prelude's
#[macro_export(local_inner_macros)]
macro_rules! list { () => { vec![1] } } //~ E0433
fn main() { list!(); }
//// the features that every x86-64 processor has
#![doc(issue_tracker_base_url = "issues/")]
fn main() { println!("{} {}", cfg!(target_feature = "sse2"), cfg!(target_feature = "avx2")); }
//> true false
//// a forbidden group, and the lints of tools, may be lowered
#![forbid(nonstandard_style, missing_docs, clippy::all)]
#![allow(clippy::all, unused)]
//! A crate.
#[allow(non_snake_case)]
fn main() {}
//// a forbidden lint may not be lowered
#![forbid(dead_code)]
#[allow(dead_code)] //~ E0453
fn main() {}
//// deprecated in the impl of a trait is a matter for a lint
#![allow(useless_deprecated)]
struct Pen;
impl Clone for Pen { #[deprecated] fn clone(&self) -> Pen { Pen } }
fn main() {}
//// the documentation of a crate may be computed
#![doc = concat!("Version ", 1)]
fn main() {}
//// by a macro that exists
#![doc = nothing!()] //~ ERROR
fn main() {}
