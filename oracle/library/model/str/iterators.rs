//! Iterators over the characters and the pieces of text.

use super::part;
use super::pattern::{Pattern, Symmetric, find_first, find_last};
use crate::intrinsics::{transmute, unsupported};
use crate::iter::FusedIterator;

type Hint = (usize, Option<usize>);

#[derive(Clone)]
#[must_use]
pub struct Chars<'a>(pub(super) &'a str);

#[derive(Clone)]
#[must_use]
pub struct CharIndices<'a> {
    pub(super) at: usize,
    pub(super) rest: Chars<'a>,
}

#[derive(Clone)]
#[must_use]
pub struct Bytes<'a>(pub(super) crate::slice::Iter<'a, u8>);

#[derive(Clone)]
pub struct Lines<'a>(pub(super) &'a str);

#[derive(Clone)]
pub struct SplitWhitespace<'a>(pub(super) Split<'a, fn(char) -> bool>);

#[derive(Clone)]
pub struct SplitAsciiWhitespace<'a>(pub(super) Split<'a, fn(char) -> bool>);

#[derive(Clone)]
pub struct Split<'a, P: Pattern>(pub(super) Pieces<'a, P>);

pub struct RSplit<'a, P: Pattern>(pub(super) Pieces<'a, P>);
pub struct SplitN<'a, P: Pattern>(pub(super) Pieces<'a, P>, pub(super) usize);
pub struct RSplitN<'a, P: Pattern>(pub(super) Pieces<'a, P>, pub(super) usize);
pub struct SplitTerminator<'a, P: Pattern>(pub(super) Pieces<'a, P>);
pub struct Matches<'a, P: Pattern>(pub(super) Pieces<'a, P>);
pub struct MatchIndices<'a, P: Pattern>(pub(super) Pieces<'a, P>);

impl<'a> Chars<'a> {
    pub fn as_str(&self) -> &'a str { self.0 }
}

impl Iterator for Chars<'_> {
    type Item = char;
    fn next(&mut self) -> Option<char> {
        let [first, after @ ..] = (unsafe { &*(self.0 as *const str as *const [u8]) }) else { return None };
        let (mut code, mut rest) = (*first as u32, after);
        if code >= 0x80 {
            code &= if code < 0xe0 { 0x1f } else if code < 0xf0 { 0x0f } else { 0x07 };
            while let [byte @ 0x80..0xc0, after @ ..] = rest {
                code = code << 6u8 | (*byte & 0x3f) as u32;
                rest = after;
            }
        }
        self.0 = unsafe { &*(rest as *const [u8] as *const str) };
        Some(transmute(code))
    }
    fn size_hint(&self) -> Hint { (self.0.len().div_ceil(4), Some(self.0.len())) }
    fn count(self) -> usize { super::count_chars(self.0) }
    fn last(mut self) -> Option<char> { self.next_back() }
}

impl DoubleEndedIterator for Chars<'_> {
    fn next_back(&mut self) -> Option<char> {
        let (text, len) = (self.0, self.0.len());
        if len == 0 { return None }
        let mut start = len - 1;
        while text.as_bytes()[start] & 0xc0 == 0x80 { start -= 1 }
        self.0 = part(text, 0, start);
        Chars(part(text, start, len)).next()
    }
}

impl Iterator for CharIndices<'_> {
    type Item = (usize, char);
    fn next(&mut self) -> Option<(usize, char)> {
        let (at, c) = (self.at, self.rest.next()?);
        self.at += c.len_utf8();
        Some((at, c))
    }
    fn size_hint(&self) -> Hint { self.rest.size_hint() }
}

impl DoubleEndedIterator for CharIndices<'_> {
    fn next_back(&mut self) -> Option<(usize, char)> {
        let c = self.rest.next_back()?;
        Some((self.at + self.rest.0.len(), c))
    }
}

impl Iterator for Bytes<'_> {
    type Item = u8;
    fn next(&mut self) -> Option<u8> { self.0.next().copied() }
    fn size_hint(&self) -> Hint { self.0.size_hint() }
}

impl DoubleEndedIterator for Bytes<'_> {
    fn next_back(&mut self) -> Option<u8> { self.0.next_back().copied() }
}

impl ExactSizeIterator for Bytes<'_> {}

#[each($Iter in Chars, CharIndices, Bytes, Lines, SplitWhitespace)]
impl FusedIterator for $Iter<'_> {}

