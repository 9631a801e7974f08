// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<'a> crate::str::CharIndices<'a> {
    pub fn as_str(&self) -> &'a str;
    pub fn offset(&self) -> usize;
}
impl<'a> crate::str::Chars<'a> {
    pub fn as_str(&self) -> &'a str;
}
impl<'a> crate::str::Lines<'a> {
    #[unstable] pub fn remainder(self);
}
impl<'a, P> crate::str::RSplit<'a, P> where P: crate::str::pattern::Pattern {
    #[unstable] pub fn remainder(self);
}
impl<'a, P> crate::str::RSplitN<'a, P> where P: crate::str::pattern::Pattern {
    #[unstable] pub fn remainder(self);
}
impl<'a, P> crate::str::RSplitTerminator<'a, P> where P: crate::str::pattern::Pattern {
    #[unstable] pub fn remainder(self);
}
impl<'a, P> crate::str::Split<'a, P> where P: crate::str::pattern::Pattern {
    #[unstable] pub fn remainder(self);
}
impl<'a> crate::str::SplitAsciiWhitespace<'a> {
    #[unstable] pub fn remainder(self);
}
impl<'a, P> crate::str::SplitInclusive<'a, P> where P: crate::str::pattern::Pattern {
    #[unstable] pub fn remainder(self);
}
impl<'a, P> crate::str::SplitN<'a, P> where P: crate::str::pattern::Pattern {
    #[unstable] pub fn remainder(self);
}
impl<'a, P> crate::str::SplitTerminator<'a, P> where P: crate::str::pattern::Pattern {
    #[unstable] pub fn remainder(self);
}
impl<'a> crate::str::SplitWhitespace<'a> {
    #[unstable] pub fn remainder(self);
}
impl<'a> crate::str::Utf8Chunk<'a> {
    pub fn valid(&self) -> &'a str;
    pub fn invalid(&self) -> &'a [u8];
}
impl crate::str::Utf8Error {
    pub const fn valid_up_to(&self) -> usize;
    pub const fn error_len(&self) -> Option<usize>;
}
impl str {
    pub const fn len(&self) -> usize;
    pub const fn is_empty(&self) -> bool;
    pub const fn from_utf8(_: &[u8]) -> crate::result::Result<&str, crate::str::Utf8Error>;
    pub const fn from_utf8_mut(_: &mut [u8]) -> crate::result::Result<&mut str, crate::str::Utf8Error>;
    pub const unsafe fn from_utf8_unchecked(_: &[u8]) -> &str;
    pub const unsafe fn from_utf8_unchecked_mut(_: &mut [u8]) -> &mut str;
    pub const fn is_char_boundary(&self, _: usize) -> bool;
    pub const fn floor_char_boundary(&self, _: usize) -> usize;
    pub const fn ceil_char_boundary(&self, _: usize) -> usize;
    pub const fn as_bytes(&self) -> &[u8];
    pub const unsafe fn as_bytes_mut(&mut self) -> &mut [u8];
    pub const fn as_ptr(&self) -> *const u8;
    pub const fn as_mut_ptr(&mut self) -> *mut u8;
    #[const_unstable] pub fn get<I>(&self, _: I) -> Option<&<I as crate::slice::SliceIndex<str>>::Output> where I: crate::slice::SliceIndex<str>;
    #[const_unstable] pub fn get_mut<I>(&mut self, _: I) -> Option<&mut<I as crate::slice::SliceIndex<str>>::Output> where I: crate::slice::SliceIndex<str>;
    pub unsafe fn get_unchecked<I>(&self, _: I) -> &<I as crate::slice::SliceIndex<str>>::Output where I: crate::slice::SliceIndex<str>;
    pub unsafe fn get_unchecked_mut<I>(&mut self, _: I) -> &mut<I as crate::slice::SliceIndex<str>>::Output where I: crate::slice::SliceIndex<str>;
    pub unsafe fn slice_unchecked(&self, _: usize, _: usize) -> &str;
    pub unsafe fn slice_mut_unchecked(&mut self, _: usize, _: usize) -> &mut str;
    pub const fn split_at(&self, _: usize) -> (&str, &str);
    pub const fn split_at_mut(&mut self, _: usize) -> (&mut str, &mut str);
    pub const fn split_at_checked(&self, _: usize) -> Option<(&str, &str)>;
    pub const fn split_at_mut_checked(&mut self, _: usize) -> Option<(&mut str, &mut str)>;
    pub fn chars(&self) -> crate::str::Chars<'_>;
    pub fn char_indices(&self) -> crate::str::CharIndices<'_>;
    pub fn bytes(&self) -> crate::str::Bytes<'_>;
    pub fn split_whitespace(&self) -> crate::str::SplitWhitespace<'_>;
    pub fn split_ascii_whitespace(&self) -> crate::str::SplitAsciiWhitespace<'_>;
    pub fn lines(&self) -> crate::str::Lines<'_>;
    pub fn lines_any(&self) -> crate::str::LinesAny<'_>;
    pub fn encode_utf16(&self) -> crate::str::EncodeUtf16<'_>;
    pub fn contains<P>(&self, _: P) -> bool where P: crate::str::pattern::Pattern;
    pub fn starts_with<P>(&self, _: P) -> bool where P: crate::str::pattern::Pattern;
    pub fn ends_with<P>(&self, _: P) -> bool where P: crate::str::pattern::Pattern;
    pub fn find<P>(&self, _: P) -> Option<usize> where P: crate::str::pattern::Pattern;
    pub fn rfind<P>(&self, _: P) -> Option<usize> where P: crate::str::pattern::Pattern;
    pub fn split<P>(&self, _: P) -> crate::str::Split<'_, P> where P: crate::str::pattern::Pattern;
    pub fn split_inclusive<P>(&self, _: P) -> crate::str::SplitInclusive<'_, P> where P: crate::str::pattern::Pattern;
    pub fn rsplit<P>(&self, _: P) -> crate::str::RSplit<'_, P> where P: crate::str::pattern::Pattern;
    pub fn split_terminator<P>(&self, _: P) -> crate::str::SplitTerminator<'_, P> where P: crate::str::pattern::Pattern;
    pub fn rsplit_terminator<P>(&self, _: P) -> crate::str::RSplitTerminator<'_, P> where P: crate::str::pattern::Pattern;
    pub fn splitn<P>(&self, _: usize, _: P) -> crate::str::SplitN<'_, P> where P: crate::str::pattern::Pattern;
    pub fn rsplitn<P>(&self, _: usize, _: P) -> crate::str::RSplitN<'_, P> where P: crate::str::pattern::Pattern;
    pub fn split_once<P>(&self, _: P) -> Option<(&str, &str)> where P: crate::str::pattern::Pattern;
    pub fn rsplit_once<P>(&self, _: P) -> Option<(&str, &str)> where P: crate::str::pattern::Pattern;
    pub fn matches<P>(&self, _: P) -> crate::str::Matches<'_, P> where P: crate::str::pattern::Pattern;
    pub fn rmatches<P>(&self, _: P) -> crate::str::RMatches<'_, P> where P: crate::str::pattern::Pattern;
    pub fn match_indices<P>(&self, _: P) -> crate::str::MatchIndices<'_, P> where P: crate::str::pattern::Pattern;
    pub fn rmatch_indices<P>(&self, _: P) -> crate::str::RMatchIndices<'_, P> where P: crate::str::pattern::Pattern;
    pub fn trim(&self) -> &str;
    pub fn trim_start(&self) -> &str;
    pub fn trim_end(&self) -> &str;
    pub fn trim_left(&self) -> &str;
    pub fn trim_right(&self) -> &str;
    pub fn trim_matches<P>(&self, _: P) -> &str where P: crate::str::pattern::Pattern, P: crate::str::pattern::Symmetric;
    pub fn trim_start_matches<P>(&self, _: P) -> &str where P: crate::str::pattern::Pattern;
    pub fn strip_prefix<P>(&self, _: P) -> Option<&str> where P: crate::str::pattern::Pattern;
    pub fn strip_suffix<P>(&self, _: P) -> Option<&str> where P: crate::str::pattern::Pattern;
    #[unstable] pub fn strip_circumfix(self);
    #[unstable] pub fn trim_prefix(self);
    #[unstable] pub fn trim_suffix(self);
    pub fn trim_end_matches<P>(&self, _: P) -> &str where P: crate::str::pattern::Pattern;
    pub fn trim_left_matches<P>(&self, _: P) -> &str where P: crate::str::pattern::Pattern;
    pub fn trim_right_matches<P>(&self, _: P) -> &str where P: crate::str::pattern::Pattern;
    pub fn parse<F>(&self) -> crate::result::Result<F, <F as crate::str::FromStr>::Err> where F: crate::str::FromStr;
    pub const fn is_ascii(&self) -> bool;
    #[unstable] pub fn as_ascii(self);
    #[unstable] pub fn as_ascii_unchecked(self);
    pub const fn eq_ignore_ascii_case(&self, _: &str) -> bool;
    pub const fn make_ascii_uppercase(&mut self);
    pub const fn make_ascii_lowercase(&mut self);
    pub const fn trim_ascii_start(&self) -> &str;
    pub const fn trim_ascii_end(&self) -> &str;
    pub const fn trim_ascii(&self) -> &str;
    pub fn escape_debug(&self) -> crate::str::EscapeDebug<'_>;
    pub fn escape_default(&self) -> crate::str::EscapeDefault<'_>;
    pub fn escape_unicode(&self) -> crate::str::EscapeUnicode<'_>;
    #[unstable] pub fn substr_range(self);
    #[unstable] pub fn as_str(self);
}
#[needs = "alloc"] impl str {
    pub fn into_boxed_bytes(self: Box<str>) -> Box<[u8]>;
    pub fn replace<P>(&self, _: P, _: &str) -> String where P: crate::str::pattern::Pattern;
    pub fn replacen<P>(&self, _: P, _: &str, _: usize) -> String where P: crate::str::pattern::Pattern;
    pub fn to_lowercase(&self) -> String;
    pub fn to_uppercase(&self) -> String;
    pub fn into_string(self: Box<str>) -> String;
    pub fn repeat(&self, _: usize) -> String;
    pub fn to_ascii_uppercase(&self) -> String;
    pub fn to_ascii_lowercase(&self) -> String;
}
impl<'a> crate::panic::RefUnwindSafe for crate::str::Bytes<'a> {}
impl<'a> Send for crate::str::Bytes<'a> {}
impl<'a> Sync for crate::str::Bytes<'a> {}
impl<'a> Unpin for crate::str::Bytes<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::str::Bytes<'a> {}
impl<'a> crate::panic::RefUnwindSafe for crate::str::CharIndices<'a> {}
impl<'a> Send for crate::str::CharIndices<'a> {}
impl<'a> Sync for crate::str::CharIndices<'a> {}
impl<'a> Unpin for crate::str::CharIndices<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::str::CharIndices<'a> {}
impl<'a> crate::panic::RefUnwindSafe for crate::str::Chars<'a> {}
impl<'a> Send for crate::str::Chars<'a> {}
impl<'a> Sync for crate::str::Chars<'a> {}
impl<'a> Unpin for crate::str::Chars<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::str::Chars<'a> {}
impl<'a> crate::panic::RefUnwindSafe for crate::str::EncodeUtf16<'a> {}
impl<'a> Send for crate::str::EncodeUtf16<'a> {}
impl<'a> Sync for crate::str::EncodeUtf16<'a> {}
impl<'a> Unpin for crate::str::EncodeUtf16<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::str::EncodeUtf16<'a> {}
impl<'a> crate::panic::RefUnwindSafe for crate::str::EscapeDebug<'a> {}
impl<'a> Send for crate::str::EscapeDebug<'a> {}
impl<'a> Sync for crate::str::EscapeDebug<'a> {}
impl<'a> Unpin for crate::str::EscapeDebug<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::str::EscapeDebug<'a> {}
impl<'a> crate::panic::RefUnwindSafe for crate::str::EscapeDefault<'a> {}
impl<'a> Send for crate::str::EscapeDefault<'a> {}
impl<'a> Sync for crate::str::EscapeDefault<'a> {}
impl<'a> Unpin for crate::str::EscapeDefault<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::str::EscapeDefault<'a> {}
impl<'a> crate::panic::RefUnwindSafe for crate::str::EscapeUnicode<'a> {}
impl<'a> Send for crate::str::EscapeUnicode<'a> {}
impl<'a> Sync for crate::str::EscapeUnicode<'a> {}
impl<'a> Unpin for crate::str::EscapeUnicode<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::str::EscapeUnicode<'a> {}
impl<'a> crate::panic::RefUnwindSafe for crate::str::Lines<'a> {}
impl<'a> Send for crate::str::Lines<'a> {}
impl<'a> Sync for crate::str::Lines<'a> {}
impl<'a> Unpin for crate::str::Lines<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::str::Lines<'a> {}
impl<'a> crate::panic::RefUnwindSafe for crate::str::LinesAny<'a> {}
impl<'a> Send for crate::str::LinesAny<'a> {}
impl<'a> Sync for crate::str::LinesAny<'a> {}
impl<'a> Unpin for crate::str::LinesAny<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::str::LinesAny<'a> {}
impl<'a, P> crate::panic::RefUnwindSafe for crate::str::MatchIndices<'a, P> where P: crate::panic::RefUnwindSafe {}
impl<'a, P> Send for crate::str::MatchIndices<'a, P> where P: Send {}
impl<'a, P> Sync for crate::str::MatchIndices<'a, P> where P: Sync {}
impl<'a, P> Unpin for crate::str::MatchIndices<'a, P> where P: Unpin {}
impl<'a, P> crate::panic::UnwindSafe for crate::str::MatchIndices<'a, P> where P: crate::panic::UnwindSafe {}
impl<'a, P> crate::panic::RefUnwindSafe for crate::str::Matches<'a, P> where P: crate::panic::RefUnwindSafe {}
impl<'a, P> Send for crate::str::Matches<'a, P> where P: Send {}
impl<'a, P> Sync for crate::str::Matches<'a, P> where P: Sync {}
impl<'a, P> Unpin for crate::str::Matches<'a, P> where P: Unpin {}
impl<'a, P> crate::panic::UnwindSafe for crate::str::Matches<'a, P> where P: crate::panic::UnwindSafe {}
impl crate::panic::RefUnwindSafe for crate::str::ParseBoolError {}
impl Send for crate::str::ParseBoolError {}
impl Sync for crate::str::ParseBoolError {}
impl Unpin for crate::str::ParseBoolError {}
impl crate::panic::UnwindSafe for crate::str::ParseBoolError {}
impl<'a, P> crate::panic::RefUnwindSafe for crate::str::RMatchIndices<'a, P> where P: crate::panic::RefUnwindSafe {}
impl<'a, P> Send for crate::str::RMatchIndices<'a, P> where P: Send {}
impl<'a, P> Sync for crate::str::RMatchIndices<'a, P> where P: Sync {}
impl<'a, P> Unpin for crate::str::RMatchIndices<'a, P> where P: Unpin {}
impl<'a, P> crate::panic::UnwindSafe for crate::str::RMatchIndices<'a, P> where P: crate::panic::UnwindSafe {}
impl<'a, P> crate::panic::RefUnwindSafe for crate::str::RMatches<'a, P> where P: crate::panic::RefUnwindSafe {}
impl<'a, P> Send for crate::str::RMatches<'a, P> where P: Send {}
impl<'a, P> Sync for crate::str::RMatches<'a, P> where P: Sync {}
impl<'a, P> Unpin for crate::str::RMatches<'a, P> where P: Unpin {}
impl<'a, P> crate::panic::UnwindSafe for crate::str::RMatches<'a, P> where P: crate::panic::UnwindSafe {}
impl<'a, P> crate::panic::RefUnwindSafe for crate::str::RSplit<'a, P> where P: crate::panic::RefUnwindSafe {}
impl<'a, P> Send for crate::str::RSplit<'a, P> where P: Send {}
impl<'a, P> Sync for crate::str::RSplit<'a, P> where P: Sync {}
impl<'a, P> Unpin for crate::str::RSplit<'a, P> where P: Unpin {}
impl<'a, P> crate::panic::UnwindSafe for crate::str::RSplit<'a, P> where P: crate::panic::UnwindSafe {}
impl<'a, P> crate::panic::RefUnwindSafe for crate::str::RSplitN<'a, P> where P: crate::panic::RefUnwindSafe {}
impl<'a, P> Send for crate::str::RSplitN<'a, P> where P: Send {}
impl<'a, P> Sync for crate::str::RSplitN<'a, P> where P: Sync {}
impl<'a, P> Unpin for crate::str::RSplitN<'a, P> where P: Unpin {}
impl<'a, P> crate::panic::UnwindSafe for crate::str::RSplitN<'a, P> where P: crate::panic::UnwindSafe {}
impl<'a, P> crate::panic::RefUnwindSafe for crate::str::RSplitTerminator<'a, P> where P: crate::panic::RefUnwindSafe {}
impl<'a, P> Send for crate::str::RSplitTerminator<'a, P> where P: Send {}
impl<'a, P> Sync for crate::str::RSplitTerminator<'a, P> where P: Sync {}
impl<'a, P> Unpin for crate::str::RSplitTerminator<'a, P> where P: Unpin {}
impl<'a, P> crate::panic::UnwindSafe for crate::str::RSplitTerminator<'a, P> where P: crate::panic::UnwindSafe {}
impl<'a, P> crate::panic::RefUnwindSafe for crate::str::Split<'a, P> where P: crate::panic::RefUnwindSafe {}
impl<'a, P> Send for crate::str::Split<'a, P> where P: Send {}
impl<'a, P> Sync for crate::str::Split<'a, P> where P: Sync {}
impl<'a, P> Unpin for crate::str::Split<'a, P> where P: Unpin {}
impl<'a, P> crate::panic::UnwindSafe for crate::str::Split<'a, P> where P: crate::panic::UnwindSafe {}
impl<'a> crate::panic::RefUnwindSafe for crate::str::SplitAsciiWhitespace<'a> {}
impl<'a> Send for crate::str::SplitAsciiWhitespace<'a> {}
impl<'a> Sync for crate::str::SplitAsciiWhitespace<'a> {}
impl<'a> Unpin for crate::str::SplitAsciiWhitespace<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::str::SplitAsciiWhitespace<'a> {}
impl<'a, P> crate::panic::RefUnwindSafe for crate::str::SplitInclusive<'a, P> where P: crate::panic::RefUnwindSafe {}
impl<'a, P> Send for crate::str::SplitInclusive<'a, P> where P: Send {}
impl<'a, P> Sync for crate::str::SplitInclusive<'a, P> where P: Sync {}
impl<'a, P> Unpin for crate::str::SplitInclusive<'a, P> where P: Unpin {}
impl<'a, P> crate::panic::UnwindSafe for crate::str::SplitInclusive<'a, P> where P: crate::panic::UnwindSafe {}
impl<'a, P> crate::panic::RefUnwindSafe for crate::str::SplitN<'a, P> where P: crate::panic::RefUnwindSafe {}
impl<'a, P> Send for crate::str::SplitN<'a, P> where P: Send {}
impl<'a, P> Sync for crate::str::SplitN<'a, P> where P: Sync {}
impl<'a, P> Unpin for crate::str::SplitN<'a, P> where P: Unpin {}
impl<'a, P> crate::panic::UnwindSafe for crate::str::SplitN<'a, P> where P: crate::panic::UnwindSafe {}
impl<'a, P> crate::panic::RefUnwindSafe for crate::str::SplitTerminator<'a, P> where P: crate::panic::RefUnwindSafe {}
impl<'a, P> Send for crate::str::SplitTerminator<'a, P> where P: Send {}
impl<'a, P> Sync for crate::str::SplitTerminator<'a, P> where P: Sync {}
impl<'a, P> Unpin for crate::str::SplitTerminator<'a, P> where P: Unpin {}
impl<'a, P> crate::panic::UnwindSafe for crate::str::SplitTerminator<'a, P> where P: crate::panic::UnwindSafe {}
impl<'a> crate::panic::RefUnwindSafe for crate::str::SplitWhitespace<'a> {}
impl<'a> Send for crate::str::SplitWhitespace<'a> {}
impl<'a> Sync for crate::str::SplitWhitespace<'a> {}
impl<'a> Unpin for crate::str::SplitWhitespace<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::str::SplitWhitespace<'a> {}
impl<'a> crate::panic::RefUnwindSafe for crate::str::Utf8Chunk<'a> {}
impl<'a> Send for crate::str::Utf8Chunk<'a> {}
impl<'a> Sync for crate::str::Utf8Chunk<'a> {}
impl<'a> Unpin for crate::str::Utf8Chunk<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::str::Utf8Chunk<'a> {}
impl<'a> crate::panic::RefUnwindSafe for crate::str::Utf8Chunks<'a> {}
impl<'a> Send for crate::str::Utf8Chunks<'a> {}
impl<'a> Sync for crate::str::Utf8Chunks<'a> {}
impl<'a> Unpin for crate::str::Utf8Chunks<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::str::Utf8Chunks<'a> {}
impl crate::panic::RefUnwindSafe for crate::str::Utf8Error {}
impl Send for crate::str::Utf8Error {}
impl Sync for crate::str::Utf8Error {}
impl Unpin for crate::str::Utf8Error {}
impl crate::panic::UnwindSafe for crate::str::Utf8Error {}
pub unsafe fn from_boxed_utf8_unchecked(_: Box<[u8]>) -> Box<str>;
pub const fn from_utf8(_: &[u8]) -> crate::result::Result<&str, crate::str::Utf8Error>;
pub const fn from_utf8_mut(_: &mut [u8]) -> crate::result::Result<&mut str, crate::str::Utf8Error>;
pub const unsafe fn from_utf8_unchecked(_: &[u8]) -> &str;
pub const unsafe fn from_utf8_unchecked_mut(_: &mut [u8]) -> &mut str;
impl crate::ascii::AsciiExt for str { type Owned = String; }
impl crate::borrow::ToOwned for str { type Owned = String; }
impl Clone for crate::str::Utf8Error {}
impl<'a> Clone for crate::str::Bytes<'a> {}
impl<'a> Clone for crate::str::CharIndices<'a> {}
impl<'a> Clone for crate::str::Chars<'a> {}
impl<'a> Clone for crate::str::EncodeUtf16<'a> {}
impl<'a> Clone for crate::str::EscapeDebug<'a> {}
impl<'a> Clone for crate::str::EscapeDefault<'a> {}
impl<'a> Clone for crate::str::EscapeUnicode<'a> {}
impl<'a> Clone for crate::str::Lines<'a> {}
impl<'a> Clone for crate::str::LinesAny<'a> {}
impl<'a> Clone for crate::str::SplitAsciiWhitespace<'a> {}
impl<'a> Clone for crate::str::SplitWhitespace<'a> {}
impl<'a> Clone for crate::str::Utf8Chunk<'a> {}
impl<'a> Clone for crate::str::Utf8Chunks<'a> {}
impl<'a, P> Clone for crate::str::MatchIndices<'a, P> where P: crate::str::pattern::Pattern, P: Clone {}
impl<'a, P> Clone for crate::str::Matches<'a, P> where P: crate::str::pattern::Pattern, P: Clone {}
impl<'a, P> Clone for crate::str::RMatchIndices<'a, P> where P: crate::str::pattern::Pattern, P: Clone {}
impl<'a, P> Clone for crate::str::RMatches<'a, P> where P: crate::str::pattern::Pattern, P: Clone {}
impl<'a, P> Clone for crate::str::RSplit<'a, P> where P: crate::str::pattern::Pattern, P: Clone {}
impl<'a, P> Clone for crate::str::RSplitN<'a, P> where P: crate::str::pattern::Pattern, P: Clone {}
impl<'a, P> Clone for crate::str::RSplitTerminator<'a, P> where P: crate::str::pattern::Pattern, P: Clone {}
impl<'a, P> Clone for crate::str::Split<'a, P> where P: crate::str::pattern::Pattern, P: Clone {}
impl<'a, P> Clone for crate::str::SplitInclusive<'a, P> where P: crate::str::pattern::Pattern, P: Clone {}
impl<'a, P> Clone for crate::str::SplitN<'a, P> where P: crate::str::pattern::Pattern, P: Clone {}
impl<'a, P> Clone for crate::str::SplitTerminator<'a, P> where P: crate::str::pattern::Pattern, P: Clone {}
impl crate::clone::CloneToUninit for str {}
#[const_impl] impl Eq for str {}
impl Eq for crate::str::Utf8Error {}
impl<'a> Eq for crate::str::Utf8Chunk<'a> {}
impl Ord for str {}
#[const_impl] impl PartialEq for str {}
impl PartialEq for crate::str::Utf8Error {}
impl PartialEq<crate::borrow::Cow<'_, str>> for &str {}
impl PartialEq<crate::borrow::Cow<'_, str>> for str {}
impl PartialEq<crate::bstr::ByteStr> for &str {}
impl PartialEq<crate::bstr::ByteStr> for str {}
impl PartialEq<crate::bstr::ByteString> for &str {}
impl PartialEq<crate::bstr::ByteString> for str {}
impl PartialEq<crate::ffi::OsStr> for str {}
impl PartialEq<crate::ffi::OsString> for str {}
impl PartialEq<crate::path::Path> for str {}
impl PartialEq<crate::path::PathBuf> for str {}
impl PartialEq<String> for &str {}
impl PartialEq<String> for str {}
impl<'a> PartialEq for crate::str::Utf8Chunk<'a> {}
impl<'a> PartialEq<crate::ffi::OsString> for &'a str {}
impl PartialOrd for str {}
#[const_impl] impl AsMut<str> for str {}
#[const_impl] impl AsRef<str> for str {}
impl AsRef<crate::bstr::ByteStr> for str {}
impl AsRef<crate::ffi::OsStr> for str {}
impl AsRef<crate::path::Path> for str {}
#[const_impl] impl AsRef<[u8]> for str {}
impl<'a> crate::convert::TryFrom<&'a crate::bstr::ByteStr> for &'a str { type Error = crate::str::Utf8Error; }
impl<'a> crate::convert::TryFrom<&'a crate::bstr::ByteString> for &'a str { type Error = crate::str::Utf8Error; }
impl<'a> crate::convert::TryFrom<&'a crate::ffi::OsStr> for &'a str { type Error = crate::str::Utf8Error; }
impl<'a> crate::convert::TryFrom<&'a mut crate::bstr::ByteStr> for &'a mut str { type Error = crate::str::Utf8Error; }
#[const_impl] impl Default for &str {}
#[const_impl] impl Default for &mut str {}
impl !crate::error::Error for &str {}
impl crate::error::Error for crate::str::ParseBoolError { fn source(); fn description(); fn cause(); }
impl crate::error::Error for crate::str::Utf8Error { fn source(); fn description(); fn cause(); }
impl crate::fmt::Debug for str {}
impl crate::fmt::Debug for crate::str::Chars<'_> {}
impl crate::fmt::Debug for crate::str::EncodeUtf16<'_> {}
impl crate::fmt::Debug for crate::str::Utf8Chunks<'_> {}
impl crate::fmt::Debug for crate::str::Utf8Error {}
impl<'a> crate::fmt::Debug for crate::str::Bytes<'a> {}
impl<'a> crate::fmt::Debug for crate::str::CharIndices<'a> {}
impl<'a> crate::fmt::Debug for crate::str::EscapeDebug<'a> {}
impl<'a> crate::fmt::Debug for crate::str::EscapeDefault<'a> {}
impl<'a> crate::fmt::Debug for crate::str::EscapeUnicode<'a> {}
impl<'a> crate::fmt::Debug for crate::str::Lines<'a> {}
impl<'a> crate::fmt::Debug for crate::str::LinesAny<'a> {}
impl<'a> crate::fmt::Debug for crate::str::SplitAsciiWhitespace<'a> {}
impl<'a> crate::fmt::Debug for crate::str::SplitWhitespace<'a> {}
impl<'a> crate::fmt::Debug for crate::str::Utf8Chunk<'a> {}
impl<'a, P> crate::fmt::Debug for crate::str::MatchIndices<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::fmt::Debug for crate::str::Matches<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::fmt::Debug for crate::str::RMatchIndices<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::fmt::Debug for crate::str::RMatches<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::fmt::Debug for crate::str::RSplit<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::fmt::Debug for crate::str::RSplitN<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::fmt::Debug for crate::str::RSplitTerminator<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::fmt::Debug for crate::str::Split<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::fmt::Debug for crate::str::SplitInclusive<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::fmt::Debug for crate::str::SplitN<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::fmt::Debug for crate::str::SplitTerminator<'a, P> where P: crate::str::pattern::Pattern {}
impl crate::fmt::Display for str {}
impl crate::fmt::Display for crate::str::ParseBoolError {}
impl crate::fmt::Display for crate::str::Utf8Error {}
impl<'a> crate::fmt::Display for crate::str::EscapeDebug<'a> {}
impl<'a> crate::fmt::Display for crate::str::EscapeDefault<'a> {}
impl<'a> crate::fmt::Display for crate::str::EscapeUnicode<'a> {}
impl crate::hash::Hash for str {}
impl crate::iter::DoubleEndedIterator for crate::str::Bytes<'_> {}
impl<'a> crate::iter::DoubleEndedIterator for crate::str::CharIndices<'a> {}
impl<'a> crate::iter::DoubleEndedIterator for crate::str::Chars<'a> {}
impl<'a> crate::iter::DoubleEndedIterator for crate::str::Lines<'a> {}
impl<'a> crate::iter::DoubleEndedIterator for crate::str::LinesAny<'a> {}
impl<'a> crate::iter::DoubleEndedIterator for crate::str::SplitAsciiWhitespace<'a> {}
impl<'a> crate::iter::DoubleEndedIterator for crate::str::SplitWhitespace<'a> {}
impl<'a, P> crate::iter::DoubleEndedIterator for crate::str::MatchIndices<'a, P> where P: crate::str::pattern::Pattern, P: crate::str::pattern::Symmetric {}
impl<'a, P> crate::iter::DoubleEndedIterator for crate::str::Matches<'a, P> where P: crate::str::pattern::Pattern, P: crate::str::pattern::Symmetric {}
impl<'a, P> crate::iter::DoubleEndedIterator for crate::str::RMatchIndices<'a, P> where P: crate::str::pattern::Pattern, P: crate::str::pattern::Symmetric {}
impl<'a, P> crate::iter::DoubleEndedIterator for crate::str::RMatches<'a, P> where P: crate::str::pattern::Pattern, P: crate::str::pattern::Symmetric {}
impl<'a, P> crate::iter::DoubleEndedIterator for crate::str::RSplit<'a, P> where P: crate::str::pattern::Pattern, P: crate::str::pattern::Symmetric {}
impl<'a, P> crate::iter::DoubleEndedIterator for crate::str::RSplitTerminator<'a, P> where P: crate::str::pattern::Pattern, P: crate::str::pattern::Symmetric {}
impl<'a, P> crate::iter::DoubleEndedIterator for crate::str::Split<'a, P> where P: crate::str::pattern::Pattern, P: crate::str::pattern::Symmetric {}
impl<'a, P> crate::iter::DoubleEndedIterator for crate::str::SplitInclusive<'a, P> where P: crate::str::pattern::Pattern, P: crate::str::pattern::Symmetric {}
impl<'a, P> crate::iter::DoubleEndedIterator for crate::str::SplitTerminator<'a, P> where P: crate::str::pattern::Pattern, P: crate::str::pattern::Symmetric {}
impl crate::iter::ExactSizeIterator for crate::str::Bytes<'_> {}
impl crate::iter::FusedIterator for crate::str::Bytes<'_> {}
impl crate::iter::FusedIterator for crate::str::CharIndices<'_> {}
impl crate::iter::FusedIterator for crate::str::Chars<'_> {}
impl crate::iter::FusedIterator for crate::str::EncodeUtf16<'_> {}
impl crate::iter::FusedIterator for crate::str::Lines<'_> {}
impl crate::iter::FusedIterator for crate::str::LinesAny<'_> {}
impl crate::iter::FusedIterator for crate::str::SplitAsciiWhitespace<'_> {}
impl crate::iter::FusedIterator for crate::str::SplitWhitespace<'_> {}
impl crate::iter::FusedIterator for crate::str::Utf8Chunks<'_> {}
impl<'a> crate::iter::FusedIterator for crate::str::EscapeDebug<'a> {}
impl<'a> crate::iter::FusedIterator for crate::str::EscapeDefault<'a> {}
impl<'a> crate::iter::FusedIterator for crate::str::EscapeUnicode<'a> {}
impl<'a, P> crate::iter::FusedIterator for crate::str::MatchIndices<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::iter::FusedIterator for crate::str::Matches<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::iter::FusedIterator for crate::str::RMatchIndices<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::iter::FusedIterator for crate::str::RMatches<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::iter::FusedIterator for crate::str::RSplit<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::iter::FusedIterator for crate::str::RSplitN<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::iter::FusedIterator for crate::str::RSplitTerminator<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::iter::FusedIterator for crate::str::Split<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::iter::FusedIterator for crate::str::SplitInclusive<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::iter::FusedIterator for crate::str::SplitN<'a, P> where P: crate::str::pattern::Pattern {}
impl<'a, P> crate::iter::FusedIterator for crate::str::SplitTerminator<'a, P> where P: crate::str::pattern::Pattern {}
impl Iterator for crate::str::Bytes<'_> { type Item = u8; fn size_hint(); }
impl<'a> Iterator for crate::str::CharIndices<'a> { type Item = (usize, char); fn size_hint(); }
impl<'a> Iterator for crate::str::Chars<'a> { type Item = char; fn size_hint(); }
impl<'a> Iterator for crate::str::EncodeUtf16<'a> { type Item = u16; fn size_hint(); }
impl<'a> Iterator for crate::str::EscapeDebug<'a> { type Item = char; fn size_hint(); }
impl<'a> Iterator for crate::str::EscapeDefault<'a> { type Item = char; fn size_hint(); }
impl<'a> Iterator for crate::str::EscapeUnicode<'a> { type Item = char; fn size_hint(); }
impl<'a> Iterator for crate::str::Lines<'a> { type Item = &'a str; fn size_hint(); }
impl<'a> Iterator for crate::str::LinesAny<'a> { type Item = &'a str; fn size_hint(); }
impl<'a> Iterator for crate::str::SplitAsciiWhitespace<'a> { type Item = &'a str; fn size_hint(); }
impl<'a> Iterator for crate::str::SplitWhitespace<'a> { type Item = &'a str; fn size_hint(); }
impl<'a> Iterator for crate::str::Utf8Chunks<'a> { type Item = crate::str::Utf8Chunk<'a>; fn size_hint(); }
impl<'a, P> Iterator for crate::str::MatchIndices<'a, P> where P: crate::str::pattern::Pattern { type Item = (usize, &'a str); fn size_hint(); }
impl<'a, P> Iterator for crate::str::Matches<'a, P> where P: crate::str::pattern::Pattern { type Item = &'a str; fn size_hint(); }
impl<'a, P> Iterator for crate::str::RMatchIndices<'a, P> where P: crate::str::pattern::Pattern { type Item = (usize, &'a str); fn size_hint(); }
impl<'a, P> Iterator for crate::str::RMatches<'a, P> where P: crate::str::pattern::Pattern { type Item = &'a str; fn size_hint(); }
impl<'a, P> Iterator for crate::str::RSplit<'a, P> where P: crate::str::pattern::Pattern { type Item = &'a str; fn size_hint(); }
impl<'a, P> Iterator for crate::str::RSplitN<'a, P> where P: crate::str::pattern::Pattern { type Item = &'a str; fn size_hint(); }
impl<'a, P> Iterator for crate::str::RSplitTerminator<'a, P> where P: crate::str::pattern::Pattern { type Item = &'a str; fn size_hint(); }
impl<'a, P> Iterator for crate::str::Split<'a, P> where P: crate::str::pattern::Pattern { type Item = &'a str; fn size_hint(); }
impl<'a, P> Iterator for crate::str::SplitInclusive<'a, P> where P: crate::str::pattern::Pattern { type Item = &'a str; fn size_hint(); }
impl<'a, P> Iterator for crate::str::SplitN<'a, P> where P: crate::str::pattern::Pattern { type Item = &'a str; fn size_hint(); }
impl<'a, P> Iterator for crate::str::SplitTerminator<'a, P> where P: crate::str::pattern::Pattern { type Item = &'a str; fn size_hint(); }
impl Copy for crate::str::Utf8Error {}
impl crate::marker::StructuralPartialEq for str {}
impl crate::marker::StructuralPartialEq for crate::str::ParseBoolError {}
impl crate::marker::StructuralPartialEq for crate::str::Utf8Error {}
impl<'a> crate::marker::StructuralPartialEq for crate::str::Utf8Chunk<'a> {}
impl crate::net::ToSocketAddrs for(&str, u16) { type Iter = crate::vec::IntoIter<crate::net::SocketAddr>; }
impl crate::net::ToSocketAddrs for str { type Iter = crate::vec::IntoIter<crate::net::SocketAddr>; }
#[const_impl] impl<I> crate::ops::Index<I> for str where I: crate::slice::SliceIndex<str> { type Output = <I as crate::slice::SliceIndex<str>>::Output; }
#[const_impl] impl<I> crate::ops::IndexMut<I> for str where I: crate::slice::SliceIndex<str> {}
#[const_trait] pub trait FromStr: Sized {
    type Err;
    fn from_str(_: &str) -> crate::result::Result<Self, Self::Err>;
}
impl crate::str::FromStr for bool { type Err = crate::str::ParseBoolError; }
impl<'b> crate::str::pattern::Pattern for &'b str {}
impl<'b, 'c> crate::str::pattern::Pattern for &'c &'b str {}
#[declared] #[variances = "+"] pub struct Bytes<'a> { _0: () }
#[declared] #[variances = "+"] pub struct CharIndices<'a> { _0: () }
#[declared] #[variances = "+"] pub struct Chars<'a> { _0: () }
#[declared] #[variances = "+"] pub struct EncodeUtf16<'a> { _0: () }
#[declared] #[variances = "+"] pub struct EscapeDebug<'a> { _0: () }
#[declared] #[variances = "+"] pub struct EscapeDefault<'a> { _0: () }
#[declared] #[variances = "+"] pub struct EscapeUnicode<'a> { _0: () }
#[declared] #[variances = "o"] pub struct Lines<'a> { _0: () }
#[declared] #[variances = "o"] pub struct LinesAny<'a> { _0: () }
#[declared] #[variances = "oo"] pub struct MatchIndices<'a, P> where P: crate::str::pattern::Pattern { _0: P }
#[declared] #[variances = "oo"] pub struct Matches<'a, P> where P: crate::str::pattern::Pattern { _0: P }
#[declared] #[variances = "oo"] pub struct RMatchIndices<'a, P> where P: crate::str::pattern::Pattern { _0: P }
#[declared] #[variances = "oo"] pub struct RMatches<'a, P> where P: crate::str::pattern::Pattern { _0: P }
#[declared] #[variances = "oo"] pub struct RSplit<'a, P> where P: crate::str::pattern::Pattern { _0: P }
#[declared] #[variances = "oo"] pub struct RSplitN<'a, P> where P: crate::str::pattern::Pattern { _0: P }
#[declared] #[variances = "oo"] pub struct RSplitTerminator<'a, P> where P: crate::str::pattern::Pattern { _0: P }
#[declared] #[variances = "oo"] pub struct Split<'a, P> where P: crate::str::pattern::Pattern { _0: P }
#[declared] #[variances = "+"] pub struct SplitAsciiWhitespace<'a> { _0: () }
#[declared] #[variances = "oo"] pub struct SplitInclusive<'a, P> where P: crate::str::pattern::Pattern { _0: P }
#[declared] #[variances = "oo"] pub struct SplitN<'a, P> where P: crate::str::pattern::Pattern { _0: P }
#[declared] #[variances = "oo"] pub struct SplitTerminator<'a, P> where P: crate::str::pattern::Pattern { _0: P }
#[declared] #[variances = "o"] pub struct SplitWhitespace<'a> { _0: () }
#[declared] #[variances = "+"] pub struct Utf8Chunk<'a> { _0: () }
#[declared] #[variances = "+"] pub struct Utf8Chunks<'a> { _0: () }
#[declared] pub struct Utf8Error { _0: () }
#[derive(Clone, Debug, Eq, PartialEq)] #[non_exhaustive] pub struct ParseBoolError;
#[unstable] pub fn from_raw_parts();
#[unstable] pub fn from_raw_parts_mut();
#[unstable] pub mod pattern {
    #[unstable] pub trait Pattern: Sized {
        type Searcher<'a>: crate::str::pattern::Searcher<'a>;
        #[unstable] fn into_searcher(self) where Self: Sized;
        #[provided] #[unstable] fn is_contained_in(self) where Self: Sized;
        #[provided] #[unstable] fn is_prefix_of(self) where Self: Sized;
        #[provided] #[unstable] fn is_suffix_of(self) where Self: Sized;
        #[provided] #[unstable] fn strip_prefix_of(self) where Self: Sized;
        #[provided] #[unstable] fn strip_suffix_of(self) where Self: Sized;
        #[provided] #[unstable] fn as_utf8_pattern(self) where Self: Sized;
    }
    impl<F> crate::str::pattern::Pattern for F where F: FnMut(char) -> bool {}
    #[unstable] pub unsafe trait Searcher<'a> {
        #[unstable] fn haystack(self) where Self: Sized;
        #[unstable] fn next(self) where Self: Sized;
        #[provided] #[unstable] fn next_match(self) where Self: Sized;
        #[provided] #[unstable] fn next_reject(self) where Self: Sized;
    }
}
