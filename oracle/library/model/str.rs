//! Text.

mod iterators;
#[unstable]
pub mod pattern;

pub use self::iterators::*;

use self::pattern::{Pattern, Symmetric, find_first, find_last};
use crate::cmp::Ordering;
use crate::fmt;
use crate::intrinsics::{compare_bytes, slice_len, unsupported};
use crate::slice::SliceIndex;

pub trait FromStr: Sized {
    type Err;
    fn from_str(text: &str) -> Result<Self, Self::Err>;
}

/// Checks nothing.
pub(crate) const fn part(text: &str, start: usize, end: usize) -> &str {
    unsafe { &*(crate::slice::part(text as *const str as *const [u8], start, end) as *const str) }
}

pub(crate) fn count_chars(text: &str) -> usize {
    let bytes = text.as_bytes();
    let (mut i, mut count) = (slice_len(bytes), 0);
    while i > 0 {
        i -= 1;
        if bytes[i] & 0xc0 != 0x80 { count += 1 }
    }
    count
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Utf8Error(());

#[each($Style in Debug, Display)]
#[each($Error in Utf8Error, crate::string::FromUtf8Error)]
impl fmt::$Style for $Error {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result { unsupported("an error in UTF-8") }
}

#[each($Error in Utf8Error, crate::string::FromUtf8Error, ParseBoolError)]
impl crate::error::Error for $Error {}

pub const fn from_utf8(bytes: &[u8]) -> Result<&str, Utf8Error> {
    let mut rest = bytes;
    loop {
        rest = match rest {
            [] => return Ok(unsafe { from_utf8_unchecked(bytes) }),
            [0..0x80, rest @ ..] | [0xc2..0xe0, 0x80..0xc0, rest @ ..] => rest,
            [0xe0, 0..0xa0, ..] | [0xed, 0xa0..0xc0, ..] => break,
            [0xf0, 0..0x90, ..] | [0xf4, 0x90..0xc0, ..] => break,
            [0xe0..0xf0, 0x80..0xc0, 0x80..0xc0, rest @ ..] => rest,
            [0xf0..0xf5, 0x80..0xc0, 0x80..0xc0, 0x80..0xc0, rest @ ..] => rest,
            _ => break,
        }
    }
    Err(Utf8Error(()))
}

pub const unsafe fn from_utf8_unchecked(bytes: &[u8]) -> &str {
    unsafe { &*(bytes as *const [u8] as *const str) }
}

impl str {
    pub const fn len(&self) -> usize { slice_len(self as *const str as *const [u8]) }
    pub const fn is_empty(&self) -> bool { slice_len(self as *const str as *const [u8]) == 0 }
    pub const fn as_bytes(&self) -> &[u8] { unsafe { &*(self as *const str as *const [u8]) } }
    pub const fn as_ptr(&self) -> *const u8 { self as *const str as *const u8 }
    pub const fn is_char_boundary(&self, index: usize) -> bool {
        if index < self.len() { self.as_bytes()[index] & 0xc0 != 0x80 } else { index == self.len() }
    }
    pub fn get<I: SliceIndex<str>>(&self, index: I) -> Option<&I::Output> {
        I::__locate(index, self).map(|found| unsafe { &*found })
    }
    pub const fn split_at(&self, mid: usize) -> (&str, &str) { (&self[..mid], &self[mid..]) }
    pub fn chars(&self) -> Chars<'_> { Chars(self) }
    pub fn char_indices(&self) -> CharIndices<'_> { CharIndices { at: 0, rest: Chars(self) } }
    pub fn bytes(&self) -> Bytes<'_> { Bytes(self.as_bytes().iter()) }
    pub fn lines(&self) -> Lines<'_> { Lines(self) }
    pub fn split_whitespace(&self) -> SplitWhitespace<'_> {
        SplitWhitespace(self.split(char::is_whitespace))
    }
    pub fn split_ascii_whitespace(&self) -> SplitAsciiWhitespace<'_> {
        SplitAsciiWhitespace(self.split(|c: char| c.is_ascii_whitespace()))
    }
    pub fn split<P: Pattern>(&self, pattern: P) -> Split<'_, P> { Split(Pieces::new(self, pattern)) }
    pub fn rsplit<P: Pattern>(&self, pattern: P) -> RSplit<'_, P> { RSplit(Pieces::new(self, pattern)) }
    pub fn splitn<P: Pattern>(&self, n: usize, pattern: P) -> SplitN<'_, P> {
        SplitN(Pieces::new(self, pattern), n)
    }
    pub fn rsplitn<P: Pattern>(&self, n: usize, pattern: P) -> RSplitN<'_, P> {
        RSplitN(Pieces::new(self, pattern), n)
    }
    pub fn split_terminator<P: Pattern>(&self, pattern: P) -> SplitTerminator<'_, P> {
        SplitTerminator(Pieces::new(self, pattern))
    }
    pub fn matches<P: Pattern>(&self, pattern: P) -> Matches<'_, P> { Matches(Pieces::new(self, pattern)) }
    pub fn match_indices<P: Pattern>(&self, pattern: P) -> MatchIndices<'_, P> {
        MatchIndices(Pieces::new(self, pattern))
    }
    pub fn split_once<P: Pattern>(&self, mut pattern: P) -> Option<(&str, &str)> {
        let (start, end) = find_first(&mut pattern, self, 0)?;
        Some((part(self, 0, start), part(self, end, self.len())))
    }
    pub fn rsplit_once<P: Pattern>(&self, mut pattern: P) -> Option<(&str, &str)> {
        let (start, end) = find_last(&mut pattern, self)?;
        Some((part(self, 0, start), part(self, end, self.len())))
    }
    pub fn contains<P: Pattern>(&self, pattern: P) -> bool { self.find(pattern).is_some() }
    pub fn find<P: Pattern>(&self, mut pattern: P) -> Option<usize> {
        Some(find_first(&mut pattern, self, 0)?.0)
    }
    pub fn rfind<P: Pattern>(&self, mut pattern: P) -> Option<usize> {
        Some(find_last(&mut pattern, self)?.0)
    }
    pub fn starts_with<P: Pattern>(&self, mut pattern: P) -> bool { pattern.prefix_of(self).is_some() }
    pub fn ends_with<P: Pattern>(&self, mut pattern: P) -> bool { pattern.suffix_of(self).is_some() }
    pub fn strip_prefix<P: Pattern>(&self, mut pattern: P) -> Option<&str> {
        Some(part(self, pattern.prefix_of(self)?, self.len()))
    }
    pub fn strip_suffix<P: Pattern>(&self, mut pattern: P) -> Option<&str> {
        Some(part(self, 0, self.len() - pattern.suffix_of(self)?))
    }
    pub fn trim(&self) -> &str { self.trim_matches(char::is_whitespace) }
    pub fn trim_start(&self) -> &str { self.trim_start_matches(char::is_whitespace) }
    pub fn trim_end(&self) -> &str { self.trim_end_matches(char::is_whitespace) }
    pub fn trim_matches<P: Symmetric>(&self, mut pattern: P) -> &str {
        let rest = pattern::trim_start(&mut pattern, self);
        rest.trim_end_matches(pattern)
    }
    pub fn trim_start_matches<P: Pattern>(&self, mut pattern: P) -> &str {
        pattern::trim_start(&mut pattern, self)
    }
    pub fn trim_end_matches<P: Pattern>(&self, mut pattern: P) -> &str {
        let mut rest = self;
        while let Some(len @ 1..) = pattern.suffix_of(rest) { rest = part(rest, 0, rest.len() - len) }
        rest
    }
    pub fn replace<P: Pattern>(&self, from: P, to: &str) -> String { self.replacen(from, to, usize::MAX) }
    pub fn replacen<P: Pattern>(&self, from: P, to: &str, count: usize) -> String {
        self.splitn(count.saturating_add(1), from).collect::<Vec<&str>>().join(to)
    }
    pub fn parse<F: FromStr>(&self) -> Result<F, F::Err> { F::from_str(self) }
    pub fn repeat(&self, count: usize) -> String { String { vec: self.as_bytes().repeat(count) } }
    pub fn into_string(self: Box<str>) -> String { String::from(&*self) }
    pub fn to_uppercase(&self) -> String { self.chars().flat_map(char::to_uppercase).collect() }
    pub fn to_lowercase(&self) -> String { self.chars().flat_map(char::to_lowercase).collect() }
    pub const fn is_ascii(&self) -> bool { count_chars(self) == self.len() }
    pub fn to_ascii_uppercase(&self) -> String { self.chars().map(|c| c.to_ascii_uppercase()).collect() }
    pub fn to_ascii_lowercase(&self) -> String { self.chars().map(|c| c.to_ascii_lowercase()).collect() }
    pub const fn make_ascii_uppercase(&mut self) {
        for byte in unsafe { &mut *(self as *mut str as *mut [u8]) } { byte.make_ascii_uppercase() }
    }
    pub const fn make_ascii_lowercase(&mut self) {
        for byte in unsafe { &mut *(self as *mut str as *mut [u8]) } { byte.make_ascii_lowercase() }
    }
    pub const fn eq_ignore_ascii_case(&self, other: &str) -> bool {
        self.to_ascii_lowercase() == other.to_ascii_lowercase()
    }
}

