//! What text can be searched for.

use super::part;

#[unstable]
pub trait Pattern: Sized {
    /// The length of a match at the start of `text`.
    fn prefix_of(&mut self, text: &str) -> Option<usize>;
    fn suffix_of(&mut self, text: &str) -> Option<usize>;
}

/// A pattern that finds the same matches from either end.
pub trait Symmetric: Pattern {}

#[each($P in &str, &&str, &String)]
impl Pattern for $P {
    fn prefix_of(&mut self, text: &str) -> Option<usize> {
        let len = self.len();
        if len <= text.len() && <str as PartialEq<str>>::eq(part(text, 0, len), self) { Some(len) } else { None }
    }
    fn suffix_of(&mut self, text: &str) -> Option<usize> {
        self.prefix_of(part(text, text.len().checked_sub(self.len())?, text.len()))
    }
}

fn len_if(c: Option<char>, matches: impl FnOnce(char) -> bool) -> Option<usize> {
    match c { Some(c) if matches(c) => Some(c.len_utf8()), _ => None }
}

#[each($P $test in char c == *self, &[char] self.contains(&c))]
impl Pattern for $P {
    fn prefix_of(&mut self, text: &str) -> Option<usize> { len_if(text.chars().next(), |c| $test) }
    fn suffix_of(&mut self, text: &str) -> Option<usize> { len_if(text.chars().next_back(), |c| $test) }
}

#[each($P in [char; N], &[char; N])]
impl<const N: usize> Pattern for $P {
    fn prefix_of(&mut self, text: &str) -> Option<usize> { self.as_slice().prefix_of(text) }
    fn suffix_of(&mut self, text: &str) -> Option<usize> { self.as_slice().suffix_of(text) }
}

impl<F: FnMut(char) -> bool> Pattern for F {
    fn prefix_of(&mut self, text: &str) -> Option<usize> { len_if(text.chars().next(), self) }
    fn suffix_of(&mut self, text: &str) -> Option<usize> { len_if(text.chars().next_back(), self) }
}

#[each($P in char, &[char])]
impl Symmetric for $P {}

#[each($P in [char; N], &[char; N])]
impl<const N: usize> Symmetric for $P {}

impl<F: FnMut(char) -> bool> Symmetric for F {}

/// The ends of the first match that starts at `at` or later.
pub(super) fn find_first<P: Pattern>(pattern: &mut P, text: &str, mut at: usize) -> Option<(usize, usize)> {
    let (bytes, end) = (text.as_bytes(), text.len());
    while at <= end {
        if at == end || bytes[at] & 0xc0 != 0x80 {
            if let Some(len) = pattern.prefix_of(part(text, at, end)) { return Some((at, at + len)) }
        }
        at += 1;
    }
    None
}

pub(super) fn find_last<P: Pattern>(pattern: &mut P, text: &str) -> Option<(usize, usize)> {
    let mut end = text.len();
    loop {
        if text.is_char_boundary(end) {
            if let Some(len) = pattern.suffix_of(part(text, 0, end)) { return Some((end - len, end)) }
        }
        end = end.checked_sub(1)?;
    }
}

pub(super) fn trim_start<'a, P: Pattern>(pattern: &mut P, mut text: &'a str) -> &'a str {
    while let Some(len @ 1..) = pattern.prefix_of(text) { text = part(text, len, text.len()) }
    text
}
