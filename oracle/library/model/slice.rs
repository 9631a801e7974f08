//! Slices.

mod index;
mod iterators;
mod parts;
mod sort;

pub use self::index::SliceIndex;
pub(crate) use self::index::checked_range;
pub use self::iterators::{Chunks, ChunksExact, ChunksMut, Iter, IterMut, Windows};

use crate::borrow::Borrow;
use crate::cmp::Ordering;
use crate::intrinsics::{self, offset, slice_from_parts, slice_len};

pub const fn from_ref<T>(value: &T) -> &[T] { unsafe { &*slice_from_parts(value, 1) } }

pub const unsafe fn from_raw_parts<'a, T>(first: *const T, len: usize) -> &'a [T] {
    unsafe { &*slice_from_parts(first, len) }
}

pub const unsafe fn from_raw_parts_mut<'a, T>(first: *mut T, len: usize) -> &'a mut [T] {
    unsafe { &mut *slice_from_parts(first, len) }
}

/// Checks nothing.
pub(crate) const fn part<T>(whole: *const [T], start: usize, end: usize) -> *mut [T] {
    slice_from_parts(offset(whole as *const T, start as isize), end - start)
}

impl<T> [T] {
    #[lang = "slice_len"]
    pub const fn len(&self) -> usize { slice_len(self) }
    pub const fn is_empty(&self) -> bool { slice_len(self) == 0 }
    pub const fn as_ptr(&self) -> *const T { self as *const [T] as *const T }
    pub const fn as_mut_ptr(&mut self) -> *mut T { self as *mut [T] as *mut T }
    pub const fn first(&self) -> Option<&T> { if let [x, ..] = self { Some(x) } else { None } }
    pub const fn last(&self) -> Option<&T> { if let [.., x] = self { Some(x) } else { None } }
    pub const fn first_mut(&mut self) -> Option<&mut T> {
        if let [x, ..] = self { Some(x) } else { None }
    }
    pub const fn last_mut(&mut self) -> Option<&mut T> {
        if let [.., x] = self { Some(x) } else { None }
    }
    pub const fn split_first(&self) -> Option<(&T, &[T])> {
        if let [x, rest @ ..] = self { Some((x, rest)) } else { None }
    }
    pub const fn split_last(&self) -> Option<(&T, &[T])> {
        if let [rest @ .., x] = self { Some((x, rest)) } else { None }
    }
    pub const fn split_first_mut(&mut self) -> Option<(&mut T, &mut [T])> {
        if let [x, rest @ ..] = self { Some((x, rest)) } else { None }
    }
    pub const fn split_at(&self, mid: usize) -> (&[T], &[T]) {
        assert!(mid <= self.len(), "mid > len");
        unsafe { (&*part(self, 0, mid), &*part(self, mid, self.len())) }
    }
    pub const fn split_at_mut(&mut self, mid: usize) -> (&mut [T], &mut [T]) {
        assert!(mid <= self.len(), "mid > len");
        unsafe { (&mut *part(self, 0, mid), &mut *part(self, mid, self.len())) }
    }
    pub fn get<I: SliceIndex<Self>>(&self, index: I) -> Option<&I::Output> {
        match I::__locate(index, self) { Some(found) => Some(unsafe { &*found }), None => None }
    }
    pub fn get_mut<I: SliceIndex<Self>>(&mut self, index: I) -> Option<&mut I::Output> {
        match I::__locate(index, self) { Some(found) => Some(unsafe { &mut *found }), None => None }
    }
    pub unsafe fn get_unchecked<I: SliceIndex<Self>>(&self, index: I) -> &I::Output {
        unsafe { self.get(index).unwrap_unchecked() }
    }
    pub const fn swap(&mut self, a: usize, b: usize) {
        intrinsics::swap(&raw mut self[a], &raw mut self[b])
    }
    pub const fn reverse(&mut self) {
        let mut rest = self;
        while let [first, middle @ .., last] = rest {
            intrinsics::swap(first, last);
            rest = middle;
        }
    }
    pub const fn rotate_left(&mut self, mid: usize) {
        let (front, back) = self.split_at_mut(mid);
        front.reverse();
        back.reverse();
        self.reverse()
    }
    pub const fn rotate_right(&mut self, count: usize) { self.rotate_left(self.len() - count) }
    pub fn iter(&self) -> Iter<'_, T> { Iter { rest: self } }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { IterMut { rest: self } }
    pub fn windows(&self, size: usize) -> Windows<'_, T> {
        assert!(size != 0, "window size must be non-zero");
        Windows { rest: self, size }
    }
    pub fn chunks(&self, size: usize) -> Chunks<'_, T> {
        assert!(size != 0, "chunk size must be non-zero");
        Chunks { rest: self, size }
    }
    pub fn chunks_mut(&mut self, size: usize) -> ChunksMut<'_, T> {
        assert!(size != 0, "chunk size must be non-zero");
        ChunksMut { rest: self, size }
    }
    pub fn chunks_exact(&self, size: usize) -> ChunksExact<'_, T> {
        assert!(size != 0, "chunk size must be non-zero");
        let (rest, remainder) = self.split_at(self.len() - self.len() % size);
        ChunksExact { rest, size, remainder }
    }
    pub fn contains(&self, value: &T) -> bool where T: PartialEq { self.iter().any(|x| *x == *value) }
    pub fn starts_with(&self, start: &[T]) -> bool where T: PartialEq {
        self.len() >= start.len() && *start == self[..start.len()]
    }
    pub fn ends_with(&self, end: &[T]) -> bool where T: PartialEq {
        self.len() >= end.len() && *end == self[self.len() - end.len()..]
    }
    pub fn fill(&mut self, value: T) where T: Clone {
        let [rest @ .., last] = self else { return };
        for element in rest { T::clone_from(element, &value) }
        *last = value;
    }
    pub fn fill_with<F: FnMut() -> T>(&mut self, mut make: F) {
        for element in self { *element = make() }
    }
    pub fn clone_from_slice(&mut self, source: &[T]) where T: Clone {
        assert!(self.len() == source.len(), "destination and source slices have different lengths");
        for i in 0..self.len() { T::clone_from(&mut self[i], &source[i]) }
    }
    pub const fn copy_from_slice(&mut self, source: &[T]) where T: Copy {
        assert!(self.len() == source.len(), "destination and source slices have different lengths");
        intrinsics::copy(source.as_ptr(), self.as_mut_ptr(), source.len())
    }
    pub fn to_vec(&self) -> Vec<T> where T: Clone {
        let mut all = Vec::with_capacity(slice_len(self));
        all.extend_from_slice(self);
        all
    }
    pub fn into_vec(self: Box<Self>) -> Vec<T> {
        let len = self.len();
        unsafe { Vec::from_raw_parts(Box::into_raw(self) as *mut T, len, len) }
    }
    pub fn repeat(&self, count: usize) -> Vec<T> where T: Copy {
        let mut all = Vec::with_capacity(self.len() * count);
        for _ in 0..count { all.copy_in(self) }
        all
    }
    pub fn concat<Item: ?Sized>(&self) -> <Self as Concat<Item>>::Output where Self: Concat<Item> {
        <Self as Concat<Item>>::concat(self)
    }
    pub fn join<Separator>(&self, separator: Separator) -> <Self as Join<Separator>>::Output
    where Self: Join<Separator> {
        <Self as Join<Separator>>::join(self, separator)
    }
    pub fn binary_search(&self, value: &T) -> Result<usize, usize> where T: Ord {
        self.binary_search_by(|x| T::cmp(x, value))
    }
    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, f: F) -> Result<usize, usize> {
        sort::search(self, f)
    }
    pub fn binary_search_by_key<'a, B, F>(&'a self, value: &B, mut key: F) -> Result<usize, usize>
    where F: FnMut(&'a T) -> B, B: Ord {
        sort::search(self, |x| B::cmp(&key(x), value))
    }
    pub fn partition_point<P: FnMut(&T) -> bool>(&self, mut is_before: P) -> usize {
        let side = |x| if is_before(x) { Ordering::Less } else { Ordering::Greater };
        sort::search(self, side).unwrap_or_else(|i| i)
    }
    pub fn is_sorted(&self) -> bool where T: PartialOrd { self.windows(2).all(|x| x[0] <= x[1]) }
    pub fn sort(&mut self) where T: Ord { sort::stable(self, &mut T::lt) }
    pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        sort::stable(self, &mut |a: &T, b: &T| compare(a, b).is_lt())
    }
    pub fn sort_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut key: F) {
        sort::stable(self, &mut |a: &T, b: &T| key(a) < key(b))
    }
    pub fn sort_unstable(&mut self) where T: Ord {
        if sort::are_equals_alike::<T>() { self.sort() } else { sort::unstable(self, &mut T::lt) }
    }
    pub fn sort_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        sort::unstable(self, &mut |a: &T, b: &T| compare(a, b).is_lt())
    }
    pub fn sort_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut key: F) {
        sort::unstable(self, &mut |a: &T, b: &T| key(a) < key(b))
    }
}

