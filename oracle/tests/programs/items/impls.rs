//// missing members and supertraits
trait Base {}
trait T: Base { type X; const N: u8; fn f(); fn g() {} }
struct S;
impl T for S {} //~ E0046 E0277
#[derive(Copy)]
struct C; //~ E0277
#[derive(Eq)]
struct E; //~ E0277
fn main() {}

//// members of the wrong shape
trait T {
    fn a(&self); fn b(); fn c<X>(); fn d(x: u8); fn e(x: u8); fn f() -> u8; fn g(&self); fn h();
    fn i(x: impl Copy); fn j<'a>(x: &'a u8); const N: u8; fn k<const N: u8>(); type X;
}
impl T for u8 {
    fn a() {} //~ E0186
    fn b(&self) {} //~ E0185
    fn c() {} //~ E0049
    fn d() {} //~ E0050
    fn e(x: u16) {} //~ E0053
    fn f() {} //~ E0053
    fn g(&mut self) {} //~ E0053
    unsafe fn h() {} //~ E0053
    fn i<X: Copy>(x: X) {} //~ E0643
    fn j<'a: 'a>(x: &'a u8) {} //~ E0195
    const N: u16 = 1; //~ E0326
    fn k<N>() {} //~ E0053
    type X<Y> = u8; //~ E0049
}
fn main() {}

//// stricter bounds than the trait's
trait T { fn a<X>(); fn b<X: Copy>(); fn c<'a, X>(x: &'a u8, y: X); fn d<X: ?Sized>(); }
impl T for u8 {
    fn a<X: Copy>() {} //~ E0276
    fn b<X: Clone>() {}
    fn c<'a, X: 'static>(x: &'a u8, y: X) {} //~ E0276
    fn d<X>() {} //~ E0276
}
fn main() {}

//// lifetimes in methods
trait T {
    fn a(x: &u8);
    fn b(x: &'static u8) -> &'static u8;
    fn c<'a>(x: &'a u8, y: &u8) -> &'a u8;
    fn d(&self) -> &str;
    fn e<'a, 'b>(x: &'a u8, y: &'b u8);
}
impl T for u8 {
    fn a(x: &'static u8) {} //~ E0308
    fn b(x: &u8) -> &u8 { x }
    fn c<'a>(x: &u8, y: &'a u8) -> &'a u8 { y } //~ ERROR
    fn d(&self) -> &'static str { "" }
    fn e<'a>(x: &'a u8, y: &'a u8) {}
}
fn main() {}

//// bounds of associated types
trait T { type X: Copy; type Y; type Z: Iterator<Item = u8>; }
impl T for u8 {
    type X = String; //~ E0277
    type Y = str; //~ E0277
    type Z = std::ops::Range<u16>; //~ E0271
}
fn main() {}

//// the orphan rule
use std::fmt::{Display, Formatter, Result};
struct Mine;
impl Display for Vec<Mine> { fn fmt(&self, _: &mut Formatter) -> Result { Ok(()) } } //~ E0117
impl<T> std::ops::Add<Mine> for T { type Output = (); fn add(self, _: Mine) {} } //~ E0210
impl std::ops::Sub<Mine> for u8 { type Output = (); fn sub(self, _: Mine) {} }
impl std::ops::Neg for Box<Mine> { type Output = (); fn neg(self) {} }
fn main() {}

//// inherent impls of other crates' types
impl Vec<u8> {} //~ E0116
impl u8 {} //~ E0390
impl<T> T {} //~ E0118
impl dyn Send {} //~ E0785
struct S;
impl &S {} //~ E0390
fn main() {}

//// overlap
trait A {}
impl<T> A for T {}
impl A for u8 {} //~ E0119
trait B {}
impl<T: Copy> B for T {}
impl B for String {} //~ E0119
trait C {}
impl<T> C for (T, u8) {}
impl<T> C for (u8, T) {} //~ E0119
fn main() {}

//// no overlap
trait Mark {}
trait A {}
struct S;
struct W<T>(T);
impl<T: Mark> A for T {}
impl A for u8 {}
impl<T> A for W<T> {}
trait B {}
impl<T: Copy> B for T {}
impl B for S {}
trait C {}
impl<T> C for T {}
impl C for str {}
impl W<u8> { fn f() {} }
impl W<u16> { fn f() {} }
fn main() {}

//// a derive and an impl by hand
#[derive(Clone)] //~ E0119
struct S;
impl Clone for S { fn clone(&self) -> S { S } }
fn main() {}

//// overlap with a blanket impl of the library
struct S;
impl From<S> for S { fn from(s: S) -> S { s } } //~ E0119
fn main() {}

//// inherent members defined twice
struct S<T>(T);
impl<T> S<T> { fn f() {} } //~ E0592
impl S<u8> { fn f() {} }
impl S<u16> {
    fn g() {}
    fn g() {} //~ E0592
}
fn main() {}

//// parameters that the header leaves open
struct S;
impl<T> S {} //~ E0207
trait A { type X; }
impl<'a> A for S { type X = &'a u8; } //~ E0207
impl<I: Iterator<Item = U>, U> A for Vec<I> { type X = U; }
fn main() {}

