// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<'a> crate::string::Drain<'a> {
    pub fn as_str(&self) -> &str;
}
impl crate::string::FromUtf8Error {
    pub fn as_bytes(&self) -> &[u8];
    #[unstable] pub fn into_utf8_lossy(self);
    pub fn into_bytes(self) -> Vec<u8>;
    pub fn utf8_error(&self) -> crate::str::Utf8Error;
}
impl String {
    pub const fn new() -> String;
    pub fn with_capacity(_: usize) -> String;
    #[unstable] pub fn try_with_capacity();
    pub fn from_utf8(_: Vec<u8>) -> crate::result::Result<String, crate::string::FromUtf8Error>;
    pub fn from_utf8_lossy(_: &[u8]) -> crate::borrow::Cow<'_, str>;
    #[unstable] pub fn from_utf8_lossy_owned();
    pub fn from_utf16(_: &[u16]) -> crate::result::Result<String, crate::string::FromUtf16Error>;
    pub fn from_utf16_lossy(_: &[u16]) -> String;
    #[unstable] pub fn from_utf16le();
    #[unstable] pub fn from_utf16le_lossy();
    #[unstable] pub fn from_utf16be();
    #[unstable] pub fn from_utf16be_lossy();
    pub fn into_raw_parts(self) -> (*mut u8, usize, usize);
    pub unsafe fn from_raw_parts(_: *mut u8, _: usize, _: usize) -> String;
    pub unsafe fn from_utf8_unchecked(_: Vec<u8>) -> String;
    pub const fn into_bytes(self) -> Vec<u8>;
    pub const fn as_str(&self) -> &str;
    pub const fn as_mut_str(&mut self) -> &mut str;
    pub fn push_str(&mut self, _: &str);
    pub fn extend_from_within<R>(&mut self, _: R) where R: crate::ops::RangeBounds<usize>;
    pub const fn capacity(&self) -> usize;
    pub fn reserve(&mut self, _: usize);
    pub fn reserve_exact(&mut self, _: usize);
    pub fn try_reserve(&mut self, _: usize) -> crate::result::Result<(), crate::collections::TryReserveError>;
    pub fn try_reserve_exact(&mut self, _: usize) -> crate::result::Result<(), crate::collections::TryReserveError>;
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, _: usize);
    pub fn push(&mut self, _: char);
    pub const fn as_bytes(&self) -> &[u8];
    pub fn truncate(&mut self, _: usize);
    pub fn pop(&mut self) -> Option<char>;
    pub fn remove(&mut self, _: usize) -> char;
    #[unstable] pub fn remove_matches(self);
    pub fn retain<F>(&mut self, _: F) where F: FnMut(char) -> bool;
    pub fn insert(&mut self, _: usize, _: char);
    pub fn insert_str(&mut self, _: usize, _: &str);
    pub const unsafe fn as_mut_vec(&mut self) -> &mut Vec<u8>;
    pub const fn len(&self) -> usize;
    pub const fn is_empty(&self) -> bool;
    pub fn split_off(&mut self, _: usize) -> String;
    pub fn clear(&mut self);
    pub fn drain<R>(&mut self, _: R) -> crate::string::Drain<'_> where R: crate::ops::RangeBounds<usize>;
    #[unstable] pub fn into_chars(self);
    pub fn replace_range<R>(&mut self, _: R, _: &str) where R: crate::ops::RangeBounds<usize>;
    #[unstable] pub fn replace_first(self);
    #[unstable] pub fn replace_last(self);
    pub fn into_boxed_str(self) -> Box<str>;
    pub fn leak<'a>(self) -> &'a mut str;
}
impl<'a> crate::panic::RefUnwindSafe for crate::string::Drain<'a> {}
impl<'a> Unpin for crate::string::Drain<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::string::Drain<'a> {}
impl crate::panic::RefUnwindSafe for crate::string::FromUtf16Error {}
impl Send for crate::string::FromUtf16Error {}
impl Sync for crate::string::FromUtf16Error {}
impl Unpin for crate::string::FromUtf16Error {}
impl crate::panic::UnwindSafe for crate::string::FromUtf16Error {}
impl crate::panic::RefUnwindSafe for crate::string::FromUtf8Error {}
impl Send for crate::string::FromUtf8Error {}
impl Sync for crate::string::FromUtf8Error {}
impl Unpin for crate::string::FromUtf8Error {}
impl crate::panic::UnwindSafe for crate::string::FromUtf8Error {}
pub type ParseError = crate::convert::Infallible;
impl crate::panic::RefUnwindSafe for String {}
impl Send for String {}
impl Sync for String {}
impl Unpin for String {}
impl crate::panic::UnwindSafe for String {}
impl crate::borrow::Borrow<str> for String {}
impl crate::borrow::BorrowMut<str> for String {}
impl Clone for crate::string::FromUtf8Error {}
impl Clone for String {}
impl Eq for crate::string::FromUtf8Error {}
impl Eq for String {}
impl Ord for String {}
impl PartialEq for crate::string::FromUtf8Error {}
impl PartialEq for String {}
impl PartialEq<&str> for String {}
impl PartialEq<crate::borrow::Cow<'_, str>> for String {}
impl PartialEq<str> for String {}
impl PartialEq<crate::bstr::ByteStr> for String {}
impl PartialEq<crate::bstr::ByteString> for String {}
impl PartialEq<crate::path::Path> for String {}
impl PartialEq<crate::path::PathBuf> for String {}
impl PartialOrd for String {}
impl AsMut<str> for String {}
impl AsRef<str> for String {}
impl AsRef<crate::ffi::OsStr> for String {}
impl AsRef<crate::path::Path> for String {}
impl AsRef<[u8]> for String {}
impl<'a> AsRef<str> for crate::string::Drain<'a> {}
impl<'a> AsRef<[u8]> for crate::string::Drain<'a> {}
impl From<&str> for String {}
impl From<&String> for String {}
impl From<&mut str> for String {}
impl From<char> for String {}
impl From<Box<str>> for String {}
impl<'a> From<crate::borrow::Cow<'a, str>> for String {}
impl crate::convert::TryFrom<crate::bstr::ByteString> for String { type Error = crate::string::FromUtf8Error; }
impl crate::convert::TryFrom<crate::ffi::CString> for String { type Error = crate::ffi::IntoStringError; }
impl crate::convert::TryFrom<Vec<u8>> for String { type Error = crate::string::FromUtf8Error; }
impl<'a> crate::convert::TryFrom<&'a crate::bstr::ByteStr> for String { type Error = crate::str::Utf8Error; }
#[const_impl] impl Default for String {}
impl crate::error::Error for crate::string::FromUtf8Error { fn source(); fn description(); fn cause(); }
impl crate::error::Error for crate::string::FromUtf16Error { fn source(); fn description(); fn cause(); }
impl crate::fmt::Debug for crate::string::Drain<'_> {}
impl crate::fmt::Debug for crate::string::FromUtf8Error {}
impl crate::fmt::Debug for crate::string::FromUtf16Error {}
impl crate::fmt::Debug for String {}
impl crate::fmt::Display for crate::string::FromUtf8Error {}
impl crate::fmt::Display for crate::string::FromUtf16Error {}
impl crate::fmt::Display for String {}
impl crate::fmt::Write for String {}
impl crate::hash::Hash for String {}
impl crate::iter::DoubleEndedIterator for crate::string::Drain<'_> {}
impl crate::iter::Extend<crate::ascii::Char> for String {}
impl crate::iter::Extend<char> for String {}
impl crate::iter::Extend<String> for String {}
impl<'a> crate::iter::Extend<&'a crate::ascii::Char> for String {}
impl<'a> crate::iter::Extend<&'a char> for String {}
impl<'a> crate::iter::Extend<&'a str> for String {}
impl<'a> crate::iter::Extend<crate::borrow::Cow<'a, str>> for String {}
impl crate::iter::Extend<Box<str>> for String {}
impl crate::iter::FromIterator<crate::ascii::Char> for String {}
impl crate::iter::FromIterator<char> for String {}
impl crate::iter::FromIterator<String> for String {}
impl<'a> crate::iter::FromIterator<&'a crate::ascii::Char> for String {}
impl<'a> crate::iter::FromIterator<&'a char> for String {}
impl<'a> crate::iter::FromIterator<&'a str> for String {}
impl<'a> crate::iter::FromIterator<crate::borrow::Cow<'a, str>> for String {}
impl crate::iter::FromIterator<Box<str>> for String {}
impl crate::iter::FusedIterator for crate::string::Drain<'_> {}
impl Iterator for crate::string::Drain<'_> { type Item = char; fn size_hint(); }
impl Send for crate::string::Drain<'_> {}
impl crate::marker::StructuralPartialEq for crate::string::FromUtf8Error {}
impl crate::marker::StructuralPartialEq for String {}
impl Sync for crate::string::Drain<'_> {}
impl crate::net::ToSocketAddrs for(String, u16) { type Iter = crate::vec::IntoIter<crate::net::SocketAddr>; }
impl crate::net::ToSocketAddrs for String { type Iter = crate::vec::IntoIter<crate::net::SocketAddr>; }
impl crate::ops::Add<&str> for String { type Output = String; }
impl crate::ops::AddAssign<&str> for String {}
impl crate::ops::Deref for String { type Target = str; }
impl crate::ops::DerefMut for String {}
#[declared] impl crate::ops::Drop for crate::string::Drain<'_> {}
impl<I> crate::ops::Index<I> for String where I: crate::slice::SliceIndex<str> { type Output = <I as crate::slice::SliceIndex<str>>::Output; }
impl<I> crate::ops::IndexMut<I> for String where I: crate::slice::SliceIndex<str> {}
impl crate::str::FromStr for String { type Err = crate::convert::Infallible; }
impl<'b> crate::str::pattern::Pattern for &'b String {}
pub trait ToString {
    fn to_string(&self) -> String;
}
impl<T> crate::string::ToString for T where T: crate::fmt::Display + ?Sized {}
#[declared] #[variances = "+"] pub struct Drain<'a> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<&'a ()> }
#[declared] pub struct FromUtf16Error { _0: () }
#[declared] pub struct FromUtf8Error { _0: crate::opaque::Owner<()> }
#[declared] pub struct String { _0: crate::opaque::Owner<()> }
#[unstable] pub struct IntoChars {}