impl PartialEq for str {
    fn eq(&self, other: &str) -> bool { compare_bytes(self.as_bytes(), other.as_bytes()) == 0 }
}

impl Eq for str {}

impl PartialOrd for str {
    fn partial_cmp(&self, other: &str) -> Option<Ordering> { Some(Ord::cmp(self, other)) }
}

impl Ord for str {
    fn cmp(&self, other: &str) -> Ordering {
        Ord::cmp(&compare_bytes(self.as_bytes(), other.as_bytes()), &0)
    }
}

impl ToOwned for str {
    type Owned = String;
    fn to_owned(&self) -> String {
        let mut vec = Vec::with_capacity(slice_len(self as *const str as *const [u8]));
        vec.copy_in(unsafe { &*(self as *const str as *const [u8]) });
        String { vec }
    }
}

#[each($Text in str, String)]
impl AsRef<str> for $Text {
    fn as_ref(&self) -> &str { self }
}

#[each($Text in str, String)]
impl AsRef<[u8]> for $Text {
    fn as_ref(&self) -> &[u8] { self.as_bytes() }
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseBoolError;

impl fmt::Display for ParseBoolError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad("provided string was not `true` or `false`")
    }
}

impl FromStr for bool {
    type Err = ParseBoolError;
    fn from_str(text: &str) -> Result<bool, ParseBoolError> {
        if text == "true" || text == "false" { Ok(text == "true") } else { Err(ParseBoolError) }
    }
}
