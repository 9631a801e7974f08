// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<'a, T> crate::vec::Drain<'a, T> {
    pub fn as_slice(&self) -> &[T];
    #[unstable] pub fn allocator(self);
    #[unstable] pub fn keep_rest(self);
}
impl<'a, T, F> crate::vec::ExtractIf<'a, T, F> {
    #[unstable] pub fn allocator(self);
}
impl<T> crate::vec::IntoIter<T> {
    pub fn as_slice(&self) -> &[T];
    pub fn as_mut_slice(&mut self) -> &mut [T];
    #[unstable] pub fn allocator(self);
}
impl<T> Vec<T> {
    pub const fn new() -> Vec<T>;
    #[const_unstable] pub fn with_capacity(_: usize) -> Vec<T>;
    #[unstable] pub fn try_with_capacity();
    pub unsafe fn from_raw_parts(_: *mut T, _: usize, _: usize) -> Vec<T>;
    #[unstable] pub fn from_parts();
    #[unstable] pub fn from_fn();
    pub fn into_raw_parts(self) -> (*mut T, usize, usize);
    #[unstable] pub fn into_parts(self);
    #[unstable] pub fn const_make_global(self);
}
impl<T> Vec<T> {
    #[unstable] pub fn with_capacity_in();
    #[const_unstable] pub fn push(&mut self, _: T);
    #[const_unstable] pub fn push_mut(&mut self, _: T) -> &mut T;
}
impl<T> Vec<T> {
    #[unstable] pub fn new_in();
    #[unstable] pub fn try_with_capacity_in();
    #[unstable] pub fn from_raw_parts_in();
    #[unstable] pub fn from_parts_in();
    #[unstable] pub fn into_raw_parts_with_alloc(self);
    #[unstable] pub fn into_parts_with_alloc(self);
    pub const fn capacity(&self) -> usize;
    pub fn reserve(&mut self, _: usize);
    pub fn reserve_exact(&mut self, _: usize);
    pub fn try_reserve(&mut self, _: usize) -> crate::result::Result<(), crate::collections::TryReserveError>;
    pub fn try_reserve_exact(&mut self, _: usize) -> crate::result::Result<(), crate::collections::TryReserveError>;
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, _: usize);
    #[unstable] pub fn try_shrink_to_fit(self);
    #[unstable] pub fn try_shrink_to(self);
    pub fn into_boxed_slice(self) -> Box<[T]>;
    pub fn truncate(&mut self, _: usize);
    pub const fn as_slice(&self) -> &[T];
    pub const fn as_mut_slice(&mut self) -> &mut [T];
    pub const fn as_ptr(&self) -> *const T;
    pub const fn as_mut_ptr(&mut self) -> *mut T;
    #[unstable] pub fn as_non_null(self);
    #[unstable] pub fn allocator(self);
    pub unsafe fn set_len(&mut self, _: usize);
    pub fn swap_remove(&mut self, _: usize) -> T;
    pub fn insert(&mut self, _: usize, _: T);
    pub fn insert_mut(&mut self, _: usize, _: T) -> &mut T;
    pub fn remove(&mut self, _: usize) -> T;
    #[unstable] pub fn try_remove(self);
    pub fn retain<F>(&mut self, _: F) where F: FnMut(&T) -> bool;
    pub fn retain_mut<F>(&mut self, _: F) where F: FnMut(&mut T) -> bool;
    pub fn dedup_by_key<F, K>(&mut self, _: F) where F: FnMut(&mut T) -> K, K: PartialEq;
    pub fn dedup_by<F>(&mut self, _: F) where F: FnMut(&mut T, &mut T) -> bool;
    #[unstable] pub fn push_within_capacity(self);
    pub fn pop(&mut self) -> Option<T>;
    pub fn pop_if(&mut self, _: impl FnOnce(&mut T) -> bool) -> Option<T>;
    #[unstable] pub fn peek_mut(self);
    pub fn append(&mut self, _: &mut Vec<T>);
    pub fn drain<R>(&mut self, _: R) -> crate::vec::Drain<'_, T> where R: crate::ops::RangeBounds<usize>;
    pub fn clear(&mut self);
    pub const fn len(&self) -> usize;
    pub const fn is_empty(&self) -> bool;
    pub fn split_off(&mut self, _: usize) -> Vec<T>;
    pub fn resize_with<F>(&mut self, _: usize, _: F) where F: FnMut() -> T;
    pub fn leak<'a>(self) -> &'a mut [T];
    pub fn spare_capacity_mut(&mut self) -> &mut [crate::mem::MaybeUninit<T>];
    #[unstable] pub fn split_at_spare_mut(self);
    #[unstable] pub fn into_chunks(self);
    #[unstable] pub fn recycle(self);
}
impl<T> Vec<T> where T: Clone {
    pub fn resize(&mut self, _: usize, _: T);
    pub fn extend_from_slice(&mut self, _: &[T]);
    pub fn extend_from_within<R>(&mut self, _: R) where R: crate::ops::RangeBounds<usize>;
}
impl<T, const N: usize> Vec<[T; N]> {
    pub fn into_flattened(self) -> Vec<T>;
}
impl<T> Vec<T> where T: PartialEq {
    pub fn dedup(&mut self);
}
impl<T> Vec<T> {
    pub fn splice<R, I>(&mut self, _: R, _: I) -> crate::vec::Splice<'_, <I as IntoIterator>::IntoIter> where R: crate::ops::RangeBounds<usize>, I: IntoIterator<Item = T>;
    pub fn extract_if<F, R>(&mut self, _: R, _: F) -> crate::vec::ExtractIf<'_, T, F> where F: FnMut(&mut T) -> bool, R: crate::ops::RangeBounds<usize>;
}
impl<'a, T> crate::panic::RefUnwindSafe for crate::vec::Drain<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> Unpin for crate::vec::Drain<'a, T> {}
impl<'a, T> crate::panic::UnwindSafe for crate::vec::Drain<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T, F> crate::panic::RefUnwindSafe for crate::vec::ExtractIf<'a, T, F> where F: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, F> Send for crate::vec::ExtractIf<'a, T, F> where F: Send, T: Send {}
impl<'a, T, F> Sync for crate::vec::ExtractIf<'a, T, F> where F: Sync, T: Sync {}
impl<'a, T, F> Unpin for crate::vec::ExtractIf<'a, T, F> where F: Unpin {}
impl<'a, T, F> !crate::panic::UnwindSafe for crate::vec::ExtractIf<'a, T, F> {}
impl<T> crate::panic::RefUnwindSafe for crate::vec::IntoIter<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Unpin for crate::vec::IntoIter<T> where T: Unpin {}
impl<'a, I> crate::panic::RefUnwindSafe for crate::vec::Splice<'a, I> where I: crate::panic::RefUnwindSafe, <I as Iterator>::Item: crate::panic::RefUnwindSafe {}
impl<'a, I> Send for crate::vec::Splice<'a, I> where I: Send, <I as Iterator>::Item: Send {}
impl<'a, I> Sync for crate::vec::Splice<'a, I> where I: Sync, <I as Iterator>::Item: Sync {}
impl<'a, I> Unpin for crate::vec::Splice<'a, I> where I: Unpin {}
impl<'a, I> crate::panic::UnwindSafe for crate::vec::Splice<'a, I> where I: crate::panic::UnwindSafe, <I as Iterator>::Item: crate::panic::RefUnwindSafe {}
impl<T> crate::panic::RefUnwindSafe for Vec<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for Vec<T> where T: Send {}
impl<T> Sync for Vec<T> where T: Sync {}
impl<T> Unpin for Vec<T> where T: Unpin {}
impl<T> crate::panic::UnwindSafe for Vec<T> where T: crate::panic::UnwindSafe {}
impl<T> crate::borrow::Borrow<[T]> for Vec<T> {}
impl<T> crate::borrow::BorrowMut<[T]> for Vec<T> {}
impl<T> Clone for crate::vec::IntoIter<T> where T: Clone {}
impl<T> Clone for Vec<T> where T: Clone {}
impl<T> Eq for Vec<T> where T: Eq {}
impl<T> Ord for Vec<T> where T: Ord {}
impl PartialEq<crate::bstr::ByteStr> for Vec<u8> {}
impl PartialEq<crate::bstr::ByteString> for Vec<u8> {}
impl<T, U> PartialEq<Vec<U>> for Vec<T> where T: PartialEq<U> {}
impl<T, U> PartialEq<&[U]> for Vec<T> where T: PartialEq<U> {}
impl<T, U> PartialEq<&mut [U]> for Vec<T> where T: PartialEq<U> {}
impl<T, U> PartialEq<[U]> for Vec<T> where T: PartialEq<U> {}
impl<T, U, const N: usize> PartialEq<&[U; N]> for Vec<T> where T: PartialEq<U> {}
impl<T, U, const N: usize> PartialEq<[U; N]> for Vec<T> where T: PartialEq<U> {}
impl<T> PartialOrd<Vec<T>> for Vec<T> where T: PartialOrd {}
impl<T> AsMut<[T]> for Vec<T> {}
impl<T> AsMut<Vec<T>> for Vec<T> {}
impl<'a, T> AsRef<[T]> for crate::vec::Drain<'a, T> {}
impl<T> AsRef<[T]> for crate::vec::IntoIter<T> {}
impl<T> AsRef<[T]> for Vec<T> {}
impl<T> AsRef<Vec<T>> for Vec<T> {}
impl From<&str> for Vec<u8> {}
impl From<crate::bstr::ByteString> for Vec<u8> {}
impl From<crate::ffi::CString> for Vec<u8> {}
impl From<String> for Vec<u8> {}
impl<'a, T> From<crate::borrow::Cow<'a, [T]>> for Vec<T> where [T]: crate::borrow::ToOwned<Owned = Vec<T>> {}
impl<T> From<&[T]> for Vec<T> where T: Clone {}
impl<T> From<&mut [T]> for Vec<T> where T: Clone {}
impl<T> From<Box<[T]>> for Vec<T> {}
impl<T> From<crate::collections::BinaryHeap<T>> for Vec<T> {}
impl<T> From<crate::collections::VecDeque<T>> for Vec<T> {}
impl<T, const N: usize> From<&[T; N]> for Vec<T> where T: Clone {}
impl<T, const N: usize> From<&mut [T; N]> for Vec<T> where T: Clone {}
impl<T, const N: usize> From<[T; N]> for Vec<T> {}
#[const_impl] impl<T> Default for Vec<T> {}
impl<T> Default for crate::vec::IntoIter<T> {}
impl<'a, I> crate::fmt::Debug for crate::vec::Splice<'a, I> where I: crate::fmt::Debug + Iterator + 'a, <I as Iterator>::Item: crate::fmt::Debug {}
impl<T> crate::fmt::Debug for crate::vec::Drain<'_, T> where T: crate::fmt::Debug {}
impl<T> crate::fmt::Debug for crate::vec::IntoIter<T> where T: crate::fmt::Debug {}
impl<T> crate::fmt::Debug for Vec<T> where T: crate::fmt::Debug {}
impl<T, F> crate::fmt::Debug for crate::vec::ExtractIf<'_, T, F> where T: crate::fmt::Debug {}
impl<T> crate::hash::Hash for Vec<T> where T: crate::hash::Hash {}
impl crate::io::Write for Vec<u8> {}
impl<I> crate::iter::DoubleEndedIterator for crate::vec::Splice<'_, I> where I: Iterator {}
impl<T> crate::iter::DoubleEndedIterator for crate::vec::Drain<'_, T> {}
impl<T> crate::iter::DoubleEndedIterator for crate::vec::IntoIter<T> {}
impl<I> crate::iter::ExactSizeIterator for crate::vec::Splice<'_, I> where I: Iterator {}
impl<T> crate::iter::ExactSizeIterator for crate::vec::Drain<'_, T> {}
impl<T> crate::iter::ExactSizeIterator for crate::vec::IntoIter<T> {}
impl<'a, T> crate::iter::Extend<&'a T> for Vec<T> where T: Copy + 'a {}
impl<T> crate::iter::Extend<T> for Vec<T> {}
impl<T> crate::iter::FromIterator<T> for Vec<T> {}
impl<T> crate::iter::FusedIterator for crate::vec::Drain<'_, T> {}
impl<T> crate::iter::FusedIterator for crate::vec::IntoIter<T> {}
impl<'a, T> IntoIterator for &'a Vec<T> { type Item = &'a T; type IntoIter = crate::slice::Iter<'a, T>; }
impl<'a, T> IntoIterator for &'a mut Vec<T> { type Item = &'a mut T; type IntoIter = crate::slice::IterMut<'a, T>; }
impl<T> IntoIterator for Vec<T> { type Item = T; type IntoIter = crate::vec::IntoIter<T>; }
impl<I> Iterator for crate::vec::Splice<'_, I> where I: Iterator { type Item = <I as Iterator>::Item; fn size_hint(); }
impl<T> Iterator for crate::vec::Drain<'_, T> { type Item = T; fn size_hint(); }
impl<T> Iterator for crate::vec::IntoIter<T> { type Item = T; fn size_hint(); }
impl<T, F> Iterator for crate::vec::ExtractIf<'_, T, F> where F: FnMut(&mut T) -> bool { type Item = T; fn size_hint(); }
impl<T> Send for crate::vec::Drain<'_, T> where T: Send {}
impl<T> Send for crate::vec::IntoIter<T> where T: Send {}
impl<T> Sync for crate::vec::Drain<'_, T> where T: Sync {}
impl<T> Sync for crate::vec::IntoIter<T> where T: Sync {}
impl<T> crate::ops::Deref for Vec<T> { type Target = [T]; }
impl<T> crate::ops::DerefMut for Vec<T> {}
#[declared] impl<I> crate::ops::Drop for crate::vec::Splice<'_, I> where I: Iterator {}
#[declared] impl<T> crate::ops::Drop for crate::vec::Drain<'_, T> {}
#[declared] impl<T> crate::ops::Drop for crate::vec::IntoIter<T> {}
#[declared] impl<T> crate::ops::Drop for Vec<T> {}
#[declared] impl<T, F> crate::ops::Drop for crate::vec::ExtractIf<'_, T, F> {}
impl<T, I> crate::ops::Index<I> for Vec<T> where I: crate::slice::SliceIndex<[T]> { type Output = <I as crate::slice::SliceIndex<[T]>>::Output; }
impl<T, I> crate::ops::IndexMut<I> for Vec<T> where I: crate::slice::SliceIndex<[T]> {}
impl<T> crate::panic::UnwindSafe for crate::vec::IntoIter<T> where T: crate::panic::UnwindSafe {}
#[declared] #[variances = "++"] pub struct Drain<'a, T> where T: 'a { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<&'a ()>, _2: crate::opaque::Borrower<*const T> }
#[declared] #[variances = "+o+"] pub struct ExtractIf<'a, T, F> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<&'a ()>, _2: crate::opaque::Borrower<*const T>, _3: crate::opaque::Borrower<*const F>, _4: F }
#[declared] #[variances = "+"] pub struct IntoIter<T> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<T> }
#[declared] #[variances = "+o"] pub struct Splice<'a, I> where I: Iterator + 'a { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<&'a ()>, _2: crate::opaque::Borrower<*const I>, _3: I }
#[declared] #[variances = "+"] pub struct Vec<T> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<T> }
#[unstable] pub struct PeekMut {}
