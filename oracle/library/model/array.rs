//! Arrays.

use crate::borrow::{Borrow, BorrowMut};
use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::intrinsics;
use crate::iter::FusedIterator;
use crate::ops::{Index, IndexMut};
use crate::slice;

pub fn from_fn<T, const N: usize, F: FnMut(usize) -> T>(mut make: F) -> [T; N] {
    let mut all = intrinsics::uninit::<[T; N]>();
    let first = &raw mut all as *mut T;
    let mut i = 0;
    while i < N {
        intrinsics::write(intrinsics::offset(first, i as isize), make(i));
        i += 1;
    }
    all
}

impl<T, const N: usize> [T; N] {
    pub const fn as_slice(&self) -> &[T] { self }
    pub const fn as_mut_slice(&mut self) -> &mut [T] { self }
    pub fn map<F: FnMut(T) -> U, U>(self, mut f: F) -> [U; N] {
        let mut elements = crate::rt::listed(self).into_iter();
        from_fn(|_| f(elements.next().unwrap()))
    }
    pub const fn each_ref(&self) -> [&T; N] { from_fn(|i| &self[i]) }
}

impl<T: Clone, const N: usize> Clone for [T; N] {
    fn clone(&self) -> Self { from_fn(|i| T::clone(&self[i])) }
}

impl<T> Default for [T; 0] {
    fn default() -> Self { [] }
}

#[each($N in default_lengths)]
impl<T: Default> Default for [T; $N] {
    fn default() -> Self { from_fn(|_| T::default()) }
}

impl<T: Debug, const N: usize> Debug for [T; N] {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { <[T] as Debug>::fmt(self, f) }
}

impl<T: Hash, const N: usize> Hash for [T; N] {
    fn hash<H: Hasher>(&self, state: &mut H) { <[T] as Hash>::hash(self, state) }
}

#[each($Right in [U; N], [U], &[U], &mut [U])]
impl<T: PartialEq<U>, U, const N: usize> PartialEq<$Right> for [T; N] {
    fn eq(&self, other: &$Right) -> bool { <[T] as PartialEq<[U]>>::eq(self, other) }
}

#[each($Left in [T], &[T], &mut [T])]
impl<T: PartialEq<U>, U, const N: usize> PartialEq<[U; N]> for $Left {
    fn eq(&self, other: &[U; N]) -> bool { <[T] as PartialEq<[U]>>::eq(self, other) }
}

impl<T: Eq, const N: usize> Eq for [T; N] {}

impl<T: PartialOrd, const N: usize> PartialOrd for [T; N] {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { <[T]>::partial_cmp(self, other) }
}

impl<T: Ord, const N: usize> Ord for [T; N] {
    fn cmp(&self, other: &Self) -> Ordering { <[T] as Ord>::cmp(self, other) }
}

#[each($Trait $method in AsRef as_ref, Borrow borrow)]
impl<T, const N: usize> $Trait<[T]> for [T; N] {
    fn $method(&self) -> &[T] { self }
}

#[each($Trait $method in AsMut as_mut, BorrowMut borrow_mut)]
impl<T, const N: usize> $Trait<[T]> for [T; N] {
    fn $method(&mut self) -> &mut [T] { self }
}

impl<T, I, const N: usize> Index<I> for [T; N] where [T]: Index<I> {
    type Output = <[T] as Index<I>>::Output;
    fn index(&self, index: I) -> &Self::Output { <[T] as Index<I>>::index(self, index) }
}

impl<T, I, const N: usize> IndexMut<I> for [T; N] where [T]: IndexMut<I> {
    fn index_mut(&mut self, index: I) -> &mut Self::Output {
        <[T] as IndexMut<I>>::index_mut(self, index)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct TryFromSliceError(());

impl fmt::Display for TryFromSliceError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.pad("could not convert slice to array") }
}

impl crate::error::Error for TryFromSliceError {}

#[each($From in &[T], &mut [T])]
impl<T: Copy, const N: usize> TryFrom<$From> for [T; N] {
    type Error = TryFromSliceError;
    fn try_from(elements: $From) -> Result<[T; N], TryFromSliceError> {
        if elements.len() == N { Ok(from_fn(|i| elements[i])) } else { Err(TryFromSliceError(())) }
    }
}

#[derive(Clone)]
pub struct IntoIter<T, const N: usize>(crate::vec::IntoIter<T>);

// Unlike a vector's, this iterator needs its elements to be alive when it is dropped.
impl<T, const N: usize> Drop for IntoIter<T, N> {
    fn drop(&mut self) {}
}

impl<T, const N: usize> Iterator for IntoIter<T, N> {
    type Item = T;
    fn next(&mut self) -> Option<T> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}

impl<T, const N: usize> DoubleEndedIterator for IntoIter<T, N> {
    fn next_back(&mut self) -> Option<T> { self.0.next_back() }
}

#[each($Trait in ExactSizeIterator, FusedIterator)]
impl<T, const N: usize> $Trait for IntoIter<T, N> {}

impl<T, const N: usize> IntoIterator for [T; N] {
    type Item = T;
    type IntoIter = IntoIter<T, N>;
    fn into_iter(self) -> IntoIter<T, N> { IntoIter(crate::rt::listed(self).into_iter()) }
}

#[each($Iter $Ref in Iter &'a, IterMut &'a mut)]
impl<'a, T, const N: usize> IntoIterator for $Ref [T; N] {
    type Item = $Ref T;
    type IntoIter = slice::$Iter<'a, T>;
    fn into_iter(self) -> slice::$Iter<'a, T> { slice::$Iter { rest: self } }
}

#[each($P $Ref in *const &'a, *mut &'a mut)]
impl<'a, T, const N: usize> TryFrom<$Ref [T]> for $Ref [T; N] {
    type Error = TryFromSliceError;
    fn try_from(elements: $Ref [T]) -> Result<Self, TryFromSliceError> {
        if elements.len() != N { return Err(TryFromSliceError(())) }
        Ok(unsafe { &mut *(elements as $P [T] as *mut [T; N]) })
    }
}
