// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<T> crate::ops::Bound<T> {
    #[const_unstable] pub fn as_ref(&self) -> crate::ops::Bound<&T>;
    #[unstable] pub fn as_mut(self);
    pub fn map<U, F>(self, _: F) -> crate::ops::Bound<U> where F: FnOnce(T) -> U;
}
impl<T> crate::ops::Bound<&T> where T: Copy {
    #[unstable] pub fn copied(self);
}
impl<T> crate::ops::Bound<&T> where T: Clone {
    #[const_unstable] pub fn cloned(self) -> crate::ops::Bound<T> where T: Clone;
}
impl<B, C> crate::ops::ControlFlow<B, C> {
    pub const fn is_break(&self) -> bool;
    pub const fn is_continue(&self) -> bool;
    #[const_unstable] pub fn break_value(self) -> Option<B>;
    #[unstable] pub fn break_ok(self);
    #[const_unstable] pub fn map_break<T, F>(self, _: F) -> crate::ops::ControlFlow<T, C> where F: FnOnce(B) -> T;
    #[const_unstable] pub fn continue_value(self) -> Option<C>;
    #[unstable] pub fn continue_ok(self);
    #[const_unstable] pub fn map_continue<T, F>(self, _: F) -> crate::ops::ControlFlow<B, T> where F: FnOnce(C) -> T;
}
impl<T> crate::ops::ControlFlow<T, T> {
    #[unstable] pub fn into_value(self);
}
impl<Idx> crate::ops::Range<Idx> where Idx: PartialOrd {
    #[const_unstable] pub fn contains<U>(&self, _: &U) -> bool where Idx: PartialOrd<U>, U: PartialOrd<Idx> + ?Sized;
    #[const_unstable] pub fn is_empty(&self) -> bool where Idx: PartialOrd;
}
impl<Idx> crate::ops::RangeFrom<Idx> where Idx: PartialOrd {
    #[const_unstable] pub fn contains<U>(&self, _: &U) -> bool where Idx: PartialOrd<U>, U: PartialOrd<Idx> + ?Sized;
}
impl<Idx> crate::ops::RangeInclusive<Idx> {
    pub const fn new(_: Idx, _: Idx) -> crate::ops::RangeInclusive<Idx>;
    pub const fn start(&self) -> &Idx;
    pub const fn end(&self) -> &Idx;
    #[const_unstable] pub fn into_inner(self) -> (Idx, Idx);
}
impl<Idx> crate::ops::RangeInclusive<Idx> where Idx: PartialOrd {
    #[const_unstable] pub fn contains<U>(&self, _: &U) -> bool where Idx: PartialOrd<U>, U: PartialOrd<Idx> + ?Sized;
    #[const_unstable] pub fn is_empty(&self) -> bool where Idx: PartialOrd;
}
impl<Idx> crate::ops::RangeTo<Idx> where Idx: PartialOrd {
    #[const_unstable] pub fn contains<U>(&self, _: &U) -> bool where Idx: PartialOrd<U>, U: PartialOrd<Idx> + ?Sized;
}
impl<Idx> crate::ops::RangeToInclusive<Idx> where Idx: PartialOrd {
    #[const_unstable] pub fn contains<U>(&self, _: &U) -> bool where Idx: PartialOrd<U>, U: PartialOrd<Idx> + ?Sized;
}
impl<T> crate::panic::RefUnwindSafe for crate::ops::Bound<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for crate::ops::Bound<T> where T: Send {}
impl<T> Sync for crate::ops::Bound<T> where T: Sync {}
impl<T> Unpin for crate::ops::Bound<T> where T: Unpin {}
impl<T> crate::panic::UnwindSafe for crate::ops::Bound<T> where T: crate::panic::UnwindSafe {}
impl<B, C> crate::panic::RefUnwindSafe for crate::ops::ControlFlow<B, C> where C: crate::panic::RefUnwindSafe, B: crate::panic::RefUnwindSafe {}
impl<B, C> Send for crate::ops::ControlFlow<B, C> where C: Send, B: Send {}
impl<B, C> Sync for crate::ops::ControlFlow<B, C> where C: Sync, B: Sync {}
impl<B, C> Unpin for crate::ops::ControlFlow<B, C> where C: Unpin, B: Unpin {}
impl<B, C> crate::panic::UnwindSafe for crate::ops::ControlFlow<B, C> where C: crate::panic::UnwindSafe, B: crate::panic::UnwindSafe {}
impl<Idx> crate::panic::RefUnwindSafe for crate::ops::Range<Idx> where Idx: crate::panic::RefUnwindSafe {}
impl<Idx> Send for crate::ops::Range<Idx> where Idx: Send {}
impl<Idx> Sync for crate::ops::Range<Idx> where Idx: Sync {}
impl<Idx> Unpin for crate::ops::Range<Idx> where Idx: Unpin {}
impl<Idx> crate::panic::UnwindSafe for crate::ops::Range<Idx> where Idx: crate::panic::UnwindSafe {}
impl<Idx> crate::panic::RefUnwindSafe for crate::ops::RangeFrom<Idx> where Idx: crate::panic::RefUnwindSafe {}
impl<Idx> Send for crate::ops::RangeFrom<Idx> where Idx: Send {}
impl<Idx> Sync for crate::ops::RangeFrom<Idx> where Idx: Sync {}
impl<Idx> Unpin for crate::ops::RangeFrom<Idx> where Idx: Unpin {}
impl<Idx> crate::panic::UnwindSafe for crate::ops::RangeFrom<Idx> where Idx: crate::panic::UnwindSafe {}
impl crate::panic::RefUnwindSafe for crate::ops::RangeFull {}
impl Send for crate::ops::RangeFull {}
impl Sync for crate::ops::RangeFull {}
impl Unpin for crate::ops::RangeFull {}
impl crate::panic::UnwindSafe for crate::ops::RangeFull {}
impl<Idx> crate::panic::RefUnwindSafe for crate::ops::RangeInclusive<Idx> where Idx: crate::panic::RefUnwindSafe {}
impl<Idx> Send for crate::ops::RangeInclusive<Idx> where Idx: Send {}
impl<Idx> Sync for crate::ops::RangeInclusive<Idx> where Idx: Sync {}
impl<Idx> Unpin for crate::ops::RangeInclusive<Idx> where Idx: Unpin {}
impl<Idx> crate::panic::UnwindSafe for crate::ops::RangeInclusive<Idx> where Idx: crate::panic::UnwindSafe {}
impl<Idx> crate::panic::RefUnwindSafe for crate::ops::RangeTo<Idx> where Idx: crate::panic::RefUnwindSafe {}
impl<Idx> Send for crate::ops::RangeTo<Idx> where Idx: Send {}
impl<Idx> Sync for crate::ops::RangeTo<Idx> where Idx: Sync {}
impl<Idx> Unpin for crate::ops::RangeTo<Idx> where Idx: Unpin {}
impl<Idx> crate::panic::UnwindSafe for crate::ops::RangeTo<Idx> where Idx: crate::panic::UnwindSafe {}
impl<Idx> crate::panic::RefUnwindSafe for crate::ops::RangeToInclusive<Idx> where Idx: crate::panic::RefUnwindSafe {}
impl<Idx> Send for crate::ops::RangeToInclusive<Idx> where Idx: Send {}
impl<Idx> Sync for crate::ops::RangeToInclusive<Idx> where Idx: Sync {}
impl<Idx> Unpin for crate::ops::RangeToInclusive<Idx> where Idx: Unpin {}
impl<Idx> crate::panic::UnwindSafe for crate::ops::RangeToInclusive<Idx> where Idx: crate::panic::UnwindSafe {}
impl<T> crate::cell::CloneFromCell for crate::ops::Range<T> where T: crate::cell::CloneFromCell {}
impl<Idx> Clone for crate::ops::RangeInclusive<Idx> where Idx: Clone {}
#[const_impl] impl<Idx> Eq for crate::ops::RangeInclusive<Idx> where Idx: Eq {}
#[const_impl] impl<Idx> PartialEq for crate::ops::RangeInclusive<Idx> where Idx: PartialEq {}
impl<T> From<crate::range::Range<T>> for crate::ops::Range<T> {}
impl<T> From<crate::range::RangeFrom<T>> for crate::ops::RangeFrom<T> {}
#[const_impl] impl<T> From<crate::range::RangeInclusive<T>> for crate::ops::RangeInclusive<T> {}
impl<T> From<crate::range::RangeToInclusive<T>> for crate::ops::RangeToInclusive<T> {}
impl crate::fmt::Debug for crate::ops::RangeFull {}
impl<Idx> crate::fmt::Debug for crate::ops::Range<Idx> where Idx: crate::fmt::Debug {}
impl<Idx> crate::fmt::Debug for crate::ops::RangeFrom<Idx> where Idx: crate::fmt::Debug {}
impl<Idx> crate::fmt::Debug for crate::ops::RangeInclusive<Idx> where Idx: crate::fmt::Debug {}
impl<Idx> crate::fmt::Debug for crate::ops::RangeTo<Idx> where Idx: crate::fmt::Debug {}
impl<Idx> crate::fmt::Debug for crate::ops::RangeToInclusive<Idx> where Idx: crate::fmt::Debug {}
impl<Idx> crate::hash::Hash for crate::ops::RangeInclusive<Idx> where Idx: crate::hash::Hash {}
impl<A> crate::iter::DoubleEndedIterator for crate::ops::Range<A> where A: crate::iter::Step {}
impl<A> crate::iter::DoubleEndedIterator for crate::ops::RangeInclusive<A> where A: crate::iter::Step {}
impl crate::iter::ExactSizeIterator for crate::ops::Range<i8> {}
impl crate::iter::ExactSizeIterator for crate::ops::Range<i16> {}
impl crate::iter::ExactSizeIterator for crate::ops::Range<i32> {}
impl crate::iter::ExactSizeIterator for crate::ops::Range<isize> {}
impl crate::iter::ExactSizeIterator for crate::ops::Range<u8> {}
impl crate::iter::ExactSizeIterator for crate::ops::Range<u16> {}
impl crate::iter::ExactSizeIterator for crate::ops::Range<u32> {}
impl crate::iter::ExactSizeIterator for crate::ops::Range<usize> {}
impl crate::iter::ExactSizeIterator for crate::ops::RangeInclusive<i8> {}
impl crate::iter::ExactSizeIterator for crate::ops::RangeInclusive<i16> {}
impl crate::iter::ExactSizeIterator for crate::ops::RangeInclusive<u8> {}
impl crate::iter::ExactSizeIterator for crate::ops::RangeInclusive<u16> {}
impl<A> crate::iter::FusedIterator for crate::ops::Range<A> where A: crate::iter::Step {}
impl<A> crate::iter::FusedIterator for crate::ops::RangeFrom<A> where A: crate::iter::Step {}
impl<A> crate::iter::FusedIterator for crate::ops::RangeInclusive<A> where A: crate::iter::Step {}
impl<A> Iterator for crate::ops::Range<A> where A: crate::iter::Step { type Item = A; fn size_hint(); }
impl<A> Iterator for crate::ops::RangeFrom<A> where A: crate::iter::Step { type Item = A; fn size_hint(); }
impl<A> Iterator for crate::ops::RangeInclusive<A> where A: crate::iter::Step { type Item = A; fn size_hint(); }
impl crate::marker::StructuralPartialEq for crate::ops::RangeFull {}
impl<B, C> crate::marker::StructuralPartialEq for crate::ops::ControlFlow<B, C> {}
impl<Idx> crate::marker::StructuralPartialEq for crate::ops::Range<Idx> {}
impl<Idx> crate::marker::StructuralPartialEq for crate::ops::RangeFrom<Idx> {}
impl<Idx> crate::marker::StructuralPartialEq for crate::ops::RangeInclusive<Idx> {}
impl<Idx> crate::marker::StructuralPartialEq for crate::ops::RangeTo<Idx> {}
impl<Idx> crate::marker::StructuralPartialEq for crate::ops::RangeToInclusive<Idx> {}
impl<T> crate::marker::StructuralPartialEq for crate::ops::Bound<T> {}
#[const_trait] pub trait Add<Rhs = Self> {
    type Output;
    fn add(self, _: Rhs) -> Self::Output;
}
#[const_trait] pub trait AddAssign<Rhs = Self> {
    fn add_assign(&mut self, _: Rhs);
}
#[unmodelled] pub trait AsyncFn {}
#[unmodelled] pub trait AsyncFnMut {}
#[unmodelled] pub trait AsyncFnOnce {}
#[const_trait] pub trait BitAnd<Rhs = Self> {
    type Output;
    fn bitand(self, _: Rhs) -> Self::Output;
}
#[const_impl] impl crate::ops::BitAnd for bool { type Output = bool; }
#[const_impl] impl crate::ops::BitAnd<&bool> for &bool { type Output = <bool as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&bool> for bool { type Output = <bool as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<bool> for &bool { type Output = <bool as crate::ops::BitAnd>::Output; }
impl<T, const N: usize> crate::ops::BitAnd<crate::simd::Mask<T, N>> for bool where T: crate::simd::MaskElement { type Output = crate::simd::Mask<T, N>; }
#[const_trait] pub trait BitAndAssign<Rhs = Self> {
    fn bitand_assign(&mut self, _: Rhs);
}
#[const_impl] impl crate::ops::BitAndAssign for bool {}
#[const_impl] impl crate::ops::BitAndAssign<&bool> for bool {}
#[const_trait] pub trait BitOr<Rhs = Self> {
    type Output;
    fn bitor(self, _: Rhs) -> Self::Output;
}
#[const_impl] impl crate::ops::BitOr for bool { type Output = bool; }
#[const_impl] impl crate::ops::BitOr<&bool> for &bool { type Output = <bool as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&bool> for bool { type Output = <bool as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<bool> for &bool { type Output = <bool as crate::ops::BitOr>::Output; }
#[const_impl] impl<T> crate::ops::BitOr<crate::num::NonZero<T>> for T where T: crate::num::ZeroablePrimitive + crate::ops::BitOr<Output = T> { type Output = crate::num::NonZero<T>; }
impl<T, const N: usize> crate::ops::BitOr<crate::simd::Mask<T, N>> for bool where T: crate::simd::MaskElement { type Output = crate::simd::Mask<T, N>; }
#[const_trait] pub trait BitOrAssign<Rhs = Self> {
    fn bitor_assign(&mut self, _: Rhs);
}
#[const_impl] impl crate::ops::BitOrAssign for bool {}
#[const_impl] impl crate::ops::BitOrAssign<&bool> for bool {}
#[const_trait] pub trait BitXor<Rhs = Self> {
    type Output;
    fn bitxor(self, _: Rhs) -> Self::Output;
}
#[const_impl] impl crate::ops::BitXor for bool { type Output = bool; }
#[const_impl] impl crate::ops::BitXor<&bool> for &bool { type Output = <bool as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&bool> for bool { type Output = <bool as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<bool> for &bool { type Output = <bool as crate::ops::BitXor>::Output; }
impl<T, const N: usize> crate::ops::BitXor<crate::simd::Mask<T, N>> for bool where T: crate::simd::MaskElement { type Output = crate::simd::Mask<T, N>; }
#[const_trait] pub trait BitXorAssign<Rhs = Self> {
    fn bitxor_assign(&mut self, _: Rhs);
}
#[const_impl] impl crate::ops::BitXorAssign for bool {}
#[const_impl] impl crate::ops::BitXorAssign<&bool> for bool {}
#[const_trait] pub trait Deref {
    type Target: ?Sized;
    fn deref(&self) -> &Self::Target;
}
#[const_impl] impl<T> crate::ops::Deref for &T where T: ?Sized { type Target = T; }
#[const_impl] impl<T> crate::ops::Deref for &mut T where T: ?Sized { type Target = T; }
#[const_trait] pub trait DerefMut: crate::ops::Deref {
    fn deref_mut(&mut self) -> &mut Self::Target;
}
impl<T> !crate::ops::DerefMut for &T where T: ?Sized {}
#[const_impl] impl<T> crate::ops::DerefMut for &mut T where T: ?Sized {}
#[const_trait] pub trait Div<Rhs = Self> {
    type Output;
    fn div(self, _: Rhs) -> Self::Output;
}
#[const_trait] pub trait DivAssign<Rhs = Self> {
    fn div_assign(&mut self, _: Rhs);
}
#[const_trait] pub trait Drop {
    fn drop(&mut self);
}
#[const_trait] pub trait Fn<Args>: FnMut<Args> {
    #[unstable] fn call(self) where Self: Sized;
}
#[const_impl] impl<A, F> Fn<A> for &F where F: Fn<A> + ?Sized {}
#[const_trait] pub trait FnMut<Args>: FnOnce<Args> {
    #[unstable] fn call_mut(self) where Self: Sized;
}
#[const_impl] impl<A, F> FnMut<A> for &F where F: Fn<A> + ?Sized {}
#[const_impl] impl<A, F> FnMut<A> for &mut F where F: FnMut<A> + ?Sized {}
#[const_trait] pub trait FnOnce<Args> {
    type Output;
    #[unstable] fn call_once(self) where Self: Sized;
}
#[const_impl] impl<A, F> FnOnce<A> for &F where F: Fn<A> + ?Sized { type Output = <F as FnOnce<A>>::Output; }
#[const_impl] impl<A, F> FnOnce<A> for &mut F where F: FnMut<A> + ?Sized { type Output = <F as FnOnce<A>>::Output; }
#[unstable] pub trait FromResidual<R = <Self as crate::ops::Try>::Residual> {
    #[unstable] fn from_residual() where Self: Sized;
}
impl<B, C> crate::ops::FromResidual<crate::ops::ControlFlow<B, crate::convert::Infallible>> for crate::ops::ControlFlow<B, C> {}
#[const_trait] pub trait Index<Idx> where Idx: ?Sized {
    type Output: ?Sized;
    fn index(&self, _: Idx) -> &Self::Output;
}
#[const_impl] impl<T, I> crate::ops::Index<I> for [T] where I: crate::slice::SliceIndex<[T]> { type Output = <I as crate::slice::SliceIndex<[T]>>::Output; }
#[const_impl] impl<T, I, const N: usize> crate::ops::Index<I> for [T; N] where [T]: crate::ops::Index<I> { type Output = <[T] as crate::ops::Index<I>>::Output; }
#[const_trait] pub trait IndexMut<Idx>: crate::ops::Index<Idx> where Idx: ?Sized {
    fn index_mut(&mut self, _: Idx) -> &mut Self::Output;
}
#[const_impl] impl<T, I> crate::ops::IndexMut<I> for [T] where I: crate::slice::SliceIndex<[T]> {}
#[const_impl] impl<T, I, const N: usize> crate::ops::IndexMut<I> for [T; N] where [T]: crate::ops::IndexMut<I> {}
#[const_trait] pub trait Mul<Rhs = Self> {
    type Output;
    fn mul(self, _: Rhs) -> Self::Output;
}
#[const_trait] pub trait MulAssign<Rhs = Self> {
    fn mul_assign(&mut self, _: Rhs);
}
#[const_trait] pub trait Neg {
    type Output;
    fn neg(self) -> Self::Output;
}
#[const_trait] pub trait Not {
    type Output;
    fn not(self) -> Self::Output;
}
#[const_impl] impl crate::ops::Not for &bool { type Output = <bool as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for bool { type Output = bool; }
#[const_impl] impl crate::ops::Not for ! { type Output = !; }
#[unstable] pub trait OneSidedRange<T>: crate::ops::RangeBounds<T> {
    #[unstable] fn bound(self) where Self: Sized;
}
impl<T> crate::ops::OneSidedRange<T> for crate::ops::RangeFrom<T> where crate::ops::RangeFrom<T>: crate::ops::RangeBounds<T> {}
impl<T> crate::ops::OneSidedRange<T> for crate::ops::RangeTo<T> where crate::ops::RangeTo<T>: crate::ops::RangeBounds<T> {}
impl<T> crate::ops::OneSidedRange<T> for crate::ops::RangeToInclusive<T> where crate::ops::RangeToInclusive<T>: crate::ops::RangeBounds<T> {}
#[const_trait] pub trait RangeBounds<T> where T: ?Sized {
    fn start_bound(&self) -> crate::ops::Bound<&T>;
    fn end_bound(&self) -> crate::ops::Bound<&T>;
    #[provided] fn contains<U>(&self, _: &U) -> bool where T: PartialOrd<U>, U: PartialOrd<T> + ?Sized;
    #[provided] #[unstable] fn is_empty(self) where Self: Sized;
}
#[const_impl] impl<'a, T> crate::ops::RangeBounds<T> for(crate::ops::Bound<&'a T>, crate::ops::Bound<&'a T>) where T: 'a + ?Sized {}
#[const_impl] impl<T> crate::ops::RangeBounds<T> for(crate::ops::Bound<T>, crate::ops::Bound<T>) {}
#[const_impl] impl<T> crate::ops::RangeBounds<T> for crate::ops::Range<&T> {}
#[const_impl] impl<T> crate::ops::RangeBounds<T> for crate::ops::Range<T> {}
#[const_impl] impl<T> crate::ops::RangeBounds<T> for crate::ops::RangeFrom<&T> {}
#[const_impl] impl<T> crate::ops::RangeBounds<T> for crate::ops::RangeFrom<T> {}
#[const_impl] impl<T> crate::ops::RangeBounds<T> for crate::ops::RangeFull where T: ?Sized {}
#[const_impl] impl<T> crate::ops::RangeBounds<T> for crate::ops::RangeInclusive<&T> {}
#[const_impl] impl<T> crate::ops::RangeBounds<T> for crate::ops::RangeInclusive<T> {}
#[const_impl] impl<T> crate::ops::RangeBounds<T> for crate::ops::RangeTo<&T> {}
#[const_impl] impl<T> crate::ops::RangeBounds<T> for crate::ops::RangeTo<T> {}
#[const_impl] impl<T> crate::ops::RangeBounds<T> for crate::ops::RangeToInclusive<&T> {}
#[const_impl] impl<T> crate::ops::RangeBounds<T> for crate::ops::RangeToInclusive<T> {}
#[const_trait] pub trait Rem<Rhs = Self> {
    type Output;
    fn rem(self, _: Rhs) -> Self::Output;
}
#[const_trait] pub trait RemAssign<Rhs = Self> {
    fn rem_assign(&mut self, _: Rhs);
}
#[const_trait] pub trait Shl<Rhs = Self> {
    type Output;
    fn shl(self, _: Rhs) -> Self::Output;
}
#[const_trait] pub trait ShlAssign<Rhs = Self> {
    fn shl_assign(&mut self, _: Rhs);
}
#[const_trait] pub trait Shr<Rhs = Self> {
    type Output;
    fn shr(self, _: Rhs) -> Self::Output;
}
#[const_trait] pub trait ShrAssign<Rhs = Self> {
    fn shr_assign(&mut self, _: Rhs);
}
#[const_trait] pub trait Sub<Rhs = Self> {
    type Output;
    fn sub(self, _: Rhs) -> Self::Output;
}
#[const_trait] pub trait SubAssign<Rhs = Self> {
    fn sub_assign(&mut self, _: Rhs);
}
#[unstable] pub trait Try: crate::ops::FromResidual {
    type Output;
    type Residual;
    #[unstable] fn from_output() where Self: Sized;
    #[unstable] fn branch(self) where Self: Sized;
}
impl<B, C> crate::ops::Try for crate::ops::ControlFlow<B, C> { type Output = C; type Residual = crate::ops::ControlFlow<B, crate::convert::Infallible>; }
impl crate::slice::SliceIndex<str> for(crate::ops::Bound<usize>, crate::ops::Bound<usize>) { type Output = str; }
impl crate::opaque::Sealed for(crate::ops::Bound<usize>, crate::ops::Bound<usize>) {}
#[const_impl] impl crate::slice::SliceIndex<str> for crate::ops::Range<usize> { type Output = str; }
impl crate::opaque::Sealed for crate::ops::Range<usize> {}
#[const_impl] impl crate::slice::SliceIndex<str> for crate::ops::RangeFrom<usize> { type Output = str; }
impl crate::opaque::Sealed for crate::ops::RangeFrom<usize> {}
#[const_impl] impl crate::slice::SliceIndex<str> for crate::ops::RangeFull { type Output = str; }
impl crate::opaque::Sealed for crate::ops::RangeFull {}
#[const_impl] impl crate::slice::SliceIndex<str> for crate::ops::RangeInclusive<usize> { type Output = str; }
impl crate::opaque::Sealed for crate::ops::RangeInclusive<usize> {}
#[const_impl] impl crate::slice::SliceIndex<str> for crate::ops::RangeTo<usize> { type Output = str; }
impl crate::opaque::Sealed for crate::ops::RangeTo<usize> {}
#[const_impl] impl crate::slice::SliceIndex<str> for crate::ops::RangeToInclusive<usize> { type Output = str; }
impl crate::opaque::Sealed for crate::ops::RangeToInclusive<usize> {}
impl crate::slice::SliceIndex<crate::bstr::ByteStr> for(crate::ops::Bound<usize>, crate::ops::Bound<usize>) { type Output = crate::bstr::ByteStr; }
impl crate::slice::SliceIndex<crate::bstr::ByteStr> for crate::ops::Range<usize> { type Output = crate::bstr::ByteStr; }
impl crate::slice::SliceIndex<crate::bstr::ByteStr> for crate::ops::RangeFrom<usize> { type Output = crate::bstr::ByteStr; }
impl crate::slice::SliceIndex<crate::bstr::ByteStr> for crate::ops::RangeFull { type Output = crate::bstr::ByteStr; }
impl crate::slice::SliceIndex<crate::bstr::ByteStr> for crate::ops::RangeInclusive<usize> { type Output = crate::bstr::ByteStr; }
impl crate::slice::SliceIndex<crate::bstr::ByteStr> for crate::ops::RangeTo<usize> { type Output = crate::bstr::ByteStr; }
impl crate::slice::SliceIndex<crate::bstr::ByteStr> for crate::ops::RangeToInclusive<usize> { type Output = crate::bstr::ByteStr; }
impl<T> crate::slice::SliceIndex<[T]> for(crate::ops::Bound<usize>, crate::ops::Bound<usize>) { type Output = [T]; }
#[const_impl] impl<T> crate::slice::SliceIndex<[T]> for crate::ops::Range<usize> { type Output = [T]; }
#[const_impl] impl<T> crate::slice::SliceIndex<[T]> for crate::ops::RangeFrom<usize> { type Output = [T]; }
#[const_impl] impl<T> crate::slice::SliceIndex<[T]> for crate::ops::RangeFull { type Output = [T]; }
#[const_impl] impl<T> crate::slice::SliceIndex<[T]> for crate::ops::RangeInclusive<usize> { type Output = [T]; }
#[const_impl] impl<T> crate::slice::SliceIndex<[T]> for crate::ops::RangeTo<usize> { type Output = [T]; }
#[const_impl] impl<T> crate::slice::SliceIndex<[T]> for crate::ops::RangeToInclusive<usize> { type Output = [T]; }
#[declared] #[variances = "+"] pub struct RangeInclusive<Idx> { _0: Idx }
#[derive(Clone, Copy, Debug, Eq, Hash, PartialEq)] pub enum Bound<T> {
    Included(T),
    Excluded(T),
    Unbounded,
}
#[derive(Clone, Copy, Debug, Eq, Hash, PartialEq)] pub enum ControlFlow<B, C = ()> {
    Continue(C),
    Break(B),
}
#[derive(Clone, Default, Eq, Hash, PartialEq)] pub struct Range<Idx> {
    pub start: Idx,
    pub end: Idx,
}
#[derive(Clone, Eq, Hash, PartialEq)] pub struct RangeFrom<Idx> {
    pub start: Idx,
}
#[derive(Clone, Copy, Default, Eq, Hash, PartialEq)] pub struct RangeFull;
#[derive(Clone, Copy, Eq, Hash, PartialEq)] pub struct RangeTo<Idx> {
    pub end: Idx,
}
#[derive(Clone, Copy, Eq, Hash, PartialEq)] pub struct RangeToInclusive<Idx> {
    pub end: Idx,
}
#[unstable] pub struct Yeet<T> {}
#[unstable] pub struct CoroutineState {}
#[unstable] pub struct OneSidedRangeBound {}
#[unstable] pub trait CoerceShared {}
#[unstable] pub trait CoerceUnsized {}
#[unstable] pub trait Coroutine {}
#[unstable] pub trait DerefPure {}
#[unstable] pub trait DispatchFromDyn {}
#[unstable] pub trait IntoBounds {}
#[unstable] pub trait Reborrow {}
#[unstable] pub trait Receiver {}
#[unstable] pub trait Residual {}