#[unstable]
pub trait Concat<Item: ?Sized> {
    type Output;
    fn concat(parts: &Self) -> Self::Output;
}

#[unstable]
pub trait Join<Separator> {
    type Output;
    fn join(parts: &Self, separator: Separator) -> Self::Output;
}

impl<S: Borrow<str>> Concat<str> for [S] {
    type Output = String;
    fn concat(parts: &Self) -> String { <[S] as Join<&str>>::join(parts, "") }
}

impl<T: Clone, V: Borrow<[T]>> Concat<T> for [V] {
    type Output = Vec<T>;
    fn concat(parts: &Self) -> Vec<T> { <[V] as Join<&[T]>>::join(parts, &[]) }
}

impl<S: Borrow<str>> Join<&str> for [S] {
    type Output = String;
    fn join(parts: &Self, separator: &str) -> String {
        let mut all = String::new();
        all.vec.forget_capacity();
        for i in 0..parts.len() {
            if i > 0 { all.push_str(separator) }
            all.push_str(S::borrow(&parts[i]))
        }
        all
    }
}

impl<T: Clone, V: Borrow<[T]>> Join<&T> for [V] {
    type Output = Vec<T>;
    fn join(parts: &Self, separator: &T) -> Vec<T> {
        <[V] as Join<&[T]>>::join(parts, from_ref(separator))
    }
}

