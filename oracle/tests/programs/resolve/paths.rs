//// missing-value
fn main() { x; }
//// missing-type
fn f(_: X) {}
fn main() {}
//// missing-trait
impl X for u8 {}
fn main() {}
//// missing-struct
fn main() { X {}; }
//// missing-tuple-pattern
fn main() { let X(_) = 1; }
//// missing-unit-pattern
mod a {}
fn main() { let a::X = 1; }
//// missing-module
fn main() { a::f(); }
//// missing-in-module
mod a {}
fn f(_: a::X) {
a::g(); }
fn main() {}
//// function-as-type
fn g() {}
fn f(_: g) {}
fn main() {}
//// variable-as-type
fn main() { let x = 1; let _: x; }
//// variant-as-type
enum E { A }
fn f(_: E::A) {}
fn main() {}
//// module-as-type
mod a {}
fn f(_: a) {}
fn main() {}
//// module-as-value
mod a {}
fn main() { a; }
//// struct-as-value
struct S { a: u8 }
fn main() { S; }
//// struct-as-function
struct S { a: u8 }
fn main() { S(1); }
//// struct-variant-as-value
enum E { A { a: u8 } }
fn main() { E::A; }
//// imported-struct-variant-as-value
enum E { A { a: u8 } }
use E::A;
fn main() { A; }
//// struct-variant-as-tuple-pattern
enum E { A { a: u8 } }
fn f(e: E) { let E::A(_) = e; }
fn main() {}
//// imported-struct-variant-as-tuple-pattern
enum E { A { a: u8 } }
use E::A;
fn f(e: E) { let A(_) = e; }
fn main() {}
//// imported-struct-variant-as-binding
enum E { A { a: u8 } }
use E::A;
fn f(e: E) { let A = e; }
fn main() {}
//// struct-variant-as-unit-pattern
enum E { A { a: u8 } }
fn f(e: E) { let E::A = e; }
fn main() {}
//// tuple-variant-as-unit-pattern
enum E { A(u8) }
fn f(e: E) { let E::A = e; }
fn main() {}
//// unit-variant-as-tuple-pattern
enum E { A }
fn f(e: E) { let E::A() = e; }
fn main() {}
//// function-as-tuple-pattern
fn g() {}
fn main() { let g() = 1; }
//// static-as-pattern
static X: u8 = 1;
fn main() { let self::X = 1; }
//// enum-as-literal
enum E { A }
fn main() { E {}; }
//// parameter-as-literal
fn f<T>() { T {}; }
fn main() {}
//// primitive-as-literal
fn main() { u8 {}; }
//// primitive-as-value
fn main() { u8; }
//// macro-as-value
fn main() { println; }
//// own-macro-as-value
macro_rules! m { () => {} }
fn main() { m; }
//// derive-as-trait
fn f<T: Debug>() {}
fn main() {}
//// derive-as-type
fn f(_: Hash) {}
fn main() {}
//// struct-as-trait
struct S;
fn f<T: S>() {}
fn main() {}
//// alias-as-trait
type A = u8;
impl A for u8 {}
fn main() {}
//// self-as-trait
trait T { fn f<U: Self>() {} }
fn main() {}
//// qualified-by-struct
struct S;
fn f(_: <u8 as S>::X) {}
fn main() {}
//// qualified-by-missing
fn f(_: <u8 as X>::Y) {}
fn main() {}
//// qualified-missing-member
trait T {}
fn f<U: T>(_: <U as T>::Y) {}
fn main() {}
//// qualified-wrong-namespace
trait T { fn Y(); }
fn f<U: T>(_: <U as T>::Y) {}
fn main() {}
//// associated-as-trait
trait T { type A; }
fn f<U: T, V: U::A>() {}
fn main() {}
//// self-value-missing
struct S;
impl S { fn f() { self; } }
fn main() {}
//// self-type-missing
fn f(_: Self) {}
fn main() {}
//// self-constructor-missing
fn main() { Self; }
//// self-path-missing
fn main() { Self::f(); }
//// self-literal-missing
fn main() { Self {}; }
//// self-constructor-in-trait
trait T { fn f() { Self; } }
fn main() {}
//// self-in-definitions
struct L(Option<Box<Self>>);
enum E { A(Box<Self>), B }
impl L { fn new() -> Self { Self(None) } }
fn main() {}
//// module-named-as-primitive
mod u8 { pub fn f() -> u8 { u8::MAX } }
fn main() { let x: u8 = u8::f(); println!("{} {}", x, u8::MIN); }
//// type-named-as-primitive
struct u8;
fn main() { let _: u8 = u8; }
//// module-hides-outer-names
fn g() {}
mod a { fn f() { g(); } }
fn main() {}
//// block-items
fn main() { f(); fn f() { println!("{}", g()); } fn g() -> u8 { 1 } { fn g() -> u8 { 2 } println!("{}", g()); } }
//// block-item-out-of-scope
fn main() { { fn g() {} }
g(); }
//// variable-against-item
fn main() { let f = || 1; fn g() -> u8 { 0 } let g = || 3; { fn f() -> u8 { 2 } println!("{} {}", f(), g()); } }
//// field-as-variable
struct S { a: u8 }
impl S { fn f(&self) -> u8 { a } }
fn main() {}
//// other-bodies-are-checked
fn f() { x; }
fn g() -> u8 { true }
fn main() {}
