//// missing-value
fn main() { x; } //~ E0425
//// missing-type
fn f(_: X) {} //~ E0425
fn main() {}
//// missing-trait
impl X for u8 {} //~ E0405
fn main() {}
//// missing-struct
fn main() { X {}; } //~ E0422
//// missing-tuple-pattern
fn main() { let X(_) = 1; } //~ E0531
//// missing-unit-pattern
mod a {}
fn main() { let a::X = 1; } //~ E0531
//// missing-module
fn main() { a::f(); } //~ E0433
//// missing-in-module
mod a {}
fn f(_: a::X) { //~ E0425
a::g(); } //~ E0425
fn main() {}
//// function-as-type
fn g() {}
fn f(_: g) {} //~ E0573
fn main() {}
//// variable-as-type
fn main() { let x = 1; let _: x; } //~ E0573
//// variant-as-type
enum E { A }
fn f(_: E::A) {} //~ E0573
fn main() {}
//// module-as-type
mod a {}
fn f(_: a) {} //~ E0573
fn main() {}
//// module-as-value
mod a {}
fn main() { a; } //~ E0423
//// struct-as-value
struct S { a: u8 }
fn main() { S; } //~ E0423
//// struct-as-function
struct S { a: u8 }
fn main() { S(1); } //~ E0423
//// struct-variant-as-value
enum E { A { a: u8 } }
fn main() { E::A; } //~ E0533
//// imported-struct-variant-as-value
enum E { A { a: u8 } }
use E::A;
fn main() { A; } //~ E0423
//// struct-variant-as-tuple-pattern
enum E { A { a: u8 } }
fn f(e: E) { let E::A(_) = e; } //~ E0164
fn main() {}
//// imported-struct-variant-as-tuple-pattern
enum E { A { a: u8 } }
use E::A;
fn f(e: E) { let A(_) = e; } //~ E0532
fn main() {}
//// imported-struct-variant-as-binding
enum E { A { a: u8 } }
use E::A;
fn f(e: E) { let A = e; }
fn main() {}
//// struct-variant-as-unit-pattern
enum E { A { a: u8 } }
fn f(e: E) { let E::A = e; } //~ E0533
fn main() {}
//// tuple-variant-as-unit-pattern
enum E { A(u8) }
fn f(e: E) { let E::A = e; } //~ E0532
fn main() {}
//// unit-variant-as-tuple-pattern
enum E { A }
fn f(e: E) { let E::A() = e; } //~ E0532
fn main() {}
//// function-as-tuple-pattern
fn g() {}
fn main() { let g() = 1; } //~ E0532
//// static-as-pattern
static X: u8 = 1;
fn main() { let self::X = 1; } //~ E0532
//// enum-as-literal
enum E { A }
fn main() { E {}; } //~ E0574
//// parameter-as-literal
fn f<T>() { T {}; } //~ E0574
fn main() {}
//// primitive-as-literal
fn main() { u8 {}; } //~ E0574
//// primitive-as-value
fn main() { u8; } //~ E0423
//// macro-as-value
fn main() { println; } //~ E0423
//// own-macro-as-value
macro_rules! m { () => {} }
fn main() { m; } //~ E0423
//// derive-as-trait
fn f<T: Debug>() {} //~ E0404
fn main() {}
//// derive-as-type
fn f(_: Hash) {} //~ E0573
fn main() {}
//// struct-as-trait
struct S;
fn f<T: S>() {} //~ E0404
fn main() {}
//// alias-as-trait
type A = u8;
impl A for u8 {} //~ E0404
fn main() {}
//// self-as-trait
trait T { fn f<U: Self>() {} } //~ E0411
fn main() {}
//// qualified-by-struct
struct S;
fn f(_: <u8 as S>::X) {} //~ E0404
fn main() {}
//// qualified-by-missing
fn f(_: <u8 as X>::Y) {} //~ E0405
fn main() {}
//// qualified-missing-member
trait T {}
fn f<U: T>(_: <U as T>::Y) {} //~ E0576
fn main() {}
//// qualified-wrong-namespace
trait T { fn Y(); }
fn f<U: T>(_: <U as T>::Y) {} //~ E0575
fn main() {}
//// associated-as-trait
trait T { type A; }
fn f<U: T, V: U::A>() {} //~ E0405
fn main() {}
//// self-value-missing
struct S;
impl S { fn f() { self; } } //~ E0424
fn main() {}
//// self-type-missing
fn f(_: Self) {} //~ E0411
fn main() {}
//// self-constructor-missing
fn main() { Self; } //~ E0425
//// self-path-missing
fn main() { Self::f(); } //~ E0433
//// self-literal-missing
fn main() { Self {}; } //~ E0411
//// self-constructor-in-trait
trait T { fn f() { Self; } } //~ E0423
fn main() {}
//// self-in-definitions
struct L(Option<Box<Self>>);
enum E { A(Box<Self>), B }
impl L { fn new() -> Self { Self(None) } }
fn main() {}
//// module-named-as-primitive
mod u8 { pub fn f() -> u8 { u8::MAX } }
fn main() { let x: u8 = u8::f(); println!("{} {}", x, u8::MIN); }
//> 255 0
//// type-named-as-primitive
struct u8;
fn main() { let _: u8 = u8; }
//// module-hides-outer-names
fn g() {}
mod a { fn f() { g(); } } //~ E0425
fn main() {}
//// block-items
fn main() { f(); fn f() { println!("{}", g()); } fn g() -> u8 { 1 } { fn g() -> u8 { 2 } println!("{}", g()); } }
//> 1
//> 2
//// block-item-out-of-scope
fn main() { { fn g() {} }
g(); } //~ E0425
//// variable-against-item
fn main() { let f = || 1; fn g() -> u8 { 0 } let g = || 3; { fn f() -> u8 { 2 } println!("{} {}", f(), g()); } }
//> 2 3
//// field-as-variable
struct S { a: u8 }
impl S { fn f(&self) -> u8 { a } } //~ E0425
fn main() {}
//// other-bodies-are-checked
fn f() { x; } //~ E0425
fn g() -> u8 { true } //~ E0308
fn main() {}
