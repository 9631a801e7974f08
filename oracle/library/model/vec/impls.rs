//! The traits of `Vec`, and the comparisons among vectors, slices and arrays.

use crate::borrow::{Borrow, BorrowMut};
use crate::cmp::Ordering;
use crate::fmt;
use crate::hash::{Hash, Hasher};
use crate::intrinsics::slice_from_parts;
use crate::ops::{Deref, DerefMut, Index, IndexMut};
use crate::slice::SliceIndex;

#[each($Trait in Send, Sync)]
unsafe impl<T: $Trait> $Trait for Vec<T> {}

impl<T> Deref for Vec<T> {
    type Target = [T];
    fn deref(&self) -> &[T] { unsafe { &*slice_from_parts(self.first, self.len) } }
}

#[each($Trait $method in DerefMut deref_mut, AsMut<[T]> as_mut, BorrowMut<[T]> borrow_mut)]
impl<T> $Trait for Vec<T> {
    fn $method(&mut self) -> &mut [T] { unsafe { &mut *slice_from_parts(self.first, self.len) } }
}

#[each($Trait $method $To in AsRef as_ref [T], AsRef as_ref Vec<T>, Borrow borrow [T])]
impl<T> $Trait<$To> for Vec<T> {
    fn $method(&self) -> &$To { self }
}

impl<T> AsMut<Vec<T>> for Vec<T> {
    fn as_mut(&mut self) -> &mut Vec<T> { self }
}

impl<T, I: SliceIndex<[T]>> Index<I> for Vec<T> {
    type Output = I::Output;
    fn index(&self, index: I) -> &I::Output {
        unsafe { &*I::__demand(index, slice_from_parts(self.first, self.len)) }
    }
}

impl<T, I: SliceIndex<[T]>> IndexMut<I> for Vec<T> {
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        unsafe { &mut *I::__demand(index, slice_from_parts(self.first, self.len)) }
    }
}

impl<T> Default for Vec<T> {
    fn default() -> Self { Vec::new() }
}

impl<T: Clone> Clone for Vec<T> {
    fn clone(&self) -> Self { self.to_vec() }
    fn clone_from(&mut self, source: &Self) {
        self.truncate(source.len);
        let (shared, rest) = source.split_at(self.len);
        self.clone_from_slice(shared);
        self.extend_from_slice(rest);
    }
}

impl<T: fmt::Debug> fmt::Debug for Vec<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Debug::fmt(self.as_slice(), f) }
}

impl<T: Hash> Hash for Vec<T> {
    fn hash<H: Hasher>(&self, state: &mut H) { Hash::hash(self.as_slice(), state) }
}

#[each($Right in Vec<U>, [U], &[U], &mut [U])]
impl<T: PartialEq<U>, U> PartialEq<$Right> for Vec<T> {
    fn eq(&self, other: &$Right) -> bool { <[T] as PartialEq<[U]>>::eq(self, other) }
}

#[each($Left in [T], &[T], &mut [T])]
impl<T: PartialEq<U>, U> PartialEq<Vec<U>> for $Left {
    fn eq(&self, other: &Vec<U>) -> bool { <[T] as PartialEq<[U]>>::eq(self, other) }
}

#[each($Right in [U; N], &[U; N])]
impl<T: PartialEq<U>, U, const N: usize> PartialEq<$Right> for Vec<T> {
    fn eq(&self, other: &$Right) -> bool { <[T] as PartialEq<[U]>>::eq(self, other.as_slice()) }
}

impl<T: Eq> Eq for Vec<T> {}

impl<T: PartialOrd> PartialOrd for Vec<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { <[T]>::partial_cmp(self, other) }
}

impl<T: Ord> Ord for Vec<T> {
    fn cmp(&self, other: &Self) -> Ordering { <[T] as Ord>::cmp(self, other) }
}

#[each($From in &[T], &mut [T])]
impl<T: Clone> From<$From> for Vec<T> {
    fn from(elements: $From) -> Self { elements.to_vec() }
}

#[each($From in &[T; N], &mut [T; N])]
impl<T: Clone, const N: usize> From<$From> for Vec<T> {
    fn from(elements: $From) -> Self { elements.to_vec() }
}

impl<T, const N: usize> From<[T; N]> for Vec<T> {
    fn from(elements: [T; N]) -> Self { crate::rt::listed(elements) }
}

impl<T> From<Box<[T]>> for Vec<T> {
    fn from(elements: Box<[T]>) -> Self { elements.into_vec() }
}

#[each($Text in &str, String)]
impl From<$Text> for Vec<u8> {
    fn from(text: $Text) -> Self { String::from(text).into_bytes() }
}

impl<T, const N: usize> TryFrom<Vec<T>> for [T; N] {
    type Error = Vec<T>;
    fn try_from(elements: Vec<T>) -> Result<[T; N], Vec<T>> {
        if elements.len != N { return Err(elements) }
        let mut elements = elements.into_iter();
        Ok(crate::array::from_fn(|_| elements.next().unwrap()))
    }
}

impl<T> FromIterator<T> for Vec<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut all = Vec::new();
        all.forget_capacity();
        for item in items { all.push(item) }
        all
    }
}

impl<T> Extend<T> for Vec<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
        let room = self.room;
        for item in items { self.push(item) }
        if self.room != room { self.forget_capacity() }
    }
}

impl<'a, T: Copy + 'a> Extend<&'a T> for Vec<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, items: I) {
        <Self as Extend<T>>::extend(self, items.into_iter().copied())
    }
}
