// Written by scripts/census from Rust 1.95.0. Do not edit.
impl crate::cmp::Ordering {
    pub const fn is_eq(self) -> bool;
    pub const fn is_ne(self) -> bool;
    pub const fn is_lt(self) -> bool;
    pub const fn is_gt(self) -> bool;
    pub const fn is_le(self) -> bool;
    pub const fn is_ge(self) -> bool;
    pub const fn reverse(self) -> crate::cmp::Ordering;
    pub const fn then(self, _: crate::cmp::Ordering) -> crate::cmp::Ordering;
    #[const_unstable] pub fn then_with<F>(self, _: F) -> crate::cmp::Ordering where F: FnOnce() -> crate::cmp::Ordering;
}
impl crate::panic::RefUnwindSafe for crate::cmp::Ordering {}
impl Send for crate::cmp::Ordering {}
impl Sync for crate::cmp::Ordering {}
impl Unpin for crate::cmp::Ordering {}
impl crate::panic::UnwindSafe for crate::cmp::Ordering {}
impl<T> crate::panic::RefUnwindSafe for crate::cmp::Reverse<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for crate::cmp::Reverse<T> where T: Send {}
impl<T> Sync for crate::cmp::Reverse<T> where T: Sync {}
impl<T> Unpin for crate::cmp::Reverse<T> where T: Unpin {}
impl<T> crate::panic::UnwindSafe for crate::cmp::Reverse<T> where T: crate::panic::UnwindSafe {}
#[const_unstable] pub fn max<T>(_: T, _: T) -> T where T: Ord;
#[const_unstable] pub fn max_by<T, F>(_: T, _: T, _: F) -> T where F: FnOnce(&T, &T) -> crate::cmp::Ordering;
#[const_unstable] pub fn max_by_key<T, F, K>(_: T, _: T, _: F) -> T where F: FnMut(&T) -> K, K: Ord;
#[const_unstable] pub fn min<T>(_: T, _: T) -> T where T: Ord;
#[const_unstable] pub fn min_by<T, F>(_: T, _: T, _: F) -> T where F: FnOnce(&T, &T) -> crate::cmp::Ordering;
#[const_unstable] pub fn min_by_key<T, F, K>(_: T, _: T, _: F) -> T where F: FnMut(&T) -> K, K: Ord;
impl<T> Clone for crate::cmp::Reverse<T> where T: Clone {}
#[const_trait] pub trait Eq: PartialEq {
}
#[const_impl] impl Eq for bool {}
impl Eq for ! {}
#[const_impl] impl Eq for() {}
#[const_impl] impl<A> Eq for &A where A: Eq + ?Sized {}
#[const_impl] impl<A> Eq for &mut A where A: Eq + ?Sized {}
impl<F: crate::marker::FnPtr> Eq for F {}
impl<T> Eq for *const T where T: ?Sized {}
impl<T> Eq for *mut T where T: ?Sized {}
#[const_impl] impl<T> Eq for [T] where T: Eq {}
#[const_impl] impl<T0> Eq for(T0,) where T0: Eq {}
#[const_impl] impl<T0, T1> Eq for(T0, T1,) where T0: Eq, T1: Eq {}
#[const_impl] impl<T0, T1, T2> Eq for(T0, T1, T2,) where T0: Eq, T1: Eq, T2: Eq {}
#[const_impl] impl<T0, T1, T2, T3> Eq for(T0, T1, T2, T3,) where T0: Eq, T1: Eq, T2: Eq, T3: Eq {}
#[const_impl] impl<T0, T1, T2, T3, T4> Eq for(T0, T1, T2, T3, T4,) where T0: Eq, T1: Eq, T2: Eq, T3: Eq, T4: Eq {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5> Eq for(T0, T1, T2, T3, T4, T5,) where T0: Eq, T1: Eq, T2: Eq, T3: Eq, T4: Eq, T5: Eq {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6> Eq for(T0, T1, T2, T3, T4, T5, T6,) where T0: Eq, T1: Eq, T2: Eq, T3: Eq, T4: Eq, T5: Eq, T6: Eq {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7> Eq for(T0, T1, T2, T3, T4, T5, T6, T7,) where T0: Eq, T1: Eq, T2: Eq, T3: Eq, T4: Eq, T5: Eq, T6: Eq, T7: Eq {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7, T8> Eq for(T0, T1, T2, T3, T4, T5, T6, T7, T8,) where T0: Eq, T1: Eq, T2: Eq, T3: Eq, T4: Eq, T5: Eq, T6: Eq, T7: Eq, T8: Eq {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9> Eq for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9,) where T0: Eq, T1: Eq, T2: Eq, T3: Eq, T4: Eq, T5: Eq, T6: Eq, T7: Eq, T8: Eq, T9: Eq {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10> Eq for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10,) where T0: Eq, T1: Eq, T2: Eq, T3: Eq, T4: Eq, T5: Eq, T6: Eq, T7: Eq, T8: Eq, T9: Eq, T10: Eq {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11> Eq for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11,) where T0: Eq, T1: Eq, T2: Eq, T3: Eq, T4: Eq, T5: Eq, T6: Eq, T7: Eq, T8: Eq, T9: Eq, T10: Eq, T11: Eq {}
#[const_impl] impl<T, const N: usize> Eq for [T; N] where T: Eq {}
#[const_trait] pub trait Ord: Eq + PartialOrd {
    fn cmp(&self, _: &Self) -> crate::cmp::Ordering;
    #[provided] fn max(self, _: Self) -> Self where Self: Sized;
    #[provided] fn min(self, _: Self) -> Self where Self: Sized;
    #[provided] fn clamp(self, _: Self, _: Self) -> Self where Self: Sized;
}
#[const_impl] impl Ord for bool {}
impl Ord for ! {}
#[const_impl] impl Ord for() {}
#[const_impl] impl<A> Ord for &A where A: Ord + ?Sized {}
#[const_impl] impl<A> Ord for &mut A where A: Ord + ?Sized {}
impl<F: crate::marker::FnPtr> Ord for F {}
impl<T> Ord for *const T where T: ?Sized {}
impl<T> Ord for *mut T where T: ?Sized {}
impl<T> Ord for [T] where T: Ord {}
#[const_impl] impl<T0> Ord for(T0,) where T0: Ord {}
#[const_impl] impl<T0, T1> Ord for(T0, T1,) where T0: Ord, T1: Ord {}
#[const_impl] impl<T0, T1, T2> Ord for(T0, T1, T2,) where T0: Ord, T1: Ord, T2: Ord {}
#[const_impl] impl<T0, T1, T2, T3> Ord for(T0, T1, T2, T3,) where T0: Ord, T1: Ord, T2: Ord, T3: Ord {}
#[const_impl] impl<T0, T1, T2, T3, T4> Ord for(T0, T1, T2, T3, T4,) where T0: Ord, T1: Ord, T2: Ord, T3: Ord, T4: Ord {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5> Ord for(T0, T1, T2, T3, T4, T5,) where T0: Ord, T1: Ord, T2: Ord, T3: Ord, T4: Ord, T5: Ord {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6> Ord for(T0, T1, T2, T3, T4, T5, T6,) where T0: Ord, T1: Ord, T2: Ord, T3: Ord, T4: Ord, T5: Ord, T6: Ord {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7> Ord for(T0, T1, T2, T3, T4, T5, T6, T7,) where T0: Ord, T1: Ord, T2: Ord, T3: Ord, T4: Ord, T5: Ord, T6: Ord, T7: Ord {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7, T8> Ord for(T0, T1, T2, T3, T4, T5, T6, T7, T8,) where T0: Ord, T1: Ord, T2: Ord, T3: Ord, T4: Ord, T5: Ord, T6: Ord, T7: Ord, T8: Ord {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9> Ord for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9,) where T0: Ord, T1: Ord, T2: Ord, T3: Ord, T4: Ord, T5: Ord, T6: Ord, T7: Ord, T8: Ord, T9: Ord {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10> Ord for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10,) where T0: Ord, T1: Ord, T2: Ord, T3: Ord, T4: Ord, T5: Ord, T6: Ord, T7: Ord, T8: Ord, T9: Ord, T10: Ord {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11> Ord for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11,) where T0: Ord, T1: Ord, T2: Ord, T3: Ord, T4: Ord, T5: Ord, T6: Ord, T7: Ord, T8: Ord, T9: Ord, T10: Ord, T11: Ord {}
#[const_impl] impl<T> Ord for crate::cmp::Reverse<T> where T: Ord {}
impl<T, const N: usize> Ord for [T; N] where T: Ord {}
#[const_trait] pub trait PartialEq<Rhs = Self> where Rhs: ?Sized {
    fn eq(&self, _: &Rhs) -> bool;
    #[provided] fn ne(&self, _: &Rhs) -> bool;
}
#[const_impl] impl PartialEq for bool {}
impl PartialEq for ! {}
#[const_impl] impl PartialEq for() {}
#[const_impl] impl<A, B> PartialEq<&B> for &A where A: PartialEq<B> + ?Sized, B: ?Sized {}
#[const_impl] impl<A, B> PartialEq<&B> for &mut A where A: PartialEq<B> + ?Sized, B: ?Sized {}
#[const_impl] impl<A, B> PartialEq<&mut B> for &A where A: PartialEq<B> + ?Sized, B: ?Sized {}
#[const_impl] impl<A, B> PartialEq<&mut B> for &mut A where A: PartialEq<B> + ?Sized, B: ?Sized {}
impl<F: crate::marker::FnPtr> PartialEq for F {}
impl<T> PartialEq for *const T where T: ?Sized {}
impl<T> PartialEq for *mut T where T: ?Sized {}
#[const_impl] impl<T0> PartialEq for(T0,) where T0: PartialEq {}
#[const_impl] impl<T0, T1> PartialEq for(T0, T1,) where T0: PartialEq, T1: PartialEq {}
#[const_impl] impl<T0, T1, T2> PartialEq for(T0, T1, T2,) where T0: PartialEq, T1: PartialEq, T2: PartialEq {}
#[const_impl] impl<T0, T1, T2, T3> PartialEq for(T0, T1, T2, T3,) where T0: PartialEq, T1: PartialEq, T2: PartialEq, T3: PartialEq {}
#[const_impl] impl<T0, T1, T2, T3, T4> PartialEq for(T0, T1, T2, T3, T4,) where T0: PartialEq, T1: PartialEq, T2: PartialEq, T3: PartialEq, T4: PartialEq {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5> PartialEq for(T0, T1, T2, T3, T4, T5,) where T0: PartialEq, T1: PartialEq, T2: PartialEq, T3: PartialEq, T4: PartialEq, T5: PartialEq {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6> PartialEq for(T0, T1, T2, T3, T4, T5, T6,) where T0: PartialEq, T1: PartialEq, T2: PartialEq, T3: PartialEq, T4: PartialEq, T5: PartialEq, T6: PartialEq {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7> PartialEq for(T0, T1, T2, T3, T4, T5, T6, T7,) where T0: PartialEq, T1: PartialEq, T2: PartialEq, T3: PartialEq, T4: PartialEq, T5: PartialEq, T6: PartialEq, T7: PartialEq {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7, T8> PartialEq for(T0, T1, T2, T3, T4, T5, T6, T7, T8,) where T0: PartialEq, T1: PartialEq, T2: PartialEq, T3: PartialEq, T4: PartialEq, T5: PartialEq, T6: PartialEq, T7: PartialEq, T8: PartialEq {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9> PartialEq for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9,) where T0: PartialEq, T1: PartialEq, T2: PartialEq, T3: PartialEq, T4: PartialEq, T5: PartialEq, T6: PartialEq, T7: PartialEq, T8: PartialEq, T9: PartialEq {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10> PartialEq for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10,) where T0: PartialEq, T1: PartialEq, T2: PartialEq, T3: PartialEq, T4: PartialEq, T5: PartialEq, T6: PartialEq, T7: PartialEq, T8: PartialEq, T9: PartialEq, T10: PartialEq {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11> PartialEq for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11,) where T0: PartialEq, T1: PartialEq, T2: PartialEq, T3: PartialEq, T4: PartialEq, T5: PartialEq, T6: PartialEq, T7: PartialEq, T8: PartialEq, T9: PartialEq, T10: PartialEq, T11: PartialEq {}
#[const_impl] impl<T, U> PartialEq<[U]> for [T] where T: PartialEq<U> {}
impl<T, U> PartialEq<Vec<U>> for &[T] where T: PartialEq<U> {}
impl<T, U> PartialEq<Vec<U>> for &mut [T] where T: PartialEq<U> {}
impl<T, U> PartialEq<Vec<U>> for [T] where T: PartialEq<U> {}
#[const_impl] impl<T, U, const N: usize> PartialEq<&[U]> for [T; N] where T: PartialEq<U> {}
#[const_impl] impl<T, U, const N: usize> PartialEq<&mut [U]> for [T; N] where T: PartialEq<U> {}
#[const_impl] impl<T, U, const N: usize> PartialEq<[U; N]> for &[T] where T: PartialEq<U> {}
#[const_impl] impl<T, U, const N: usize> PartialEq<[U; N]> for &mut [T] where T: PartialEq<U> {}
#[const_impl] impl<T, U, const N: usize> PartialEq<[U; N]> for [T; N] where T: PartialEq<U> {}
#[const_impl] impl<T, U, const N: usize> PartialEq<[U; N]> for [T] where T: PartialEq<U> {}
#[const_impl] impl<T, U, const N: usize> PartialEq<[U]> for [T; N] where T: PartialEq<U> {}
#[const_trait] pub trait PartialOrd<Rhs = Self>: PartialEq<Rhs> where Rhs: ?Sized {
    fn partial_cmp(&self, _: &Rhs) -> Option<crate::cmp::Ordering>;
    #[provided] fn lt(&self, _: &Rhs) -> bool;
    #[provided] fn le(&self, _: &Rhs) -> bool;
    #[provided] fn gt(&self, _: &Rhs) -> bool;
    #[provided] fn ge(&self, _: &Rhs) -> bool;
}
#[const_impl] impl PartialOrd for bool {}
impl PartialOrd for ! {}
#[const_impl] impl PartialOrd for() {}
#[const_impl] impl<A, B> PartialOrd<&B> for &A where A: PartialOrd<B> + ?Sized, B: ?Sized {}
#[const_impl] impl<A, B> PartialOrd<&mut B> for &mut A where A: PartialOrd<B> + ?Sized, B: ?Sized {}
impl<F: crate::marker::FnPtr> PartialOrd for F {}
impl<T> PartialOrd for *const T where T: ?Sized {}
impl<T> PartialOrd for *mut T where T: ?Sized {}
impl<T> PartialOrd for [T] where T: PartialOrd {}
#[const_impl] impl<T0> PartialOrd for(T0,) where T0: PartialOrd {}
#[const_impl] impl<T0, T1> PartialOrd for(T0, T1,) where T0: PartialOrd, T1: PartialOrd {}
#[const_impl] impl<T0, T1, T2> PartialOrd for(T0, T1, T2,) where T0: PartialOrd, T1: PartialOrd, T2: PartialOrd {}
#[const_impl] impl<T0, T1, T2, T3> PartialOrd for(T0, T1, T2, T3,) where T0: PartialOrd, T1: PartialOrd, T2: PartialOrd, T3: PartialOrd {}
#[const_impl] impl<T0, T1, T2, T3, T4> PartialOrd for(T0, T1, T2, T3, T4,) where T0: PartialOrd, T1: PartialOrd, T2: PartialOrd, T3: PartialOrd, T4: PartialOrd {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5> PartialOrd for(T0, T1, T2, T3, T4, T5,) where T0: PartialOrd, T1: PartialOrd, T2: PartialOrd, T3: PartialOrd, T4: PartialOrd, T5: PartialOrd {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6> PartialOrd for(T0, T1, T2, T3, T4, T5, T6,) where T0: PartialOrd, T1: PartialOrd, T2: PartialOrd, T3: PartialOrd, T4: PartialOrd, T5: PartialOrd, T6: PartialOrd {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7> PartialOrd for(T0, T1, T2, T3, T4, T5, T6, T7,) where T0: PartialOrd, T1: PartialOrd, T2: PartialOrd, T3: PartialOrd, T4: PartialOrd, T5: PartialOrd, T6: PartialOrd, T7: PartialOrd {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7, T8> PartialOrd for(T0, T1, T2, T3, T4, T5, T6, T7, T8,) where T0: PartialOrd, T1: PartialOrd, T2: PartialOrd, T3: PartialOrd, T4: PartialOrd, T5: PartialOrd, T6: PartialOrd, T7: PartialOrd, T8: PartialOrd {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9> PartialOrd for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9,) where T0: PartialOrd, T1: PartialOrd, T2: PartialOrd, T3: PartialOrd, T4: PartialOrd, T5: PartialOrd, T6: PartialOrd, T7: PartialOrd, T8: PartialOrd, T9: PartialOrd {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10> PartialOrd for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10,) where T0: PartialOrd, T1: PartialOrd, T2: PartialOrd, T3: PartialOrd, T4: PartialOrd, T5: PartialOrd, T6: PartialOrd, T7: PartialOrd, T8: PartialOrd, T9: PartialOrd, T10: PartialOrd {}
#[const_impl] impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11> PartialOrd for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11,) where T0: PartialOrd, T1: PartialOrd, T2: PartialOrd, T3: PartialOrd, T4: PartialOrd, T5: PartialOrd, T6: PartialOrd, T7: PartialOrd, T8: PartialOrd, T9: PartialOrd, T10: PartialOrd, T11: PartialOrd {}
#[const_impl] impl<T> PartialOrd for crate::cmp::Reverse<T> where T: PartialOrd {}
impl<T, const N: usize> PartialOrd for [T; N] where T: PartialOrd {}
impl crate::marker::StructuralPartialEq for crate::cmp::Ordering {}
impl<T> crate::marker::StructuralPartialEq for crate::cmp::Reverse<T> {}
#[derive(Clone, Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd)] pub enum Ordering {
    Less = - 1,
    Equal = 0,
    Greater = 1,
}
#[derive(Copy, Debug, Default, Eq, Hash, PartialEq)] pub struct Reverse<T>(pub T);
#[unstable] pub fn minmax();
#[unstable] pub fn minmax_by();
#[unstable] pub fn minmax_by_key();
pub use crate::derives::Eq;
pub use crate::derives::Ord;
pub use crate::derives::PartialEq;
pub use crate::derives::PartialOrd;
