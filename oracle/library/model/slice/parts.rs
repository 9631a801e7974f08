//! The parts of slices and texts that constant code asks for.

use crate::str::from_utf8_unchecked;

/// What a slice can be stripped of.
#[unstable]
pub trait SlicePattern<T> {
    fn __elements(&self) -> &[T];
}

impl<T> SlicePattern<T> for [T] {
    fn __elements(&self) -> &[T] { self }
}

impl<T, const N: usize> SlicePattern<T> for [T; N] {
    fn __elements(&self) -> &[T] { self }
}

impl<T> [T] {
    pub fn strip_prefix<P: SlicePattern<T> + ?Sized>(&self, prefix: &P) -> Option<&[T]> where T: PartialEq {
        let (first, rest) = self.split_at_checked(prefix.__elements().len())?;
        if first == prefix.__elements() { Some(rest) } else { None }
    }
    pub fn strip_suffix<P: SlicePattern<T> + ?Sized>(&self, suffix: &P) -> Option<&[T]> where T: PartialEq {
        let (rest, last) = self.split_at(self.len().checked_sub(suffix.__elements().len())?);
        if last == suffix.__elements() { Some(rest) } else { None }
    }
    pub const fn split_at_checked(&self, mid: usize) -> Option<(&[T], &[T])> {
        if mid <= self.len() { Some(self.split_at(mid)) } else { None }
    }
    pub const fn first_chunk<const N: usize>(&self) -> Option<&[T; N]> { Some(self.split_first_chunk()?.0) }
    pub const fn last_chunk<const N: usize>(&self) -> Option<&[T; N]> {
        self[self.len().checked_sub(N)?..].first_chunk()
    }
    pub const fn split_first_chunk<const N: usize>(&self) -> Option<(&[T; N], &[T])> {
        let (first, rest) = self.split_at_checked(N)?;
        Some((unsafe { &*(first as *const [T] as *const [T; N]) }, rest))
    }
}

impl [u8] {
    pub const fn is_ascii(&self) -> bool { self.iter().all(|byte| *byte < 0x80) }
    pub const fn trim_ascii_start(&self) -> &[u8] {
        &self[self.iter().take_while(|byte| byte.is_ascii_whitespace()).count()..]
    }
    pub const fn trim_ascii_end(&self) -> &[u8] {
        &self[..self.len() - self.iter().rev().take_while(|byte| byte.is_ascii_whitespace()).count()]
    }
    pub const fn trim_ascii(&self) -> &[u8] { self.trim_ascii_start().trim_ascii_end() }
}

#[each($trim in trim_ascii, trim_ascii_start, trim_ascii_end)]
impl str {
    pub const fn $trim(&self) -> &str { unsafe { from_utf8_unchecked(self.as_bytes().$trim()) } }
}
