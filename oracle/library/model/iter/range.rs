//! Ranges as iterators.

use super::FusedIterator;
use crate::intrinsics::{transmute, wrapping_sub};
use crate::ops::{Range, RangeFrom, RangeInclusive};

#[unstable]
pub trait Step: Clone + PartialOrd + Sized {
    /// Moves `start` on and gives what it was, unless it has reached `end`.
    fn take_below(start: &mut Self, end: &Self) -> Option<Self>;
    fn after(&self) -> Self;
    fn before(&self) -> Self;
    /// `start` is not past `end`.
    fn distance(start: &Self, end: &Self) -> u128;
}

#[each($T $U in integers)]
impl Step for $T {
    fn take_below(start: &mut $T, end: &$T) -> Option<$T> {
        let taken = *start;
        if taken >= *end { return None }
        *start = taken + 1;
        Some(taken)
    }
    fn after(&self) -> $T { *self + 1 }
    fn before(&self) -> $T { *self - 1 }
    fn distance(start: &$T, end: &$T) -> u128 { wrapping_sub(*end, *start) as $U as u128 }
}

impl Step for char {
    fn take_below(start: &mut char, end: &char) -> Option<char> {
        if *start < *end { Some(crate::mem::replace(start, start.after())) } else { None }
    }
    fn after(&self) -> char {
        if *self == '\u{d7ff}' { '\u{e000}' } else { char::from_u32(*self as u32 + 1).unwrap() }
    }
    fn before(&self) -> char { if *self == '\u{e000}' { '\u{d7ff}' } else { transmute(*self as u32 - 1) } }
    fn distance(start: &char, end: &char) -> u128 {
        let surrogates = if *start < '\u{e000}' && *end >= '\u{e000}' { 0x800 } else { 0 };
        *end as u128 - *start as u128 - surrogates
    }
}

fn hint(count: u128) -> (usize, Option<usize>) {
    if count > usize::MAX as u128 { (usize::MAX, None) } else { (count as usize, Some(count as usize)) }
}

impl<A: Step> Iterator for Range<A> {
    type Item = A;
    fn __is_indexed() -> bool { !crate::rt::is_same::<A, char>() }
    fn next(&mut self) -> Option<A> { A::take_below(&mut self.start, &self.end) }
    fn size_hint(&self) -> (usize, Option<usize>) {
        hint(if self.start < self.end { A::distance(&self.start, &self.end) } else { 0 })
    }
    fn count(self) -> usize { self.size_hint().1.expect("count overflowed usize") }
    fn last(mut self) -> Option<A> { self.next_back() }
}

impl<A: Step> DoubleEndedIterator for Range<A> {
    fn next_back(&mut self) -> Option<A> {
        if !(self.start < self.end) { return None }
        self.end = self.end.before();
        Some(self.end.clone())
    }
}

impl<A: Step> Iterator for RangeFrom<A> {
    type Item = A;
    fn next(&mut self) -> Option<A> {
        let next = self.start.after();
        Some(crate::mem::replace(&mut self.start, next))
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (usize::MAX, None) }
}

impl<A: Step> Iterator for RangeInclusive<A> {
    type Item = A;
    fn next(&mut self) -> Option<A> {
        if self.exhausted { return None }
        if let Some(item) = A::take_below(&mut self.start, &self.end) { return Some(item) }
        self.exhausted = self.start == self.end;
        if self.exhausted { Some(self.start.clone()) } else { None }
    }
    fn size_hint(&self) -> (usize, Option<usize>) {
        hint(if self.is_empty() { 0 } else { A::distance(&self.start, &self.end).saturating_add(1) })
    }
    fn count(self) -> usize { self.size_hint().1.expect("count overflowed usize") }
    fn last(mut self) -> Option<A> { self.next_back() }
}

impl<A: Step> DoubleEndedIterator for RangeInclusive<A> {
    fn next_back(&mut self) -> Option<A> {
        if self.is_empty() { return None }
        let item = self.end.clone();
        if self.start < self.end { self.end = item.before() } else { self.exhausted = true }
        Some(item)
    }
}

#[each($T in usize, u8, u16, u32, isize, i8, i16, i32)]
impl ExactSizeIterator for Range<$T> {}

#[each($T in u8, i8, u16, i16)]
impl ExactSizeIterator for RangeInclusive<$T> {}

#[each($R in Range, RangeFrom, RangeInclusive)]
impl<A: Step> FusedIterator for $R<A> {}
