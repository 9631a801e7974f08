//! Growable arrays.

mod impls;
mod iterators;

pub use self::iterators::{Drain, IntoIter};

use crate::intrinsics::{self, offset, slice_from_parts};
use crate::marker::PhantomData;
use crate::ops::{Range, RangeBounds};
use crate::rt::{check_capacity, is_same};

#[lang = "vec"]
pub struct Vec<T> {
    first: *const T,
    len: usize,
    room: usize,
    // Whether `room` is the capacity that the real library would have chosen.
    is_room_real: bool,
    owns: PhantomData<T>,
}

const fn is_byte<T>() -> bool { is_same::<T, u8>() || is_same::<T, i8>() || is_same::<T, bool>() }

fn move_to<T>(vec: &mut Vec<T>, room: usize) {
    check_capacity::<T>(room, "capacity overflow");
    let first = intrinsics::allocate::<T>(room);
    intrinsics::copy(vec.first, first, vec.len);
    intrinsics::deallocate(vec.first as *mut T);
    vec.first = first;
    vec.room = room;
}

fn grow<T>(vec: &mut Vec<T>, needed: usize) {
    let least = if vec.room >= 4 { vec.room * 2 } else if is_byte::<T>() { 8 } else { 4 };
    let least = if least < vec.room * 2 { vec.room * 2 } else { least };
    move_to(vec, if needed > least { needed } else { least })
}

/// Takes out the elements that `is_kept` refuses, given the last that it kept.
fn filter<T>(vec: &mut Vec<T>, mut is_kept: impl FnMut(&mut T, Option<&mut T>) -> bool) {
    let mut gap = iterators::Gap { start: 0, end: 0, vec };
    while gap.end < gap.vec.len {
        let (from, to) = (gap.vec.at(gap.end), gap.vec.at(gap.start));
        let last = if gap.start == 0 { None } else { Some(unsafe { &mut *offset(to, -1) }) };
        let keeps = is_kept(unsafe { &mut *from }, last);
        gap.end += 1;
        if keeps {
            intrinsics::copy(from, to, 1);
            gap.start += 1;
        } else {
            intrinsics::drop_in_place(from);
        }
    }
}

impl<T> Vec<T> {
    pub(crate) const fn at(&self, index: usize) -> *mut T { offset(self.first, index as isize) }
    fn len_after(&self, more: usize) -> usize {
        match intrinsics::overflowing_add(self.len, more) {
            (len, false) => len,
            _ => panic!("capacity overflow"),
        }
    }
    pub(crate) fn forget_capacity(&mut self) { self.is_room_real = false }

