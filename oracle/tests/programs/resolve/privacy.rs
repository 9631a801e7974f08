//// function
mod a { fn f() {} }
fn main() { a::f(); } //~ E0603
//// module-on-the-way
mod a { mod b { pub fn f() {} } }
fn main() { a::b::f(); } //~ E0603
//// import
mod a { fn f() {} }
use a::f; //~ E0603
fn main() { f(); }
//// private-import
mod a { use std::mem::drop as d; }
fn main() { a::d(1); } //~ E0603
//// private-glob
mod a { use super::b::*; }
mod b { pub fn f() {} }
fn main() { a::f(); } //~ E0603
//// glob-skips-private
mod a { fn f() {} }
use a::*;
fn main() { f(); } //~ E0425
//// child-sees-private
fn f() {}
use std::mem::swap;
mod a { use super::*; fn g() { f(); swap(&mut 1, &mut 2); } }
fn main() {}
//// constructor-by-path
mod a { pub struct S(u8); }
fn main() { a::S(1); } //~ E0603
//// constructor-imported
mod a { pub struct S(u8); }
use a::S;
fn main() { S(1); } //~ E0423
//// constructor-in-pattern
mod a { pub struct S(u8); }
use a::S;
fn f(s: S) { let S(_) = s; } //~ E0532
fn main() {}
//// constructor-in-pattern-by-path
mod a { pub struct S(u8); }
fn f(s: a::S) { let a::S(_) = s; } //~ E0603
fn main() {}
//// one-namespace-is-enough
mod a { pub fn x() {} mod x {} }
use a::x;
fn main() { x(); }
//// reexport-value
mod a { fn f() {} pub mod b {
pub use super::f; } } //~ E0364
fn main() {}
//// reexport-type
mod a { mod m {} pub mod b {
pub use super::m; } } //~ E0365
fn main() {}
//// reexport-unit-struct
mod a { pub(crate) struct S; }
pub use a::S; //~ E0364
fn main() {}
//// reexport-variant
enum E { A }
pub use E::A; //~ E0364
fn main() {}
//// reexport-glob
mod a { pub(crate) fn f() {} }
pub use a::*;
fn main() {}
//// reexport-from-private-module
mod a { mod b { pub fn f() {} } pub use self::b::f; }
fn main() { a::f() }
//// restricted
mod a { pub mod b { pub(super) fn f() {} pub(in crate::a) fn g() {} pub(crate) fn h() {} pub(self) fn i() {} } fn t() { b::f(); b::g(); } }
fn main() { a::b::h();
a::b::g(); } //~ E0603
//// restricted-to-stranger
mod a {}
mod b { pub(in crate::a) fn f() {} } //~ E0742
fn main() {}
//// restricted-to-later-stranger
mod b { pub(in crate::a) fn f() {} } //~ E0433
mod a {}
fn main() {}
//// restricted-to-enum
enum E {}
pub(in crate::E) fn f() {} //~ E0577
fn main() {}
//// restricted-relative
mod a { pub(in a) fn f() {} } //~ ERROR
fn main() {}
//// restricted-above-root
pub(super) fn f() {} //~ E0433
fn main() {}
//// item-in-block
fn main() { mod a { pub fn f() { super::g() } fn h() {} } a::f();
a::h(); } //~ E0603
fn g() {}
//// error-leaves-types-checked
mod a { fn f() {} }
fn main() { a::f(); } //~ E0603
fn g() -> u8 { true } //~ E0308
//// an opaque type is as private as its bounds
mod store {
    trait Secret {}
    struct Key;
    impl Secret for u8 {}
    pub fn by_trait() -> impl Secret { 1u8 }
    pub fn by_item() -> impl Iterator<Item = Key> { std::iter::empty() }
    pub fn hidden() -> impl Sized { Key }
}
fn first() { store::by_trait(); } //~ ERROR
fn second() { store::by_item(); } //~ ERROR
fn main() { store::hidden(); }

//// a module cannot export itself further than it is declared
pub mod open { pub use self::{self as again}; }
mod closed { pub use self::{self as again}; } //~ E0365
fn main() {}
