//// outer-parameter
fn f<T>() { fn g(_: T) {} } //~ E0401
fn main() {}
//// outer-parameter-in-const
fn f<T>() { const C: usize = size_of::<T>(); } //~ E0401
fn main() {}
//// outer-parameter-in-static
fn f<T>() { static C: usize = size_of::<T>(); } //~ E0401
fn main() {}
//// outer-const-parameter
fn f<const N: usize>() { fn g() -> usize { N } } //~ E0401
fn main() {}
//// outer-lifetime
fn f<'a>() { fn g(_: &'a u8) {} } //~ E0401
fn main() {}
//// outer-self
struct S;
impl S { fn f() { fn g(_: Self) {} } } //~ E0401
fn main() {}
//// outer-self-constructor
struct S;
impl S { fn f() { fn g() { Self; } } }
fn main() {}
//// outer-generic-self-constructor
struct S<T>(T);
impl<T> S<T> { fn f() { fn g() { Self(1); } } } //~ E0401
fn main() {}
//// outer-names-reused
fn f<'a, T>() { fn g<'a, T>(_: &'a T) {} }
fn main() {}
//// parameter-twice
fn f<T, T>() {} //~ E0403
fn main() {}
//// type-and-const-parameter
fn f<T, const T: u8>() {} //~ E0403
fn main() {}
//// lifetime-twice
fn f<'a, 'a>() {} //~ E0403
fn main() {}
//// parameter-of-impl-again
struct S<T>(T);
impl<T> S<T> { fn f<T>() {} } //~ E0403
fn main() {}
//// lifetime-of-impl-again
struct S<'a>(&'a u8);
impl<'a> S<'a> { fn f<'a>() {} } //~ E0496
fn main() {}
//// binder-shadows
fn f<'a>(_: for<'a> fn(&'a u8)) {} //~ E0496
fn main() {}
//// binder-ends
fn f(_: for<'a> fn(&'a u8), _: &'a u8) {} //~ E0261
fn main() {}
//// binder-of-predicate
fn f<T>() where for<'a> &'a T: Into<&'a u8> {}
fn main() {}
//// binder-with-bound
fn f(_: for<'a, 'b: 'a> fn(&'a u8, &'b u8)) {} //~ ERROR
fn main() {}
//// binder-with-type
fn f<T>() where for<U> T: Sized {} //~ E0658
fn main() {}
//// lifetime-missing
struct S(&'a u8); //~ E0261
fn main() {}
//// static-declared
fn f<'static>() {} //~ E0262
fn main() {}
//// underscore-declared
fn f<'_>() {} //~ E0637
fn main() {}
//// default-forward
struct S<A = B, B = u8>(A, B); //~ E0128
fn main() {}
//// default-backward
struct S<A, B = A, const N: usize = 1, const M: usize = N>(A, B);
fn main() {}
//// default-self
struct S<A = Box<Self>>(A); //~ E0735
fn main() {}
//// default-self-in-trait
trait T<A: ?Sized = Self> {}
fn main() {}
//// const-type-parameter
struct S<T, const N: T>(T); //~ E0770
fn main() {}
//// const-type-lifetime
struct S<'a, const N: &'a u8>(&'a u8); //~ E0770
fn main() {}
//// length-computed
fn f<const N: usize>(_: [u8; N + 1]) {} //~ ERROR
fn main() {}
//// length-braced
fn f<const N: usize>(_: [u8; { N }]) -> [u8; N] { [0; N] }
fn main() {}
//// length-from-type
struct S<T>(T, [u8; size_of::<T>()]); //~ ERROR
fn main() {}
//// count-computed
fn f<const N: usize>() { [0; N + 1]; } //~ ERROR
fn main() {}
//// count-from-type
fn f<T>() { [0; size_of::<T>()]; }
fn main() {}
//@ unsupported: a constant in a type that depends on a generic parameter
//// length-from-self
struct S;
impl S { const N: usize = 1; fn f(_: [u8; Self::N]) {} }
fn main() {}
//// length-from-generic-self
struct S<T>(T);
impl<T> S<T> { const N: usize = 1; fn f(_: [u8; Self::N]) {} } //~ ERROR
fn main() {}
//// length-from-trait-self
trait T { const N: usize; fn f(_: [u8; Self::N]) {} } //~ ERROR
fn main() {}
//// length-from-lifetime
fn f<'a>(_: [u8; size_of::<&'a u8>()]) {} //~ ERROR
fn main() {}
//// count-from-lifetime
fn f<'a>() { [0; size_of::<&'a u8>()]; } //~ ERROR
fn main() {}
//// discriminant-from-parameter
#[repr(u8)] enum E<const N: u8> { A = N } //~ ERROR
fn main() {}
//// const-block-from-parameter
fn f<T, const N: usize>() -> usize { const { size_of::<T>() + N } }
fn main() { println!("{}", f::<u16, 1>()); }
//> 3
//// constant-as-argument
struct S<const N: usize>;
const K: usize = 1;
fn f<const M: usize>(_: S<K>, _: S<M>) {}
fn main() {}
//// variable-as-argument
fn f<const N: usize>() {}
fn main() { let n = 1; f::<n>(); } //~ E0435
//// missing-argument
struct S<const N: usize>;
fn f(_: S<K>) {} //~ E0425
fn main() {}
//// impl-trait-in-let
fn main() { let _: impl Copy = 1; } //~ E0562
//// impl-trait-in-pointer
fn f(_: fn(impl Copy)) {} //~ E0562
fn main() {}
//// impl-trait-in-sugar
fn f(_: impl Fn() -> impl Copy) {} //~ E0562
fn main() {}
//// impl-trait-in-projection
fn f(_: <impl Iterator>::Item) {} //~ E0562
fn main() {}
//// impl-trait-nested-in-binding
fn f(_: impl Iterator<Item = impl Copy>) -> Vec<impl Copy> { vec![1] }
fn main() {}