    pub const fn new() -> Self {
        Vec { first: intrinsics::dangling(), len: 0, room: 0, is_room_real: true, owns: PhantomData }
    }
    pub fn with_capacity(room: usize) -> Self {
        check_capacity::<T>(room, "capacity overflow");
        unsafe { Vec::from_raw_parts(intrinsics::allocate(room), 0, room) }
    }
    pub unsafe fn from_raw_parts(first: *mut T, len: usize, room: usize) -> Self {
        Vec { first, len, room, is_room_real: true, owns: PhantomData }
    }
    pub const fn capacity(&self) -> usize {
        let size = intrinsics::size_of::<T>();
        if size == 0 { return usize::MAX }
        let grows_alike = self.room == 0 || is_byte::<T>() || (size > 1 && size <= 1024);
        if !self.is_room_real || !grows_alike {
            intrinsics::unsupported("a capacity that the library is free to choose")
        }
        self.room
    }
    pub fn reserve(&mut self, more: usize) {
        if more > self.room - self.len { grow(self, self.len_after(more)) }
    }
    pub fn reserve_exact(&mut self, more: usize) {
        if more > self.room - self.len { move_to(self, self.len_after(more)) }
    }
    pub fn shrink_to_fit(&mut self) {
        if self.len < self.room { move_to(self, self.len) }
        self.is_room_real = true;
    }
    pub unsafe fn set_len(&mut self, len: usize) { self.len = len }
    pub const fn len(&self) -> usize { self.len }
    pub const fn is_empty(&self) -> bool { self.len == 0 }
    pub const fn as_ptr(&self) -> *const T { self.first }
    pub const fn as_mut_ptr(&mut self) -> *mut T { self.first as *mut T }
    pub const fn as_slice(&self) -> &[T] { unsafe { &*slice_from_parts(self.first, self.len) } }
    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        unsafe { &mut *slice_from_parts(self.first, self.len) }
    }
    pub fn into_boxed_slice(self) -> Box<[T]> { unsafe { Box::from_raw(self.leak()) } }
    pub fn leak<'a>(self) -> &'a mut [T] {
        let elements = slice_from_parts(self.first, self.len);
        intrinsics::forget(self);
        unsafe { &mut *elements }
    }
    pub fn push(&mut self, value: T) {
        if self.len == self.room { grow(self, self.len + 1) }
        intrinsics::write(offset(self.first, self.len as isize), value);
        self.len += 1;
    }
    pub fn pop(&mut self) -> Option<T> {
        if self.len == 0 { return None }
        self.len -= 1;
        Some(intrinsics::read(offset(self.first, self.len as isize)))
    }
    pub fn pop_if(&mut self, pops: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if pops(self.last_mut()?) { self.pop() } else { None }
    }
    pub fn insert(&mut self, index: usize, value: T) {
        let len = self.len;
        if index > len { panic!("insertion index (is {index}) should be <= len (is {len})") }
        self.reserve(1);
        intrinsics::copy(self.at(index), self.at(index + 1), len - index);
        intrinsics::write(self.at(index), value);
        self.len += 1;
    }
    pub fn remove(&mut self, index: usize) -> T {
        let len = self.len;
        if index >= len { panic!("removal index (is {index}) should be < len (is {len})") }
        let value = intrinsics::read(self.at(index));
        intrinsics::copy(self.at(index + 1), self.at(index), len - index - 1);
        self.len -= 1;
        value
    }
    pub fn swap_remove(&mut self, index: usize) -> T {
        let len = self.len;
        if index >= len { panic!("swap_remove index (is {index}) should be < len (is {len})") }
        intrinsics::swap(self.at(index), self.at(len - 1));
        self.remove(len - 1)
    }
    pub fn truncate(&mut self, len: usize) {
        if len >= self.len { return }
        let tail = slice_from_parts(self.at(len), self.len - len);
        self.len = len;
        intrinsics::drop_in_place(tail);
    }
    pub fn clear(&mut self) { self.truncate(0) }
    pub fn append(&mut self, other: &mut Self) {
        self.copy_in(other);
        other.len = 0;
    }
    /// Appends the very values, without cloning them.
    pub(crate) fn copy_in(&mut self, elements: &[T]) {
        let count = intrinsics::slice_len(elements);
        if count > self.room - self.len { grow(self, self.len + count) }
        let end = offset(self.first, self.len as isize);
        intrinsics::copy(elements as *const [T] as *const T, end, count);
        self.len += count;
    }
    pub fn split_off(&mut self, at: usize) -> Self {
        let len = self.len;
        if at > len { panic!("`at` split index (is {at}) should be <= len (is {len})") }
        let mut tail = Vec::with_capacity(len - at);
        tail.copy_in(&self[at..]);
        self.len = at;
        tail
    }
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T> {
        let Range { start, end } = crate::slice::checked_range(&range, self.len);
        iterators::drain(self, start, end)
    }
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut keeps: F) { filter(self, |x, _| keeps(x)) }
    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, mut keeps: F) {
        filter(self, |x, _| keeps(x))
    }
    pub fn dedup_by<F: FnMut(&mut T, &mut T) -> bool>(&mut self, mut are_alike: F) {
        filter(self, |x, last| match last { Some(last) => !are_alike(x, last), None => true })
    }
    pub fn dedup_by_key<F: FnMut(&mut T) -> K, K: PartialEq>(&mut self, mut key: F) {
        self.dedup_by(|a, b| key(a) == key(b))
    }
    pub fn resize_with<F: FnMut() -> T>(&mut self, len: usize, mut make: F) {
        self.truncate(len);
        self.reserve(len - self.len);
        while self.len < len { self.push(make()) }
    }
}

impl<T: PartialEq> Vec<T> {
    pub fn dedup(&mut self) { self.dedup_by(|a, b| *a == *b) }
}

impl<T: Clone> Vec<T> {
    pub fn resize(&mut self, len: usize, value: T) {
        if len <= self.len { return self.truncate(len) }
        self.reserve(len - self.len);
        while self.len + 1 < len {
            intrinsics::write(offset(self.first, self.len as isize), T::clone(&value));
            self.len += 1;
        }
        self.push(value)
    }
    pub fn extend_from_slice(&mut self, mut elements: &[T]) {
        self.reserve(intrinsics::slice_len(elements));
        while let [first, rest @ ..] = elements {
            self.push(T::clone(first));
            elements = rest;
        }
    }
}

unsafe impl<#[may_dangle] T> Drop for Vec<T> {
    fn drop(&mut self) {
        intrinsics::drop_in_place(slice_from_parts(self.first, self.len));
        intrinsics::deallocate(self.first as *mut T);
    }
}
