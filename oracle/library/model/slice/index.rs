//! Indexing slices and text, by a position or a range.

use super::part;
use crate::intrinsics::{offset, slice_len};
use crate::ops::*;

pub unsafe trait SliceIndex<T: ?Sized>: crate::opaque::Sealed {
    type Output: ?Sized;
    #[unstable]
    fn __locate(self, whole: *const T) -> Option<*mut Self::Output>;
    /// Panics where `__locate` finds nothing.
    #[unstable]
    fn __demand(self, whole: *const T) -> *mut Self::Output;
}

fn ends_of<R: RangeBounds<usize>>(range: &R, len: usize) -> (usize, usize) {
    let start = match range.start_bound() {
        Bound::Included(start) => *start,
        Bound::Excluded(start) => start.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(end) => end.saturating_add(1),
        Bound::Excluded(end) => *end,
        Bound::Unbounded => len,
    };
    (start, end)
}

pub(crate) fn checked_range<R: RangeBounds<usize>>(range: &R, len: usize) -> Range<usize> {
    let (start, end) = ends_of(range, len);
    if start > len { panic!("range start index {start} out of range for slice of length {len}") }
    if end > len { panic!("range end index {end} out of range for slice of length {len}") }
    if start > end { panic!("slice index starts at {start} but ends at {end}") }
    start..end
}

unsafe impl<T> SliceIndex<[T]> for usize {
    type Output = T;
    fn __locate(self, whole: *const [T]) -> Option<*mut T> {
        if self < slice_len(whole) { Some(offset(whole as *const T, self as isize)) } else { None }
    }
    fn __demand(self, whole: *const [T]) -> *mut T {
        if self >= slice_len(whole) { crate::rt::panic_bounds(self, slice_len(whole)) }
        offset(whole as *const T, self as isize)
    }
}

#[each($Range in index_ranges)]
unsafe impl<T> SliceIndex<[T]> for $Range {
    type Output = [T];
    fn __locate(self, whole: *const [T]) -> Option<*mut [T]> {
        let (start, end) = ends_of(&self, slice_len(whole));
        if start <= end && end <= slice_len(whole) { Some(part(whole, start, end)) } else { None }
    }
    fn __demand(self, whole: *const [T]) -> *mut [T] {
        let range = checked_range(&self, slice_len(whole));
        part(whole, range.start, range.end)
    }
}

#[each($Range in index_ranges)]
unsafe impl SliceIndex<str> for $Range {
    type Output = str;
    fn __locate(self, whole: *const str) -> Option<*mut str> {
        let text = unsafe { &*whole };
        let (start, end) = ends_of(&self, text.len());
        if start > end || !text.is_char_boundary(start) || !text.is_char_boundary(end) { return None }
        Some(part(whole as *const [u8], start, end) as *mut str)
    }
    fn __demand(self, whole: *const str) -> *mut str {
        <Self as SliceIndex<str>>::__locate(self, whole).expect("the range does not fit the text")
    }
}

impl<T, I: SliceIndex<[T]>> Index<I> for [T] {
    type Output = I::Output;
    fn index(&self, index: I) -> &I::Output { unsafe { &*I::__demand(index, self) } }
}

impl<T, I: SliceIndex<[T]>> IndexMut<I> for [T] {
    fn index_mut(&mut self, index: I) -> &mut I::Output { unsafe { &mut *I::__demand(index, self) } }
}

#[each($Text in str, String)]
impl<I: SliceIndex<str>> Index<I> for $Text {
    type Output = I::Output;
    fn index(&self, index: I) -> &I::Output {
        let text: &str = self;
        unsafe { &*I::__demand(index, text) }
    }
}

#[each($Text in str, String)]
impl<I: SliceIndex<str>> IndexMut<I> for $Text {
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        let text: &mut str = self;
        unsafe { &mut *I::__demand(index, text) }
    }
}
