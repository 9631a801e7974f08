// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<B> crate::borrow::Cow<'_, B> where B: crate::borrow::ToOwned + ?Sized {
    #[unstable] pub fn is_borrowed();
    #[unstable] pub fn is_owned();
    pub fn to_mut(&mut self) -> &mut<B as crate::borrow::ToOwned>::Owned;
    pub fn into_owned(self) -> <B as crate::borrow::ToOwned>::Owned;
}
impl<'a, B> crate::panic::RefUnwindSafe for crate::borrow::Cow<'a, B> where<B as crate::borrow::ToOwned>::Owned: crate::panic::RefUnwindSafe, B: crate::panic::RefUnwindSafe + ?Sized {}
impl<'a, B> Send for crate::borrow::Cow<'a, B> where<B as crate::borrow::ToOwned>::Owned: Send, B: Sync + ?Sized {}
impl<'a, B> Sync for crate::borrow::Cow<'a, B> where<B as crate::borrow::ToOwned>::Owned: Sync, B: Sync + ?Sized {}
impl<'a, B> Unpin for crate::borrow::Cow<'a, B> where<B as crate::borrow::ToOwned>::Owned: Unpin, B: ?Sized {}
impl<'a, B> crate::panic::UnwindSafe for crate::borrow::Cow<'a, B> where<B as crate::borrow::ToOwned>::Owned: crate::panic::UnwindSafe, B: crate::panic::RefUnwindSafe + ?Sized {}
#[const_trait] pub trait Borrow<Borrowed> where Borrowed: ?Sized {
    fn borrow(&self) -> &Borrowed;
}
impl<'a, B> crate::borrow::Borrow<B> for crate::borrow::Cow<'a, B> where B: crate::borrow::ToOwned + ?Sized {}
#[const_impl] impl<T> crate::borrow::Borrow<T> for &T where T: ?Sized {}
#[const_impl] impl<T> crate::borrow::Borrow<T> for &mut T where T: ?Sized {}
#[const_impl] impl<T> crate::borrow::Borrow<T> for T where T: ?Sized {}
#[const_impl] impl<T, const N: usize> crate::borrow::Borrow<[T]> for [T; N] {}
#[const_trait] pub trait BorrowMut<Borrowed>: crate::borrow::Borrow<Borrowed> where Borrowed: ?Sized {
    fn borrow_mut(&mut self) -> &mut Borrowed;
}
#[const_impl] impl<T> crate::borrow::BorrowMut<T> for &mut T where T: ?Sized {}
#[const_impl] impl<T> crate::borrow::BorrowMut<T> for T where T: ?Sized {}
#[const_impl] impl<T, const N: usize> crate::borrow::BorrowMut<[T]> for [T; N] {}
pub trait ToOwned {
    type Owned: crate::borrow::Borrow<Self>;
    fn to_owned(&self) -> Self::Owned;
    #[provided] fn clone_into(&self, _: &mut Self::Owned);
}
impl<T> crate::borrow::ToOwned for [T] where T: Clone { type Owned = Vec<T>; }
impl<T> crate::borrow::ToOwned for T where T: Clone { type Owned = T; }
impl<B> Clone for crate::borrow::Cow<'_, B> where B: crate::borrow::ToOwned + ?Sized {}
impl<B> Eq for crate::borrow::Cow<'_, B> where B: Eq + crate::borrow::ToOwned + ?Sized {}
impl<B> Ord for crate::borrow::Cow<'_, B> where B: Ord + crate::borrow::ToOwned + ?Sized {}
impl PartialEq<&str> for crate::borrow::Cow<'_, str> {}
impl PartialEq<&crate::bstr::ByteStr> for crate::borrow::Cow<'_, str> {}
impl PartialEq<&crate::bstr::ByteStr> for crate::borrow::Cow<'_, crate::bstr::ByteStr> {}
impl PartialEq<&crate::bstr::ByteStr> for crate::borrow::Cow<'_, [u8]> {}
impl PartialEq<&crate::ffi::CStr> for crate::borrow::Cow<'_, crate::ffi::CStr> {}
impl PartialEq<&crate::ffi::OsStr> for crate::borrow::Cow<'_, crate::ffi::OsStr> {}
impl PartialEq<&crate::ffi::OsStr> for crate::borrow::Cow<'_, crate::path::Path> {}
impl PartialEq<&crate::path::Path> for crate::borrow::Cow<'_, crate::ffi::OsStr> {}
impl PartialEq<&crate::path::Path> for crate::borrow::Cow<'_, crate::path::Path> {}
impl PartialEq<str> for crate::borrow::Cow<'_, str> {}
impl PartialEq<crate::bstr::ByteString> for crate::borrow::Cow<'_, str> {}
impl PartialEq<crate::bstr::ByteString> for crate::borrow::Cow<'_, crate::bstr::ByteStr> {}
impl PartialEq<crate::bstr::ByteString> for crate::borrow::Cow<'_, [u8]> {}
impl PartialEq<crate::ffi::CStr> for crate::borrow::Cow<'_, crate::ffi::CStr> {}
impl PartialEq<crate::ffi::CString> for crate::borrow::Cow<'_, crate::ffi::CStr> {}
impl PartialEq<crate::ffi::OsStr> for crate::borrow::Cow<'_, crate::ffi::OsStr> {}
impl PartialEq<crate::ffi::OsStr> for crate::borrow::Cow<'_, crate::path::Path> {}
impl PartialEq<crate::ffi::OsString> for crate::borrow::Cow<'_, crate::ffi::OsStr> {}
impl PartialEq<crate::ffi::OsString> for crate::borrow::Cow<'_, crate::path::Path> {}
impl PartialEq<crate::path::Path> for crate::borrow::Cow<'_, crate::ffi::OsStr> {}
impl PartialEq<crate::path::Path> for crate::borrow::Cow<'_, crate::path::Path> {}
impl PartialEq<crate::path::PathBuf> for crate::borrow::Cow<'_, crate::ffi::OsStr> {}
impl PartialEq<crate::path::PathBuf> for crate::borrow::Cow<'_, crate::path::Path> {}
impl PartialEq<String> for crate::borrow::Cow<'_, str> {}
impl<'a, 'b, B, C> PartialEq<crate::borrow::Cow<'b, C>> for crate::borrow::Cow<'a, B> where B: PartialEq<C> + crate::borrow::ToOwned + ?Sized, C: crate::borrow::ToOwned + ?Sized {}
impl<T, U> PartialEq<&[U]> for crate::borrow::Cow<'_, [T]> where T: PartialEq<U> + Clone {}
impl<T, U> PartialEq<&mut [U]> for crate::borrow::Cow<'_, [T]> where T: PartialEq<U> + Clone {}
impl<T, U> PartialEq<Vec<U>> for crate::borrow::Cow<'_, [T]> where T: PartialEq<U> + Clone {}
impl PartialOrd<&crate::bstr::ByteStr> for crate::borrow::Cow<'_, str> {}
impl PartialOrd<&crate::bstr::ByteStr> for crate::borrow::Cow<'_, crate::bstr::ByteStr> {}
impl PartialOrd<&crate::bstr::ByteStr> for crate::borrow::Cow<'_, [u8]> {}
impl PartialOrd<&crate::ffi::OsStr> for crate::borrow::Cow<'_, crate::ffi::OsStr> {}
impl PartialOrd<&crate::ffi::OsStr> for crate::borrow::Cow<'_, crate::path::Path> {}
impl PartialOrd<&crate::path::Path> for crate::borrow::Cow<'_, crate::ffi::OsStr> {}
impl PartialOrd<&crate::path::Path> for crate::borrow::Cow<'_, crate::path::Path> {}
impl PartialOrd<crate::bstr::ByteString> for crate::borrow::Cow<'_, str> {}
impl PartialOrd<crate::bstr::ByteString> for crate::borrow::Cow<'_, crate::bstr::ByteStr> {}
impl PartialOrd<crate::bstr::ByteString> for crate::borrow::Cow<'_, [u8]> {}
impl PartialOrd<crate::ffi::OsStr> for crate::borrow::Cow<'_, crate::ffi::OsStr> {}
impl PartialOrd<crate::ffi::OsStr> for crate::borrow::Cow<'_, crate::path::Path> {}
impl PartialOrd<crate::ffi::OsString> for crate::borrow::Cow<'_, crate::ffi::OsStr> {}
impl PartialOrd<crate::ffi::OsString> for crate::borrow::Cow<'_, crate::path::Path> {}
impl PartialOrd<crate::path::Path> for crate::borrow::Cow<'_, crate::ffi::OsStr> {}
impl PartialOrd<crate::path::Path> for crate::borrow::Cow<'_, crate::path::Path> {}
impl PartialOrd<crate::path::PathBuf> for crate::borrow::Cow<'_, crate::ffi::OsStr> {}
impl PartialOrd<crate::path::PathBuf> for crate::borrow::Cow<'_, crate::path::Path> {}
impl<'a, B> PartialOrd for crate::borrow::Cow<'a, B> where B: PartialOrd + crate::borrow::ToOwned + ?Sized {}
impl AsRef<crate::path::Path> for crate::borrow::Cow<'_, crate::ffi::OsStr> {}
impl<T> AsRef<T> for crate::borrow::Cow<'_, T> where T: crate::borrow::ToOwned + ?Sized {}
impl<'a> From<&'a str> for crate::borrow::Cow<'a, str> {}
impl<'a> From<&'a crate::bstr::ByteStr> for crate::borrow::Cow<'a, crate::bstr::ByteStr> {}
impl<'a> From<&'a crate::bstr::ByteString> for crate::borrow::Cow<'a, crate::bstr::ByteStr> {}
impl<'a> From<&'a crate::ffi::CStr> for crate::borrow::Cow<'a, crate::ffi::CStr> {}
impl<'a> From<&'a crate::ffi::CString> for crate::borrow::Cow<'a, crate::ffi::CStr> {}
impl<'a> From<&'a crate::ffi::OsStr> for crate::borrow::Cow<'a, crate::ffi::OsStr> {}
impl<'a> From<&'a crate::ffi::OsString> for crate::borrow::Cow<'a, crate::ffi::OsStr> {}
impl<'a> From<&'a crate::path::Path> for crate::borrow::Cow<'a, crate::path::Path> {}
impl<'a> From<&'a crate::path::PathBuf> for crate::borrow::Cow<'a, crate::path::Path> {}
impl<'a> From<&'a String> for crate::borrow::Cow<'a, str> {}
impl<'a> From<crate::bstr::ByteString> for crate::borrow::Cow<'a, crate::bstr::ByteStr> {}
impl<'a> From<crate::ffi::CString> for crate::borrow::Cow<'a, crate::ffi::CStr> {}
impl<'a> From<crate::ffi::OsString> for crate::borrow::Cow<'a, crate::ffi::OsStr> {}
impl<'a> From<crate::path::PathBuf> for crate::borrow::Cow<'a, crate::path::Path> {}
impl<'a> From<String> for crate::borrow::Cow<'a, str> {}
impl<'a, T> From<&'a [T]> for crate::borrow::Cow<'a, [T]> where T: Clone {}
impl<'a, T> From<&'a Vec<T>> for crate::borrow::Cow<'a, [T]> where T: Clone {}
impl<'a, T> From<Vec<T>> for crate::borrow::Cow<'a, [T]> where T: Clone {}
impl<'a, T, const N: usize> From<&'a [T; N]> for crate::borrow::Cow<'a, [T]> where T: Clone {}
impl<B> Default for crate::borrow::Cow<'_, B> where B: crate::borrow::ToOwned + ?Sized, <B as crate::borrow::ToOwned>::Owned: Default {}
impl<B> crate::fmt::Debug for crate::borrow::Cow<'_, B> where B: crate::fmt::Debug + crate::borrow::ToOwned + ?Sized, <B as crate::borrow::ToOwned>::Owned: crate::fmt::Debug {}
impl<B> crate::fmt::Display for crate::borrow::Cow<'_, B> where B: crate::fmt::Display + crate::borrow::ToOwned + ?Sized, <B as crate::borrow::ToOwned>::Owned: crate::fmt::Display {}
impl<B> crate::hash::Hash for crate::borrow::Cow<'_, B> where B: crate::hash::Hash + crate::borrow::ToOwned + ?Sized {}
impl<'a> crate::iter::FromIterator<crate::ascii::Char> for crate::borrow::Cow<'a, str> {}
impl<'a> crate::iter::FromIterator<char> for crate::borrow::Cow<'a, str> {}
impl<'a> crate::iter::FromIterator<String> for crate::borrow::Cow<'a, str> {}
impl<'a, 'b> crate::iter::FromIterator<&'b str> for crate::borrow::Cow<'a, str> {}
impl<'a, T> crate::iter::FromIterator<T> for crate::borrow::Cow<'a, [T]> where T: Clone {}
impl<'a> crate::ops::Add for crate::borrow::Cow<'a, str> { type Output = crate::borrow::Cow<'a, str>; }
impl<'a> crate::ops::Add<&'a str> for crate::borrow::Cow<'a, str> { type Output = crate::borrow::Cow<'a, str>; }
impl<'a> crate::ops::AddAssign for crate::borrow::Cow<'a, str> {}
impl<'a> crate::ops::AddAssign<&'a str> for crate::borrow::Cow<'a, str> {}
impl<B> crate::ops::Deref for crate::borrow::Cow<'_, B> where B: crate::borrow::ToOwned + ?Sized { type Target = B; }
pub enum Cow<'a, B> where B: 'a + crate::borrow::ToOwned + ?Sized {
    Borrowed(&'a B),
    Owned(<B as crate::borrow::ToOwned>::Owned),
}