impl<T: Clone, V: Borrow<[T]>> Join<&[T]> for [V] {
    type Output = Vec<T>;
    fn join(parts: &Self, separator: &[T]) -> Vec<T> {
        let mut all = Vec::new();
        all.forget_capacity();
        for i in 0..parts.len() {
            if i > 0 { all.extend_from_slice(separator) }
            all.extend_from_slice(V::borrow(&parts[i]))
        }
        all
    }
}

impl<T: PartialEq<U>, U> PartialEq<[U]> for [T] {
    fn eq(&self, other: &[U]) -> bool {
        let (len, mut i) = (slice_len(self), 0);
        if len != slice_len(other) { return false }
        while i < len {
            if self[i] != other[i] { return false }
            i += 1;
        }
        true
    }
}

impl<T: Eq> Eq for [T] {}

impl<T: PartialOrd> PartialOrd for [T] {
    fn partial_cmp(&self, other: &[T]) -> Option<Ordering> {
        for i in 0..self.len().min(other.len()) {
            let order = T::partial_cmp(&self[i], &other[i])?;
            if order.is_ne() { return Some(order) }
        }
        self.len().partial_cmp(&other.len())
    }
}

impl<T: Ord> Ord for [T] {
    fn cmp(&self, other: &[T]) -> Ordering {
        for i in 0..self.len().min(other.len()) {
            let order = T::cmp(&self[i], &other[i]);
            if order.is_ne() { return order }
        }
        self.len().cmp(&other.len())
    }
}

#[each($Ref in &, &mut)]
impl<T> Default for $Ref [T] {
    fn default() -> Self { unsafe { from_raw_parts_mut(intrinsics::dangling(), 0) } }
}

impl<T> AsRef<[T]> for [T] {
    fn as_ref(&self) -> &[T] { self }
}

impl<T> AsMut<[T]> for [T] {
    fn as_mut(&mut self) -> &mut [T] { self }
}

impl<T: Clone> ToOwned for [T] {
    type Owned = Vec<T>;
    fn to_owned(&self) -> Vec<T> { self.to_vec() }
}
