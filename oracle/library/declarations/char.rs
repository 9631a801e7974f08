// Written by scripts/census from Rust 1.95.0. Do not edit.
impl crate::char::DecodeUtf16Error {
    pub fn unpaired_surrogate(&self) -> u16;
}
impl char {
    pub const MIN: char = '\0';
    pub const MAX: char = '\u{10FFFF}';
    pub const MAX_LEN_UTF8: usize = 4;
    pub const MAX_LEN_UTF16: usize = 2;
    pub const REPLACEMENT_CHARACTER: char = '\u{FFFD}';
    pub const UNICODE_VERSION: (u8, u8, u8);
    pub fn decode_utf16<I>(_: I) -> crate::char::DecodeUtf16<<I as IntoIterator>::IntoIter> where I: IntoIterator<Item = u16>;
    pub const fn from_u32(_: u32) -> Option<char>;
    pub const unsafe fn from_u32_unchecked(_: u32) -> char;
    pub const fn from_digit(_: u32, _: u32) -> Option<char>;
    pub const fn is_digit(self, _: u32) -> bool;
    pub const fn to_digit(self, _: u32) -> Option<u32>;
    pub fn escape_unicode(self) -> crate::char::EscapeUnicode;
    pub fn escape_debug(self) -> crate::char::EscapeDebug;
    pub fn escape_default(self) -> crate::char::EscapeDefault;
    pub const fn len_utf8(self) -> usize;
    pub const fn len_utf16(self) -> usize;
    pub const fn encode_utf8(self, _: &mut [u8]) -> &mut str;
    pub const fn encode_utf16(self, _: &mut [u16]) -> &mut [u16];
    pub fn is_alphabetic(self) -> bool;
    pub const fn is_lowercase(self) -> bool;
    pub const fn is_uppercase(self) -> bool;
    pub const fn is_whitespace(self) -> bool;
    pub fn is_alphanumeric(self) -> bool;
    pub fn is_control(self) -> bool;
    pub fn is_numeric(self) -> bool;
    pub fn to_lowercase(self) -> crate::char::ToLowercase;
    pub fn to_uppercase(self) -> crate::char::ToUppercase;
    pub const fn is_ascii(&self) -> bool;
    #[unstable] pub fn as_ascii(self);
    #[unstable] pub fn as_ascii_unchecked(self);
    pub const fn to_ascii_uppercase(&self) -> char;
    pub const fn to_ascii_lowercase(&self) -> char;
    pub const fn eq_ignore_ascii_case(&self, _: &char) -> bool;
    pub const fn make_ascii_uppercase(&mut self);
    pub const fn make_ascii_lowercase(&mut self);
    pub const fn is_ascii_alphabetic(&self) -> bool;
    pub const fn is_ascii_uppercase(&self) -> bool;
    pub const fn is_ascii_lowercase(&self) -> bool;
    pub const fn is_ascii_alphanumeric(&self) -> bool;
    pub const fn is_ascii_digit(&self) -> bool;
    #[unstable] pub fn is_ascii_octdigit(self);
    pub const fn is_ascii_hexdigit(&self) -> bool;
    pub const fn is_ascii_punctuation(&self) -> bool;
    pub const fn is_ascii_graphic(&self) -> bool;
    pub const fn is_ascii_whitespace(&self) -> bool;
    pub const fn is_ascii_control(&self) -> bool;
}
impl crate::panic::RefUnwindSafe for crate::char::CharTryFromError {}
impl Send for crate::char::CharTryFromError {}
impl Sync for crate::char::CharTryFromError {}
impl Unpin for crate::char::CharTryFromError {}
impl crate::panic::UnwindSafe for crate::char::CharTryFromError {}
impl<I> crate::panic::RefUnwindSafe for crate::char::DecodeUtf16<I> where I: crate::panic::RefUnwindSafe {}
impl<I> Send for crate::char::DecodeUtf16<I> where I: Send {}
impl<I> Sync for crate::char::DecodeUtf16<I> where I: Sync {}
impl<I> Unpin for crate::char::DecodeUtf16<I> where I: Unpin {}
impl<I> crate::panic::UnwindSafe for crate::char::DecodeUtf16<I> where I: crate::panic::UnwindSafe {}
impl crate::panic::RefUnwindSafe for crate::char::DecodeUtf16Error {}
impl Send for crate::char::DecodeUtf16Error {}
impl Sync for crate::char::DecodeUtf16Error {}
impl Unpin for crate::char::DecodeUtf16Error {}
impl crate::panic::UnwindSafe for crate::char::DecodeUtf16Error {}
impl crate::panic::RefUnwindSafe for crate::char::EscapeDebug {}
impl Send for crate::char::EscapeDebug {}
impl Sync for crate::char::EscapeDebug {}
impl Unpin for crate::char::EscapeDebug {}
impl crate::panic::UnwindSafe for crate::char::EscapeDebug {}
impl crate::panic::RefUnwindSafe for crate::char::EscapeDefault {}
impl Send for crate::char::EscapeDefault {}
impl Sync for crate::char::EscapeDefault {}
impl Unpin for crate::char::EscapeDefault {}
impl crate::panic::UnwindSafe for crate::char::EscapeDefault {}
impl crate::panic::RefUnwindSafe for crate::char::EscapeUnicode {}
impl Send for crate::char::EscapeUnicode {}
impl Sync for crate::char::EscapeUnicode {}
impl Unpin for crate::char::EscapeUnicode {}
impl crate::panic::UnwindSafe for crate::char::EscapeUnicode {}
pub const MAX: char = '\u{10ffff}';
impl crate::panic::RefUnwindSafe for crate::char::ParseCharError {}
impl Send for crate::char::ParseCharError {}
impl Sync for crate::char::ParseCharError {}
impl Unpin for crate::char::ParseCharError {}
impl crate::panic::UnwindSafe for crate::char::ParseCharError {}
pub const REPLACEMENT_CHARACTER: char = '�';
impl crate::panic::RefUnwindSafe for crate::char::ToLowercase {}
impl Send for crate::char::ToLowercase {}
impl Sync for crate::char::ToLowercase {}
impl Unpin for crate::char::ToLowercase {}
impl crate::panic::UnwindSafe for crate::char::ToLowercase {}
impl crate::panic::RefUnwindSafe for crate::char::ToUppercase {}
impl Send for crate::char::ToUppercase {}
impl Sync for crate::char::ToUppercase {}
impl Unpin for crate::char::ToUppercase {}
impl crate::panic::UnwindSafe for crate::char::ToUppercase {}
impl crate::panic::RefUnwindSafe for crate::char::TryFromCharError {}
impl Send for crate::char::TryFromCharError {}
impl Sync for crate::char::TryFromCharError {}
impl Unpin for crate::char::TryFromCharError {}
impl crate::panic::UnwindSafe for crate::char::TryFromCharError {}
pub const UNICODE_VERSION: (u8, u8, u8);
pub fn decode_utf16<I>(_: I) -> crate::char::DecodeUtf16<<I as IntoIterator>::IntoIter> where I: IntoIterator<Item = u16>;
pub const fn from_digit(_: u32, _: u32) -> Option<char>;
pub const fn from_u32(_: u32) -> Option<char>;
pub const unsafe fn from_u32_unchecked(_: u32) -> char;
impl crate::ascii::AsciiExt for char { type Owned = char; }
#[const_impl] impl Clone for char {}
impl Clone for crate::char::CharTryFromError {}
impl Clone for crate::char::DecodeUtf16Error {}
impl Clone for crate::char::EscapeDebug {}
impl Clone for crate::char::EscapeDefault {}
impl Clone for crate::char::EscapeUnicode {}
impl Clone for crate::char::ParseCharError {}
impl Clone for crate::char::ToLowercase {}
impl Clone for crate::char::ToUppercase {}
impl Clone for crate::char::TryFromCharError {}
impl<I> Clone for crate::char::DecodeUtf16<I> where I: Clone + Iterator<Item = u16> {}
#[const_impl] impl Eq for char {}
impl Eq for crate::char::CharTryFromError {}
impl Eq for crate::char::DecodeUtf16Error {}
impl Eq for crate::char::ParseCharError {}
impl Eq for crate::char::TryFromCharError {}
#[const_impl] impl Ord for char {}
#[const_impl] impl PartialEq for char {}
impl PartialEq for crate::char::CharTryFromError {}
impl PartialEq for crate::char::DecodeUtf16Error {}
impl PartialEq for crate::char::ParseCharError {}
impl PartialEq for crate::char::TryFromCharError {}
#[const_impl] impl PartialOrd for char {}
impl From<crate::ascii::Char> for char {}
#[const_impl] impl From<u8> for char {}
#[const_impl] impl crate::convert::TryFrom<u32> for char { type Error = crate::char::CharTryFromError; }
#[const_impl] impl Default for char {}
impl crate::error::Error for crate::char::CharTryFromError { fn source(); fn description(); fn cause(); }
impl crate::error::Error for crate::char::DecodeUtf16Error { fn source(); fn description(); fn cause(); }
impl crate::error::Error for crate::char::ParseCharError { fn source(); fn description(); fn cause(); }
impl crate::error::Error for crate::char::TryFromCharError { fn source(); fn description(); fn cause(); }
impl crate::fmt::Debug for char {}
impl crate::fmt::Debug for crate::char::CharTryFromError {}
impl crate::fmt::Debug for crate::char::DecodeUtf16Error {}
impl crate::fmt::Debug for crate::char::EscapeDebug {}
impl crate::fmt::Debug for crate::char::EscapeDefault {}
impl crate::fmt::Debug for crate::char::EscapeUnicode {}
impl crate::fmt::Debug for crate::char::ParseCharError {}
impl crate::fmt::Debug for crate::char::ToLowercase {}
impl crate::fmt::Debug for crate::char::ToUppercase {}
impl crate::fmt::Debug for crate::char::TryFromCharError {}
impl<I> crate::fmt::Debug for crate::char::DecodeUtf16<I> where I: crate::fmt::Debug + Iterator<Item = u16> {}
impl crate::fmt::Display for char {}
impl crate::fmt::Display for crate::char::CharTryFromError {}
impl crate::fmt::Display for crate::char::DecodeUtf16Error {}
impl crate::fmt::Display for crate::char::EscapeDebug {}
impl crate::fmt::Display for crate::char::EscapeDefault {}
impl crate::fmt::Display for crate::char::EscapeUnicode {}
impl crate::fmt::Display for crate::char::ParseCharError {}
impl crate::fmt::Display for crate::char::ToLowercase {}
impl crate::fmt::Display for crate::char::ToUppercase {}
impl crate::fmt::Display for crate::char::TryFromCharError {}
impl crate::hash::Hash for char {}
impl crate::iter::DoubleEndedIterator for crate::char::ToLowercase {}
impl crate::iter::DoubleEndedIterator for crate::char::ToUppercase {}
impl crate::iter::ExactSizeIterator for crate::char::EscapeDebug {}
impl crate::iter::ExactSizeIterator for crate::char::EscapeDefault {}
impl crate::iter::ExactSizeIterator for crate::char::EscapeUnicode {}
impl crate::iter::ExactSizeIterator for crate::char::ToLowercase {}
impl crate::iter::ExactSizeIterator for crate::char::ToUppercase {}
impl crate::iter::FusedIterator for crate::char::EscapeDebug {}
impl crate::iter::FusedIterator for crate::char::EscapeDefault {}
impl crate::iter::FusedIterator for crate::char::EscapeUnicode {}
impl crate::iter::FusedIterator for crate::char::ToLowercase {}
impl crate::iter::FusedIterator for crate::char::ToUppercase {}
impl<I> crate::iter::FusedIterator for crate::char::DecodeUtf16<I> where I: Iterator<Item = u16> + crate::iter::FusedIterator {}
impl Iterator for crate::char::EscapeDebug { type Item = char; fn size_hint(); }
impl Iterator for crate::char::EscapeDefault { type Item = char; fn size_hint(); }
impl Iterator for crate::char::EscapeUnicode { type Item = char; fn size_hint(); }
impl Iterator for crate::char::ToLowercase { type Item = char; fn size_hint(); }
impl Iterator for crate::char::ToUppercase { type Item = char; fn size_hint(); }
impl<I> Iterator for crate::char::DecodeUtf16<I> where I: Iterator<Item = u16> { type Item = crate::result::Result<char, crate::char::DecodeUtf16Error>; fn size_hint(); }
impl crate::iter::Step for char {}
impl Copy for char {}
impl Copy for crate::char::CharTryFromError {}
impl Copy for crate::char::TryFromCharError {}
impl crate::marker::StructuralPartialEq for char {}
impl crate::marker::StructuralPartialEq for crate::char::CharTryFromError {}
impl crate::marker::StructuralPartialEq for crate::char::DecodeUtf16Error {}
impl crate::marker::StructuralPartialEq for crate::char::ParseCharError {}
impl crate::marker::StructuralPartialEq for crate::char::TryFromCharError {}
impl crate::num::ZeroablePrimitive for char {}
impl crate::opaque::Sealed for char {}
impl crate::str::FromStr for char { type Err = crate::char::ParseCharError; }
impl crate::str::pattern::Pattern for char {}
impl<'b> crate::str::pattern::Pattern for &'b [char] {}
impl<'b, const N: usize> crate::str::pattern::Pattern for &'b [char; N] {}
impl<const N: usize> crate::str::pattern::Pattern for [char; N] {}
#[declared] pub struct CharTryFromError { _0: () }
#[declared] #[variances = "+"] pub struct DecodeUtf16<I> where I: Iterator<Item = u16> { _0: I }
#[declared] pub struct DecodeUtf16Error { _0: () }
#[declared] pub struct EscapeDebug { _0: () }
#[declared] pub struct EscapeDefault { _0: () }
#[declared] pub struct EscapeUnicode { _0: () }
#[declared] pub struct ParseCharError { _0: () }
#[declared] pub struct ToLowercase { _0: crate::opaque::Owner<()> }
#[declared] pub struct ToUppercase { _0: crate::opaque::Owner<()> }
#[declared] pub struct TryFromCharError { _0: () }
#[unstable] pub fn MAX_LEN_UTF8();
#[unstable] pub fn MAX_LEN_UTF16();