impl<'a> Iterator for Lines<'a> {
    type Item = &'a str;
    fn next(&mut self) -> Option<&'a str> {
        if self.0.is_empty() { return None }
        let Some((line, rest)) = self.0.split_once('\n') else {
            return Some(crate::mem::take(&mut self.0));
        };
        self.0 = rest;
        Some(line.strip_suffix('\r').unwrap_or(line))
    }
}

impl<'a> DoubleEndedIterator for Lines<'a> {
    fn next_back(&mut self) -> Option<&'a str> {
        let body = self.0.strip_suffix('\n').unwrap_or(self.0);
        let (rest, last) = self.0.split_at(body.rfind('\n').map_or(0, |at| at + 1));
        self.0 = rest;
        Lines(last).next()
    }
}

#[each($Words in SplitWhitespace, SplitAsciiWhitespace)]
impl<'a> Iterator for $Words<'a> {
    type Item = &'a str;
    fn next(&mut self) -> Option<&'a str> { self.0.find(|word| !word.is_empty()) }
}

#[each($Words in SplitWhitespace, SplitAsciiWhitespace)]
impl<'a> DoubleEndedIterator for $Words<'a> {
    fn next_back(&mut self) -> Option<&'a str> { self.0.rfind(|word| !word.is_empty()) }
}

/// Text that is being cut at the matches of a pattern. What is left runs from `start`.
#[derive(Clone)]
pub(super) struct Pieces<'a, P> {
    text: &'a str,
    pattern: P,
    start: usize,
    // Past `start` after an empty match, which must not be found again.
    search_from: usize,
    is_done: bool,
}

impl<'a, P: Pattern> Pieces<'a, P> {
    pub(super) fn new(text: &'a str, pattern: P) -> Self {
        Pieces { text, pattern, start: 0, search_from: 0, is_done: false }
    }
    fn next_match(&mut self) -> Option<(usize, usize)> {
        let (start, end) = find_first(&mut self.pattern, self.text, self.search_from)?;
        self.start = end;
        self.search_from = if start == end { end + 1 } else { end };
        Some((start, end))
    }
    fn rest(&mut self) -> Option<&'a str> {
        if crate::mem::replace(&mut self.is_done, true) { return None }
        Some(part(self.text, self.start, self.text.len()))
    }
    fn front(&mut self) -> Option<&'a str> {
        if self.is_done { return None }
        let start = self.start;
        match self.next_match() { Some((end, _)) => Some(part(self.text, start, end)), None => self.rest() }
    }
    fn back(&mut self) -> Option<&'a str> {
        if self.is_done { return None }
        let left = part(self.text, self.start, self.text.len());
        let Some((start, end)) = find_last(&mut self.pattern, left) else { return self.rest() };
        if start == end { unsupported("splitting backwards at an empty pattern") }
        self.text = part(self.text, 0, self.start + start);
        Some(part(left, end, left.len()))
    }
}

#[each($Split $side in Split front, RSplit back)]
impl<'a, P: Pattern> Iterator for $Split<'a, P> {
    type Item = &'a str;
    fn next(&mut self) -> Option<&'a str> { self.0.$side() }
}

#[each($Split $side in Split back, RSplit front)]
impl<'a, P: Symmetric> DoubleEndedIterator for $Split<'a, P> {
    fn next_back(&mut self) -> Option<&'a str> { self.0.$side() }
}

#[each($Split $side in SplitN front, RSplitN back)]
impl<'a, P: Pattern> Iterator for $Split<'a, P> {
    type Item = &'a str;
    fn next(&mut self) -> Option<&'a str> {
        self.1 = self.1.checked_sub(1)?;
        if self.1 == 0 { self.0.rest() } else { self.0.$side() }
    }
}

impl<'a, P: Pattern> Iterator for SplitTerminator<'a, P> {
    type Item = &'a str;
    fn next(&mut self) -> Option<&'a str> {
        self.0.front().filter(|piece| !(piece.is_empty() && self.0.is_done))
    }
}

impl<'a, P: Pattern> Iterator for Matches<'a, P> {
    type Item = &'a str;
    fn next(&mut self) -> Option<&'a str> {
        let (start, end) = self.0.next_match()?;
        Some(part(self.0.text, start, end))
    }
}

impl<'a, P: Pattern> Iterator for MatchIndices<'a, P> {
    type Item = (usize, &'a str);
    fn next(&mut self) -> Option<(usize, &'a str)> {
        let (start, end) = self.0.next_match()?;
        Some((start, part(self.0.text, start, end)))
    }
}
