//! Iterators that take elements out of a vector.

use crate::intrinsics::{self, offset, slice_from_parts};
use crate::iter::FusedIterator;
use crate::marker::PhantomData;
use crate::slice;

/// A run of a vector that holds nothing. It is closed even on a panic.
pub(super) struct Gap<'a, T> {
    pub(super) vec: &'a mut Vec<T>,
    pub(super) start: usize,
    pub(super) end: usize,
}

impl<T> Drop for Gap<'_, T> {
    fn drop(&mut self) {
        intrinsics::copy(self.vec.at(self.end), self.vec.at(self.start), self.vec.len - self.end);
        self.vec.len -= self.end - self.start;
    }
}

pub struct IntoIter<T> {
    // Its length is zero: the elements that are left lie from `front` to `back`.
    storage: Vec<T>,
    front: usize,
    back: usize,
}

pub struct Drain<'a, T: 'a> {
    taken: IntoIter<T>,
    source: PhantomData<&'a T>,
}

pub(super) fn drain<T>(vec: &mut Vec<T>, start: usize, end: usize) -> Drain<'_, T> {
    let mut taken = Vec::new();
    taken.copy_in(&vec[start..end]);
    drop(Gap { vec, start, end });
    Drain { taken: taken.into_iter(), source: PhantomData }
}

impl<T> IntoIter<T> {
    pub fn as_slice(&self) -> &[T] {
        unsafe { &*slice_from_parts(self.storage.at(self.front), self.back - self.front) }
    }
}

unsafe impl<#[may_dangle] T> Drop for IntoIter<T> {
    fn drop(&mut self) { intrinsics::drop_in_place(self.as_slice() as *const [T] as *mut [T]) }
}

// The borrow of the vector lasts until the drain is dropped.
impl<T> Drop for Drain<'_, T> {
    fn drop(&mut self) {}
}

impl<T: Clone> Clone for IntoIter<T> {
    fn clone(&self) -> Self { self.as_slice().to_vec().into_iter() }
}

impl<T: crate::fmt::Debug> crate::fmt::Debug for IntoIter<T> {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
        f.debug_tuple_fields("IntoIter", &[&self.as_slice()])
    }
}

impl<T> Iterator for IntoIter<T> {
    type Item = T;
    fn __is_indexed() -> bool { !intrinsics::needs_drop::<T>() }
    fn next(&mut self) -> Option<T> {
        if self.front == self.back { return None }
        self.front += 1;
        Some(intrinsics::read(offset(self.storage.first, self.front as isize - 1)))
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.back - self.front, Some(self.back - self.front))
    }
}

impl<T> DoubleEndedIterator for IntoIter<T> {
    fn next_back(&mut self) -> Option<T> {
        if self.front == self.back { return None }
        self.back -= 1;
        Some(intrinsics::read(self.storage.at(self.back)))
    }
    // What is skipped is dropped as one slice, and so from its front.
    fn nth_back(&mut self, n: usize) -> Option<T> {
        let skipped = n.min(self.back - self.front);
        self.back -= skipped;
        intrinsics::drop_in_place(slice_from_parts(self.storage.at(self.back), skipped));
        self.next_back()
    }
}

impl<T> Iterator for Drain<'_, T> {
    type Item = T;
    fn next(&mut self) -> Option<T> { self.taken.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.taken.size_hint() }
}

impl<T> DoubleEndedIterator for Drain<'_, T> {
    fn next_back(&mut self) -> Option<T> { self.taken.next_back() }
}

#[each($Trait in ExactSizeIterator, FusedIterator)]
#[each($Iter in IntoIter<T>, Drain<'_,T>)]
impl<T> $Trait for $Iter {}

impl<T> IntoIterator for Vec<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(mut self) -> IntoIter<T> {
        let back = self.len;
        self.len = 0;
        IntoIter { storage: self, front: 0, back }
    }
}

impl<T> IntoIterator for Box<[T]> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> { self.into_vec().into_iter() }
}

#[each($Iter $iter $Ref in Iter iter &'a, IterMut iter_mut &'a mut)]
#[each($Owner in Vec<T>, Box<[T]>)]
impl<'a, T> IntoIterator for $Ref $Owner {
    type Item = $Ref T;
    type IntoIter = slice::$Iter<'a, T>;
    fn into_iter(self) -> slice::$Iter<'a, T> { slice::$Iter { rest: self } }
}