//// destructors
struct A<T>(T);
impl Drop for A<u8> { fn drop(&mut self) {} } //~ E0366
struct B<T>(T);
impl<T: Copy> Drop for B<T> { fn drop(&mut self) {} } //~ E0367
struct C<T: Copy>(T);
impl<T: Copy + Clone> Drop for C<T> { fn drop(&mut self) {} }
fn main() {}

//// a destructor for an object
trait D {}
impl Drop for dyn D { fn drop(&mut self) {} } //~ E0120
fn main() {}

//// what can be Copy
#[derive(Clone, Copy)]
struct A(String); //~ E0204
#[derive(Clone)]
struct B;
impl Copy for B {} //~ E0184
impl Drop for B { fn drop(&mut self) {} }
#[derive(Clone)]
struct C<T>(T);
impl<T: Clone> Copy for C<T> {} //~ E0204
fn main() {}

//// unsafe impls
unsafe trait U {}
trait S {}
impl U for u8 {} //~ E0200
unsafe impl S for u8 {} //~ E0199
struct P(*const u8);
impl Send for P {} //~ E0200
unsafe impl Sync for P {}
fn main() {}

//// impls that the language makes itself
struct S;
impl Sized for S {} //~ E0322
trait A {}
trait B: A {}
impl A for dyn B {} //~ E0371
fn main() {}

//// members that the trait does not declare
trait T { fn f() {} fn h() {} const C: u8 = 0; }
impl T for u8 {
    fn g() {} //~ E0407
    const D: u8 = 0; //~ E0438
    type X = u8; //~ E0437
    const f: u8 = 0; //~ E0323
    fn C() {} //~ E0324
    type h = u8; //~ E0325
}
impl T for u16 {
    fn f() {}
    fn f() {} //~ E0201
}
fn main() {}

//// an associated type of what lacks the trait keeps two impls apart
trait Store { type Item; }
struct Stack<S>(S);
impl<S: Store> From<S> for Stack<S> { fn from(store: S) -> Self { Stack(store) } }
impl<S: Store> From<Vec<S::Item>> for Stack<S> { fn from(_: Vec<S::Item>) -> Self { todo!() } }
trait Holds<T> {}
impl<S: Store> Holds<&S> for Stack<S> {}
impl<S: Store> Holds<&[S::Item]> for Stack<S> {}
fn main() {}

//// but not once it has the trait
trait Store { type Item; }
impl<T> Store for Vec<T> { type Item = T; }
trait Holds<T> {}
impl<S: Store> Holds<S> for (S,) {}
impl<S: Store> Holds<Vec<S::Item>> for (S,) {} //~ E0119
fn main() {}
