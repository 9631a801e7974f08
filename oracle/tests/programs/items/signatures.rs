//// bounds of the types in signatures
struct Needs<T: Copy>(T);
fn a<T>(_: Needs<T>) {} //~ E0277
fn b() -> Option<Needs<String>> { None } //~ E0277
struct C<T>(Vec<Needs<T>>); //~ E0277
type Unchecked<T> = Needs<T>;
fn d(_: Unchecked<String>) {} //~ E0277
impl<T> Needs<T> {} //~ E0277
fn e(_: fn(Needs<String>)) {} //~ E0277
fn main() {}

//// bounds of the traits in bounds
trait Of<T: Copy> {}
fn a<T: Of<String>>() {} //~ E0277
fn b<T, U>() where T: Of<U> {} //~ E0277
trait C<T>: Of<T> {} //~ E0277
trait D { type X: Of<String>; } //~ E0277
fn e(_: impl Of<String>) {} //~ E0277
fn main() {}

//// a bound that is plainly false
fn a() where String: Copy {} //~ E0277
fn b() where u8: Copy {}
fn c() where for<'a> &'a mut u8: Copy {}
fn main() {}

//// a projection needs its trait
fn a<T>(_: <T as Iterator>::Item) {} //~ E0277
fn b(_: <u8 as Iterator>::Item) {} //~ E0277
fn main() {}

//// outlives bounds in types
struct A<T>(&'static T); //~ E0310
struct B<'a, T>(&'a T);
struct Long<'a, 'b: 'a>(&'a &'b u8);
trait Make<'a> { type Out; }
impl<'a, T> Make<'a> for Vec<T> { type Out = &'a T; } //~ E0309
impl<'a, 'b> Make<'a> for &'b u8 { type Out = &'a &'b u8; } //~ E0491
impl<'a, 'b> Make<'a> for &'b u16 { type Out = Long<'a, 'b>; } //~ E0478
impl<'a, T> Make<'a> for &'a Option<T> { type Out = &'a T; }
fn implied<'a, 'b, T>(_: &'a &'b T) -> Long<'a, 'b> { loop {} }
fn main() {}

//// lifetime bounds of traits
trait Lives<'a>: 'a {}
trait Forever: 'static {}
impl Forever for &'static u8 {}
impl<T> Forever for Vec<T> {} //~ E0310
impl<'a, 'b: 'a> Lives<'a> for &'b u8 {}
struct Holder<'a, 'b>(Box<dyn Lives<'a> + 'b>); //~ E0478
fn main() {}

//// receivers
use std::rc::Rc;
struct S;
impl S {
    fn a(self: Box<Self>) {}
    fn b(self: &Rc<S>) {}
    fn c(self: u8) {} //~ E0307
    fn d(self: Option<Self>) {} //~ E0307
    fn e<R>(self: R) {} //~ E0801
}
fn main() {}

//// traits that cannot be objects
trait Generic { fn f<T>(&self, t: T); }
trait Makes { fn new() -> u8; }
trait Returns { fn f(&self) -> Self; }
trait Constant { const N: u8; }
trait Compares: PartialEq {}
trait Big: Sized {}
trait Fine { type X; fn f(&self) -> Self::X; fn g<T>(&self) where Self: Sized; fn h(self); fn i(self: Box<Self>); }
fn a(_: &dyn Generic) {} //~ E0038
fn b(_: &dyn Makes) {} //~ E0038
fn c(_: &dyn Returns) {} //~ E0038
fn d(_: &dyn Constant) {} //~ E0038
fn e(_: &dyn Compares) {} //~ E0038
fn f(_: &dyn Big) {} //~ E0038
fn g(_: &dyn Fine<X = u8>) {}
struct H(Box<dyn Clone>); //~ E0038
fn main() {}

//// elided lifetimes
struct R<'a>(&'a u8);
fn a(x: &u8, y: &u8) -> &u8 { x } //~ E0106
fn b() -> R { loop {} } //~ E0106
struct C(&u8); //~ E0106
fn main() {}

//// numbers of generic arguments
struct P<'a, T, const N: usize = 1>(&'a T);
fn a(_: P<'static>) {} //~ E0107
fn b(_: P<'static, 'static, u8>) {} //~ E0107
fn c(_: P<u8, 1, 2>) {} //~ E0107
fn d(_: u8<u8>) {} //~ E0109
fn e(_: P<1>) {} //~ E0747
fn main() {}

//// associated types by their short names
trait A { type X; }
trait B { type X; }
fn a<T: A + B>(_: T::X) {} //~ E0221
fn b<T: A>(_: T::Y) {} //~ E0220
fn c(_: u8::X) {} //~ E0223
fn d(_: &dyn A) {} //~ E0191
fn main() {}

//// a lending trait must say that Self outlives the loan
trait Lend {
    type Item<'a>; //~ ERROR
    fn next<'a>(&'a mut self) -> Self::Item<'a>;
}
trait Fine {
    type Item<'a> where Self: 'a;
    fn next(&mut self) -> Self::Item<'_>;
}
fn main() {}

//// a private type as an associated type
mod m {
    struct Secret;
    pub struct Open;
    struct Closed;
    pub trait T { type X; }
    impl T for Open { type X = Vec<Secret>; } //~ E0446
    impl T for Closed { type X = Secret; }
}
fn main() {}

//// the bound of a function's parameter may hold impl Trait
fn count<T: IntoIterator<Item = impl Copy>>(all: T) -> usize { all.into_iter().count() }
fn show<T: AsRef<[impl std::fmt::Debug]>>(all: T) { println!("{:?}", all.as_ref()); }
fn main() { show([count::<[u8; 2]>([1, 2])]); }
//> [2]

//// a where clause may not
fn count<T>(_: T) where T: IntoIterator<Item = impl Copy> {} //~ E0562
fn main() {}

//// a foreign static elides no lifetime
unsafe extern "C" { static NAME: &u8; } //~ E0106
fn main() {}

//// an associated constant hides no lifetime
struct Name<'a>(&'a str);
const FREE: Name = Name("a");
trait Named {
    const PICK: fn(&str) -> Name;
    const TEXT: &str;
    const NAME: Name; //~ E0726
}
fn main() {}

//// an associated type under a binder needs its impl for every lifetime
trait Lend<'a> { type Loan; }
impl Lend<'static> for u8 { type Loan = u16; }
fn take(_: &dyn for<'a> Fn(<u8 as Lend<'a>>::Loan)) {} //~ ERROR
fn main() {}
