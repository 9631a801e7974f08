//! Iterators over the elements of a slice, and over runs of them.

use super::part;
use crate::fmt;
use crate::intrinsics::slice_len;
use crate::iter::FusedIterator;

#[must_use]
pub struct Iter<'a, T: 'a> {
    pub(crate) rest: &'a [T],
}

#[must_use]
pub struct IterMut<'a, T: 'a> {
    pub(crate) rest: &'a mut [T],
}

pub struct Windows<'a, T: 'a> {
    pub(super) rest: &'a [T],
    pub(super) size: usize,
}

pub struct Chunks<'a, T: 'a> {
    pub(super) rest: &'a [T],
    pub(super) size: usize,
}

pub struct ChunksMut<'a, T: 'a> {
    pub(super) rest: &'a mut [T],
    pub(super) size: usize,
}

pub struct ChunksExact<'a, T: 'a> {
    pub(super) rest: &'a [T],
    pub(super) size: usize,
    pub(super) remainder: &'a [T],
}

impl<'a, T> Iter<'a, T> {
    pub fn as_slice(&self) -> &'a [T] { self.rest }
}

impl<'a, T> ChunksExact<'a, T> {
    pub fn remainder(&self) -> &'a [T] { self.remainder }
}

#[each($Iter in Iter, Windows, Chunks, ChunksExact)]
impl<T> Clone for $Iter<'_, T> {
    fn clone(&self) -> Self { $Iter { ..*self } }
}

#[each($Iter in Iter, IterMut)]
impl<T: fmt::Debug> fmt::Debug for $Iter<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple_fields("$Iter", &[&self.rest])
    }
}

#[each($Iter $Ref in Iter &'a, IterMut &'a mut)]
impl<'a, T> IntoIterator for $Ref [T] {
    type Item = $Ref T;
    type IntoIter = $Iter<'a, T>;
    fn into_iter(self) -> $Iter<'a, T> { $Iter { rest: self } }
}

#[each($Iter $Ref in Iter &'a, IterMut &'a mut)]
impl<'a, T> Iterator for $Iter<'a, T> {
    type Item = $Ref T;
    fn __is_indexed() -> bool { true }
    fn next(&mut self) -> Option<$Ref T> {
        let [first, rest @ ..] = crate::intrinsics::read(&self.rest) else { return None };
        self.rest = rest;
        Some(first)
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (slice_len(self.rest), Some(slice_len(self.rest))) }
    fn count(self) -> usize { slice_len(self.rest) }
    fn nth(&mut self, n: usize) -> Option<$Ref T> {
        let len = slice_len(self.rest);
        self.rest = unsafe { &mut *part(self.rest, if n < len { n } else { len }, len) };
        self.next()
    }
}

#[each($Iter $Ref in Iter &'a, IterMut &'a mut)]
impl<'a, T> DoubleEndedIterator for $Iter<'a, T> {
    fn next_back(&mut self) -> Option<$Ref T> {
        let [rest @ .., last] = crate::intrinsics::read(&self.rest) else { return None };
        self.rest = rest;
        Some(last)
    }
}

impl<'a, T> Iterator for Windows<'a, T> {
    type Item = &'a [T];
    fn __is_indexed() -> bool { true }
    fn next(&mut self) -> Option<&'a [T]> {
        let window = self.rest.get(..self.size)?;
        self.rest = &self.rest[1..];
        Some(window)
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        let count = (self.rest.len() + 1).saturating_sub(self.size);
        (count, Some(count))
    }
}

impl<'a, T> DoubleEndedIterator for Windows<'a, T> {
    fn next_back(&mut self) -> Option<&'a [T]> {
        let window = &self.rest[self.rest.len().checked_sub(self.size)?..];
        self.rest = &self.rest[..self.rest.len() - 1];
        Some(window)
    }
}

#[each($Iter $Ref in Chunks &'a, ChunksExact &'a, ChunksMut &'a mut)]
impl<'a, T> Iterator for $Iter<'a, T> {
    type Item = $Ref [T];
    fn __is_indexed() -> bool { true }
    fn next(&mut self) -> Option<$Ref [T]> {
        let (whole, len): (*const [T], usize) = (&*self.rest, self.rest.len());
        if len == 0 { return None }
        self.rest = unsafe { &mut *part(whole, self.size.min(len), len) };
        Some(unsafe { &mut *part(whole, 0, self.size.min(len)) })
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        let count = self.rest.len().div_ceil(self.size);
        (count, Some(count))
    }
}

#[each($Iter $Ref in Chunks &'a, ChunksExact &'a, ChunksMut &'a mut)]
impl<'a, T> DoubleEndedIterator for $Iter<'a, T> {
    fn next_back(&mut self) -> Option<$Ref [T]> {
        let (whole, len): (*const [T], usize) = (&*self.rest, self.rest.len());
        let start = len.checked_sub(1)? / self.size * self.size;
        self.rest = unsafe { &mut *part(whole, 0, start) };
        Some(unsafe { &mut *part(whole, start, len) })
    }
}

#[each($Trait in ExactSizeIterator, FusedIterator)]
#[each($Iter in Iter, IterMut, Windows, Chunks, ChunksExact, ChunksMut)]
impl<T> $Trait for $Iter<'_, T> {}
