// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<Idx> crate::range::RangeInclusive<Idx> where Idx: PartialOrd {
    #[const_unstable] pub fn contains<U>(&self, _: &U) -> bool where Idx: PartialOrd<U>, U: PartialOrd<Idx> + ?Sized;
    #[const_unstable] pub fn is_empty(&self) -> bool where Idx: PartialOrd;
}
impl<Idx> crate::range::RangeInclusive<Idx> where Idx: crate::iter::Step {
    pub fn iter(&self) -> crate::range::RangeInclusiveIter<Idx>;
}
impl<A> crate::range::RangeInclusiveIter<A> where A: crate::iter::Step {
    #[unstable] pub fn remainder(self);
}
impl<Idx> crate::panic::RefUnwindSafe for crate::range::RangeInclusive<Idx> where Idx: crate::panic::RefUnwindSafe {}
impl<Idx> Send for crate::range::RangeInclusive<Idx> where Idx: Send {}
impl<Idx> Sync for crate::range::RangeInclusive<Idx> where Idx: Sync {}
impl<Idx> Unpin for crate::range::RangeInclusive<Idx> where Idx: Unpin {}
impl<Idx> crate::panic::UnwindSafe for crate::range::RangeInclusive<Idx> where Idx: crate::panic::UnwindSafe {}
impl<A> crate::panic::RefUnwindSafe for crate::range::RangeInclusiveIter<A> where A: crate::panic::RefUnwindSafe {}
impl<A> Send for crate::range::RangeInclusiveIter<A> where A: Send {}
impl<A> Sync for crate::range::RangeInclusiveIter<A> where A: Sync {}
impl<A> Unpin for crate::range::RangeInclusiveIter<A> where A: Unpin {}
impl<A> crate::panic::UnwindSafe for crate::range::RangeInclusiveIter<A> where A: crate::panic::UnwindSafe {}
impl<A> Clone for crate::range::RangeInclusiveIter<A> where A: Clone {}
#[const_impl] impl<T> From<crate::ops::RangeInclusive<T>> for crate::range::RangeInclusive<T> {}
impl<A> crate::fmt::Debug for crate::range::RangeInclusiveIter<A> where A: crate::fmt::Debug {}
impl<Idx> crate::fmt::Debug for crate::range::RangeInclusive<Idx> where Idx: crate::fmt::Debug {}
impl<A> crate::iter::DoubleEndedIterator for crate::range::RangeInclusiveIter<A> where A: crate::iter::Step {}
impl crate::iter::ExactSizeIterator for crate::range::RangeInclusiveIter<i8> {}
impl crate::iter::ExactSizeIterator for crate::range::RangeInclusiveIter<u8> {}
impl<A> crate::iter::FusedIterator for crate::range::RangeInclusiveIter<A> where A: crate::iter::Step {}
impl<A> IntoIterator for crate::range::RangeInclusive<A> where A: crate::iter::Step { type Item = A; type IntoIter = crate::range::RangeInclusiveIter<A>; }
impl<A> Iterator for crate::range::RangeInclusiveIter<A> where A: crate::iter::Step { type Item = A; fn size_hint(); }
impl<Idx> crate::marker::StructuralPartialEq for crate::range::RangeInclusive<Idx> {}
#[const_impl] impl<T> crate::ops::RangeBounds<T> for crate::range::RangeInclusive<&T> {}
#[const_impl] impl<T> crate::ops::RangeBounds<T> for crate::range::RangeInclusive<T> {}
#[const_impl] impl crate::slice::SliceIndex<str> for crate::range::RangeInclusive<usize> { type Output = str; }
impl crate::opaque::Sealed for crate::range::RangeInclusive<usize> {}
impl crate::slice::SliceIndex<crate::bstr::ByteStr> for crate::range::RangeInclusive<usize> { type Output = crate::bstr::ByteStr; }
#[const_impl] impl<T> crate::slice::SliceIndex<[T]> for crate::range::RangeInclusive<usize> { type Output = [T]; }
#[declared] #[variances = "+"] pub struct RangeInclusiveIter<A> { _0: A }
#[derive(Clone, Copy, Eq, Hash, PartialEq)] pub struct RangeInclusive<Idx> {
    pub start: Idx,
    pub last: Idx,
}
#[unstable] pub struct Range<Idx> {}
#[unstable] pub struct RangeFrom<Idx> {}
#[unstable] pub struct RangeToInclusive<Idx> {}
#[unstable] pub struct RangeFromIter {}
#[unstable] pub struct RangeIter {}
#[unstable] pub mod legacy {
}
