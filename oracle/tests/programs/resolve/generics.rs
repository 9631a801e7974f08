//// outer-parameter
fn f<T>() { fn g(_: T) {} }
fn main() {}
//// outer-parameter-in-const
fn f<T>() { const C: usize = size_of::<T>(); }
fn main() {}
//// outer-parameter-in-static
fn f<T>() { static C: usize = size_of::<T>(); }
fn main() {}
//// outer-const-parameter
fn f<const N: usize>() { fn g() -> usize { N } }
fn main() {}
//// outer-lifetime
fn f<'a>() { fn g(_: &'a u8) {} }
fn main() {}
//// outer-self
struct S;
impl S { fn f() { fn g(_: Self) {} } }
fn main() {}
//// outer-self-constructor
struct S;
impl S { fn f() { fn g() { Self; } } }
fn main() {}
//// outer-generic-self-constructor
struct S<T>(T);
impl<T> S<T> { fn f() { fn g() { Self(1); } } }
fn main() {}
//// outer-names-reused
fn f<'a, T>() { fn g<'a, T>(_: &'a T) {} }
fn main() {}
//// parameter-twice
fn f<T, T>() {}
fn main() {}
//// type-and-const-parameter
fn f<T, const T: u8>() {}
fn main() {}
//// lifetime-twice
fn f<'a, 'a>() {}
fn main() {}
//// parameter-of-impl-again
struct S<T>(T);
impl<T> S<T> { fn f<T>() {} }
fn main() {}
//// lifetime-of-impl-again
struct S<'a>(&'a u8);
impl<'a> S<'a> { fn f<'a>() {} }
fn main() {}
//// binder-shadows
fn f<'a>(_: for<'a> fn(&'a u8)) {}
fn main() {}
//// binder-ends
fn f(_: for<'a> fn(&'a u8), _: &'a u8) {}
fn main() {}
//// binder-of-predicate
fn f<T>() where for<'a> &'a T: Into<&'a u8> {}
fn main() {}
//// binder-with-bound
fn f(_: for<'a, 'b: 'a> fn(&'a u8, &'b u8)) {}
fn main() {}
//// binder-with-type
fn f<T>() where for<U> T: Sized {}
fn main() {}
//// lifetime-missing
struct S(&'a u8);
fn main() {}
//// static-declared
fn f<'static>() {}
fn main() {}
//// underscore-declared
fn f<'_>() {}
fn main() {}
//// default-forward
struct S<A = B, B = u8>(A, B);
fn main() {}
//// default-backward
struct S<A, B = A, const N: usize = 1, const M: usize = N>(A, B);
fn main() {}
//// default-self
struct S<A = Box<Self>>(A);
fn main() {}
//// default-self-in-trait
trait T<A: ?Sized = Self> {}
fn main() {}
//// const-type-parameter
struct S<T, const N: T>(T);
fn main() {}
//// const-type-lifetime
struct S<'a, const N: &'a u8>(&'a u8);
fn main() {}
//// length-computed
fn f<const N: usize>(_: [u8; N + 1]) {}
fn main() {}
//// length-braced
fn f<const N: usize>(_: [u8; { N }]) -> [u8; N] { [0; N] }
fn main() {}
//// length-from-type
struct S<T>(T, [u8; size_of::<T>()]);
fn main() {}
//// count-computed
fn f<const N: usize>() { [0; N + 1]; }
fn main() {}
//// count-from-type
fn f<T>() { [0; size_of::<T>()]; }
fn main() {}
//// length-from-self
struct S;
impl S { const N: usize = 1; fn f(_: [u8; Self::N]) {} }
fn main() {}
//// length-from-generic-self
struct S<T>(T);
impl<T> S<T> { const N: usize = 1; fn f(_: [u8; Self::N]) {} }
fn main() {}
//// length-from-trait-self
trait T { const N: usize; fn f(_: [u8; Self::N]) {} }
fn main() {}
//// length-from-lifetime
fn f<'a>(_: [u8; size_of::<&'a u8>()]) {}
fn main() {}
//// count-from-lifetime
fn f<'a>() { [0; size_of::<&'a u8>()]; }
fn main() {}
//// discriminant-from-parameter
#[repr(u8)] enum E<const N: u8> { A = N }
fn main() {}
//// const-block-from-parameter
fn f<T, const N: usize>() -> usize { const { size_of::<T>() + N } }
fn main() { println!("{}", f::<u16, 1>()); }
//// constant-as-argument
struct S<const N: usize>;
const K: usize = 1;
fn f<const M: usize>(_: S<K>, _: S<M>) {}
fn main() {}
//// variable-as-argument
fn f<const N: usize>() {}
fn main() { let n = 1; f::<n>(); }
//// missing-argument
struct S<const N: usize>;
fn f(_: S<K>) {}
fn main() {}
//// impl-trait-in-let
fn main() { let _: impl Copy = 1; }
//// impl-trait-in-pointer
fn f(_: fn(impl Copy)) {}
fn main() {}
//// impl-trait-in-sugar
fn f(_: impl Fn() -> impl Copy) {}
fn main() {}
//// impl-trait-in-projection
fn f(_: <impl Iterator>::Item) {}
fn main() {}
//// impl-trait-nested-in-binding
fn f(_: impl Iterator<Item = impl Copy>) -> Vec<impl Copy> { vec![1] }
fn main() {}
