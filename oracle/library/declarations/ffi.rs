// Written by scripts/census from Rust 1.95.0. Do not edit.
impl crate::ffi::CStr {
    pub const unsafe fn from_ptr<'a>(_: *const i8) -> &'a crate::ffi::CStr;
    pub const fn from_bytes_until_nul(_: &[u8]) -> crate::result::Result<&crate::ffi::CStr, crate::ffi::FromBytesUntilNulError>;
    pub const fn from_bytes_with_nul(_: &[u8]) -> crate::result::Result<&crate::ffi::CStr, crate::ffi::FromBytesWithNulError>;
    pub const unsafe fn from_bytes_with_nul_unchecked(_: &[u8]) -> &crate::ffi::CStr;
    pub const fn as_ptr(&self) -> *const i8;
    pub const fn count_bytes(&self) -> usize;
    pub const fn is_empty(&self) -> bool;
    pub const fn to_bytes(&self) -> &[u8];
    pub const fn to_bytes_with_nul(&self) -> &[u8];
    #[unstable] pub fn bytes(self);
    pub const fn to_str(&self) -> crate::result::Result<&str, crate::str::Utf8Error>;
    #[unstable] pub fn display(self);
    #[unstable] pub fn as_c_str(self);
}
#[needs = "alloc"] impl crate::ffi::CStr {
    pub fn to_string_lossy(&self) -> crate::borrow::Cow<'_, str>;
    pub fn into_c_string(self: Box<crate::ffi::CStr>) -> crate::ffi::CString;
}
impl crate::ffi::CString {
    pub fn new<T>(_: T) -> crate::result::Result<crate::ffi::CString, crate::ffi::NulError> where T: Into<Vec<u8>>;
    pub unsafe fn from_vec_unchecked(_: Vec<u8>) -> crate::ffi::CString;
    pub unsafe fn from_raw(_: *mut i8) -> crate::ffi::CString;
    pub fn into_raw(self) -> *mut i8;
    pub fn into_string(self) -> crate::result::Result<String, crate::ffi::IntoStringError>;
    pub fn into_bytes(self) -> Vec<u8>;
    pub fn into_bytes_with_nul(self) -> Vec<u8>;
    pub fn as_bytes(&self) -> &[u8];
    pub fn as_bytes_with_nul(&self) -> &[u8];
    pub fn as_c_str(&self) -> &crate::ffi::CStr;
    pub fn into_boxed_c_str(self) -> Box<crate::ffi::CStr>;
    pub unsafe fn from_vec_with_nul_unchecked(_: Vec<u8>) -> crate::ffi::CString;
    pub fn from_vec_with_nul(_: Vec<u8>) -> crate::result::Result<crate::ffi::CString, crate::ffi::FromVecWithNulError>;
}
impl crate::ffi::FromVecWithNulError {
    pub fn as_bytes(&self) -> &[u8];
    pub fn into_bytes(self) -> Vec<u8>;
}
impl crate::ffi::IntoStringError {
    pub fn into_cstring(self) -> crate::ffi::CString;
    pub fn utf8_error(&self) -> crate::str::Utf8Error;
}
impl crate::ffi::NulError {
    pub fn nul_position(&self) -> usize;
    pub fn into_vec(self) -> Vec<u8>;
}
impl crate::ffi::OsStr {
    #[const_unstable] pub fn new<S: AsRef<crate::ffi::OsStr> + ?Sized>(_: &S) -> &crate::ffi::OsStr;
    pub unsafe fn from_encoded_bytes_unchecked(_: &[u8]) -> &Self;
    pub fn to_str(&self) -> Option<&str>;
    pub fn to_string_lossy(&self) -> crate::borrow::Cow<'_, str>;
    pub fn to_os_string(&self) -> crate::ffi::OsString;
    pub fn is_empty(&self) -> bool;
    pub fn len(&self) -> usize;
    pub fn into_os_string(self: Box<Self>) -> crate::ffi::OsString;
    pub fn as_encoded_bytes(&self) -> &[u8];
    #[unstable] pub fn slice_encoded_bytes(self);
    pub fn make_ascii_lowercase(&mut self);
    pub fn make_ascii_uppercase(&mut self);
    pub fn to_ascii_lowercase(&self) -> crate::ffi::OsString;
    pub fn to_ascii_uppercase(&self) -> crate::ffi::OsString;
    pub fn is_ascii(&self) -> bool;
    pub fn eq_ignore_ascii_case<S: AsRef<crate::ffi::OsStr>>(&self, _: S) -> bool;
    pub fn display(&self) -> crate::ffi::os_str::Display<'_>;
    #[unstable] pub fn as_os_str(self);
}
impl crate::ffi::OsString {
    pub const fn new() -> crate::ffi::OsString;
    pub unsafe fn from_encoded_bytes_unchecked(_: Vec<u8>) -> Self;
    pub fn as_os_str(&self) -> &crate::ffi::OsStr;
    pub fn into_encoded_bytes(self) -> Vec<u8>;
    pub fn into_string(self) -> crate::result::Result<String, crate::ffi::OsString>;
    pub fn push<T: AsRef<crate::ffi::OsStr>>(&mut self, _: T);
    pub fn with_capacity(_: usize) -> crate::ffi::OsString;
    pub fn clear(&mut self);
    pub fn capacity(&self) -> usize;
    pub fn reserve(&mut self, _: usize);
    pub fn try_reserve(&mut self, _: usize) -> crate::result::Result<(), crate::collections::TryReserveError>;
    pub fn reserve_exact(&mut self, _: usize);
    pub fn try_reserve_exact(&mut self, _: usize) -> crate::result::Result<(), crate::collections::TryReserveError>;
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, _: usize);
    pub fn into_boxed_os_str(self) -> Box<crate::ffi::OsStr>;
    pub fn leak<'a>(self) -> &'a mut crate::ffi::OsStr;
    #[unstable] pub fn truncate(self);
}
impl crate::panic::RefUnwindSafe for crate::ffi::CStr {}
impl Send for crate::ffi::CStr {}
impl Sync for crate::ffi::CStr {}
impl Unpin for crate::ffi::CStr {}
impl crate::panic::UnwindSafe for crate::ffi::CStr {}
impl crate::panic::RefUnwindSafe for crate::ffi::CString {}
impl Send for crate::ffi::CString {}
impl Sync for crate::ffi::CString {}
impl Unpin for crate::ffi::CString {}
impl crate::panic::UnwindSafe for crate::ffi::CString {}
impl crate::panic::RefUnwindSafe for crate::ffi::FromBytesUntilNulError {}
impl Send for crate::ffi::FromBytesUntilNulError {}
impl Sync for crate::ffi::FromBytesUntilNulError {}
impl Unpin for crate::ffi::FromBytesUntilNulError {}
impl crate::panic::UnwindSafe for crate::ffi::FromBytesUntilNulError {}
impl crate::panic::RefUnwindSafe for crate::ffi::FromBytesWithNulError {}
impl Send for crate::ffi::FromBytesWithNulError {}
impl Sync for crate::ffi::FromBytesWithNulError {}
impl Unpin for crate::ffi::FromBytesWithNulError {}
impl crate::panic::UnwindSafe for crate::ffi::FromBytesWithNulError {}
impl crate::panic::RefUnwindSafe for crate::ffi::FromVecWithNulError {}
impl Send for crate::ffi::FromVecWithNulError {}
impl Sync for crate::ffi::FromVecWithNulError {}
impl Unpin for crate::ffi::FromVecWithNulError {}
impl crate::panic::UnwindSafe for crate::ffi::FromVecWithNulError {}
impl crate::panic::RefUnwindSafe for crate::ffi::IntoStringError {}
impl Send for crate::ffi::IntoStringError {}
impl Sync for crate::ffi::IntoStringError {}
impl Unpin for crate::ffi::IntoStringError {}
impl crate::panic::UnwindSafe for crate::ffi::IntoStringError {}
impl crate::panic::RefUnwindSafe for crate::ffi::NulError {}
impl Send for crate::ffi::NulError {}
impl Sync for crate::ffi::NulError {}
impl Unpin for crate::ffi::NulError {}
impl crate::panic::UnwindSafe for crate::ffi::NulError {}
impl crate::panic::RefUnwindSafe for crate::ffi::OsStr {}
impl Send for crate::ffi::OsStr {}
impl Sync for crate::ffi::OsStr {}
impl Unpin for crate::ffi::OsStr {}
impl crate::panic::UnwindSafe for crate::ffi::OsStr {}
impl crate::panic::RefUnwindSafe for crate::ffi::OsString {}
impl Send for crate::ffi::OsString {}
impl Sync for crate::ffi::OsString {}
impl Unpin for crate::ffi::OsString {}
impl crate::panic::UnwindSafe for crate::ffi::OsString {}
pub type c_char = i8;
pub type c_double = f64;
pub type c_float = f32;
pub type c_int = i32;
pub type c_long = i64;
pub type c_longlong = i64;
pub type c_schar = i8;
pub type c_short = i16;
pub type c_uchar = u8;
pub type c_uint = u32;
pub type c_ulong = u64;
pub type c_ulonglong = u64;
pub type c_ushort = u16;
impl crate::panic::RefUnwindSafe for crate::ffi::c_void {}
impl Send for crate::ffi::c_void {}
impl Sync for crate::ffi::c_void {}
impl Unpin for crate::ffi::c_void {}
impl crate::panic::UnwindSafe for crate::ffi::c_void {}
impl crate::borrow::Borrow<crate::ffi::CStr> for crate::ffi::CString {}
impl crate::borrow::Borrow<crate::ffi::OsStr> for crate::ffi::OsString {}
impl crate::borrow::ToOwned for crate::ffi::CStr { type Owned = crate::ffi::CString; }
impl crate::borrow::ToOwned for crate::ffi::OsStr { type Owned = crate::ffi::OsString; }
impl Clone for crate::ffi::CString {}
impl Clone for crate::ffi::FromBytesUntilNulError {}
impl Clone for crate::ffi::FromVecWithNulError {}
impl Clone for crate::ffi::IntoStringError {}
impl Clone for crate::ffi::NulError {}
impl Clone for crate::ffi::OsString {}
impl crate::clone::CloneToUninit for crate::ffi::CStr {}
impl crate::clone::CloneToUninit for crate::ffi::OsStr {}
impl Eq for crate::ffi::CStr {}
impl Eq for crate::ffi::CString {}
impl Eq for crate::ffi::FromBytesUntilNulError {}
impl Eq for crate::ffi::FromVecWithNulError {}
impl Eq for crate::ffi::IntoStringError {}
impl Eq for crate::ffi::NulError {}
impl Eq for crate::ffi::OsStr {}
impl Eq for crate::ffi::OsString {}
impl Ord for crate::ffi::CStr {}
impl Ord for crate::ffi::CString {}
impl Ord for crate::ffi::OsStr {}
impl Ord for crate::ffi::OsString {}
impl PartialEq for crate::ffi::CStr {}
impl PartialEq for crate::ffi::CString {}
impl PartialEq for crate::ffi::FromBytesUntilNulError {}
impl PartialEq for crate::ffi::FromVecWithNulError {}
impl PartialEq for crate::ffi::IntoStringError {}
impl PartialEq for crate::ffi::NulError {}
impl PartialEq for crate::ffi::OsStr {}
impl PartialEq for crate::ffi::OsString {}
impl PartialEq<&str> for crate::ffi::OsString {}
impl PartialEq<&crate::ffi::CStr> for crate::ffi::CStr {}
impl PartialEq<&crate::ffi::CStr> for crate::ffi::CString {}
impl PartialEq<&crate::ffi::OsStr> for crate::ffi::OsString {}
impl PartialEq<&crate::path::Path> for crate::ffi::OsStr {}
impl PartialEq<&crate::path::Path> for crate::ffi::OsString {}
impl PartialEq<crate::borrow::Cow<'_, crate::ffi::CStr>> for crate::ffi::CStr {}
impl PartialEq<crate::borrow::Cow<'_, crate::ffi::CStr>> for crate::ffi::CString {}
impl PartialEq<crate::borrow::Cow<'_, crate::ffi::OsStr>> for &crate::ffi::OsStr {}
impl PartialEq<crate::borrow::Cow<'_, crate::ffi::OsStr>> for crate::ffi::OsStr {}
impl PartialEq<crate::borrow::Cow<'_, crate::ffi::OsStr>> for crate::ffi::OsString {}
impl PartialEq<crate::borrow::Cow<'_, crate::path::Path>> for &crate::ffi::OsStr {}
impl PartialEq<crate::borrow::Cow<'_, crate::path::Path>> for crate::ffi::OsStr {}
impl PartialEq<crate::borrow::Cow<'_, crate::path::Path>> for crate::ffi::OsString {}
impl PartialEq<str> for crate::ffi::OsStr {}
impl PartialEq<str> for crate::ffi::OsString {}
impl PartialEq<crate::ffi::CStr> for crate::ffi::CString {}
impl PartialEq<crate::ffi::CString> for crate::ffi::CStr {}
impl PartialEq<crate::ffi::OsStr> for crate::ffi::OsString {}
impl PartialEq<crate::ffi::OsString> for &crate::ffi::OsStr {}
impl PartialEq<crate::ffi::OsString> for crate::ffi::OsStr {}
impl PartialEq<crate::path::Path> for &crate::ffi::OsStr {}
impl PartialEq<crate::path::Path> for crate::ffi::OsStr {}
impl PartialEq<crate::path::Path> for crate::ffi::OsString {}
impl PartialEq<crate::path::PathBuf> for &crate::ffi::OsStr {}
impl PartialEq<crate::path::PathBuf> for crate::ffi::OsStr {}
impl PartialEq<crate::path::PathBuf> for crate::ffi::OsString {}
impl PartialOrd for crate::ffi::CStr {}
impl PartialOrd for crate::ffi::CString {}
impl PartialOrd for crate::ffi::OsStr {}
impl PartialOrd for crate::ffi::OsString {}
impl PartialOrd<&crate::ffi::OsStr> for crate::ffi::OsString {}
impl PartialOrd<&crate::path::Path> for crate::ffi::OsStr {}
impl PartialOrd<&crate::path::Path> for crate::ffi::OsString {}
impl PartialOrd<crate::borrow::Cow<'_, crate::ffi::OsStr>> for &crate::ffi::OsStr {}
impl PartialOrd<crate::borrow::Cow<'_, crate::ffi::OsStr>> for crate::ffi::OsStr {}
impl PartialOrd<crate::borrow::Cow<'_, crate::ffi::OsStr>> for crate::ffi::OsString {}
impl PartialOrd<crate::borrow::Cow<'_, crate::path::Path>> for &crate::ffi::OsStr {}
impl PartialOrd<crate::borrow::Cow<'_, crate::path::Path>> for crate::ffi::OsStr {}
impl PartialOrd<crate::borrow::Cow<'_, crate::path::Path>> for crate::ffi::OsString {}
impl PartialOrd<str> for crate::ffi::OsStr {}
impl PartialOrd<str> for crate::ffi::OsString {}
impl PartialOrd<crate::ffi::OsStr> for crate::ffi::OsString {}
impl PartialOrd<crate::ffi::OsString> for &crate::ffi::OsStr {}
impl PartialOrd<crate::ffi::OsString> for crate::ffi::OsStr {}
impl PartialOrd<crate::path::Path> for &crate::ffi::OsStr {}
impl PartialOrd<crate::path::Path> for crate::ffi::OsStr {}
impl PartialOrd<crate::path::Path> for crate::ffi::OsString {}
impl PartialOrd<crate::path::PathBuf> for &crate::ffi::OsStr {}
impl PartialOrd<crate::path::PathBuf> for crate::ffi::OsStr {}
impl PartialOrd<crate::path::PathBuf> for crate::ffi::OsString {}
#[const_impl] impl AsRef<crate::ffi::CStr> for crate::ffi::CStr {}
impl AsRef<crate::ffi::CStr> for crate::ffi::CString {}
#[const_impl] impl AsRef<crate::ffi::OsStr> for crate::ffi::OsStr {}
impl AsRef<crate::ffi::OsStr> for crate::ffi::OsString {}
#[const_impl] impl AsRef<crate::path::Path> for crate::ffi::OsStr {}
impl AsRef<crate::path::Path> for crate::ffi::OsString {}
impl From<&crate::ffi::CStr> for crate::ffi::CString {}
impl From<Box<crate::ffi::CStr>> for crate::ffi::CString {}
impl From<Box<crate::ffi::OsStr>> for crate::ffi::OsString {}
impl From<crate::path::PathBuf> for crate::ffi::OsString {}
impl From<String> for crate::ffi::OsString {}
impl From<Vec<crate::num::NonZero<u8>>> for crate::ffi::CString {}
impl<'a> From<crate::borrow::Cow<'a, crate::ffi::CStr>> for crate::ffi::CString {}
impl<'a> From<crate::borrow::Cow<'a, crate::ffi::OsStr>> for crate::ffi::OsString {}
impl<T: ?Sized + AsRef<crate::ffi::OsStr>> From<&T> for crate::ffi::OsString {}
impl Default for &crate::ffi::CStr {}
impl Default for &crate::ffi::OsStr {}
impl Default for crate::ffi::CString {}
impl Default for crate::ffi::OsString {}
impl crate::error::Error for crate::ffi::FromBytesWithNulError { fn source(); fn description(); fn cause(); }
impl crate::error::Error for crate::ffi::FromBytesUntilNulError { fn source(); fn description(); fn cause(); }
impl crate::error::Error for crate::ffi::FromVecWithNulError { fn source(); fn description(); fn cause(); }
impl crate::error::Error for crate::ffi::IntoStringError { fn source(); fn description(); fn cause(); }
impl crate::error::Error for crate::ffi::NulError { fn source(); fn description(); fn cause(); }
impl crate::fmt::Debug for crate::ffi::c_void {}
impl crate::fmt::Debug for crate::ffi::CStr {}
impl crate::fmt::Debug for crate::ffi::CString {}
impl crate::fmt::Debug for crate::ffi::FromBytesUntilNulError {}
impl crate::fmt::Debug for crate::ffi::FromVecWithNulError {}
impl crate::fmt::Debug for crate::ffi::IntoStringError {}
impl crate::fmt::Debug for crate::ffi::NulError {}
impl crate::fmt::Debug for crate::ffi::OsStr {}
impl crate::fmt::Debug for crate::ffi::OsString {}
impl crate::fmt::Display for crate::ffi::FromBytesWithNulError {}
impl crate::fmt::Display for crate::ffi::FromBytesUntilNulError {}
impl crate::fmt::Display for crate::ffi::FromVecWithNulError {}
impl crate::fmt::Display for crate::ffi::IntoStringError {}
impl crate::fmt::Display for crate::ffi::NulError {}
impl crate::fmt::Write for crate::ffi::OsString {}
impl crate::hash::Hash for crate::ffi::CStr {}
impl crate::hash::Hash for crate::ffi::CString {}
impl crate::hash::Hash for crate::ffi::OsStr {}
impl crate::hash::Hash for crate::ffi::OsString {}
impl crate::iter::Extend<crate::ffi::OsString> for crate::ffi::OsString {}
impl<'a> crate::iter::Extend<&'a crate::ffi::OsStr> for crate::ffi::OsString {}
impl<'a> crate::iter::Extend<crate::borrow::Cow<'a, crate::ffi::OsStr>> for crate::ffi::OsString {}
impl crate::iter::FromIterator<crate::ffi::OsString> for crate::ffi::OsString {}
impl<'a> crate::iter::FromIterator<&'a crate::ffi::OsStr> for crate::ffi::OsString {}
impl<'a> crate::iter::FromIterator<crate::borrow::Cow<'a, crate::ffi::OsStr>> for crate::ffi::OsString {}
impl crate::marker::StructuralPartialEq for crate::ffi::FromBytesWithNulError {}
impl crate::marker::StructuralPartialEq for crate::ffi::CStr {}
impl crate::marker::StructuralPartialEq for crate::ffi::CString {}
impl crate::marker::StructuralPartialEq for crate::ffi::FromBytesUntilNulError {}
impl crate::marker::StructuralPartialEq for crate::ffi::FromVecWithNulError {}
impl crate::marker::StructuralPartialEq for crate::ffi::IntoStringError {}
impl crate::marker::StructuralPartialEq for crate::ffi::NulError {}
impl crate::ops::Deref for crate::ffi::CString { type Target = crate::ffi::CStr; }
impl crate::ops::Deref for crate::ffi::OsString { type Target = crate::ffi::OsStr; }
impl crate::ops::DerefMut for crate::ffi::OsString {}
#[declared] impl crate::ops::Drop for crate::ffi::CString {}
impl crate::ops::Index<crate::ops::RangeFrom<usize>> for crate::ffi::CStr { type Output = crate::ffi::CStr; }
impl crate::ops::Index<crate::ops::RangeFull> for crate::ffi::CString { type Output = crate::ffi::CStr; }
impl crate::ops::Index<crate::ops::RangeFull> for crate::ffi::OsString { type Output = crate::ffi::OsStr; }
impl crate::ops::IndexMut<crate::ops::RangeFull> for crate::ffi::OsString {}
impl crate::os::unix::ffi::OsStrExt for crate::ffi::OsStr {}
impl crate::opaque::Sealed for crate::ffi::OsStr {}
impl crate::os::unix::ffi::OsStringExt for crate::ffi::OsString {}
impl crate::opaque::Sealed for crate::ffi::OsString {}
impl crate::str::FromStr for crate::ffi::CString { type Err = crate::ffi::NulError; }
impl crate::str::FromStr for crate::ffi::OsString { type Err = crate::convert::Infallible; }
#[declared] pub struct CStr { _0: [u8] }
#[declared] pub struct CString { _0: crate::opaque::Owner<()> }
#[declared] pub struct FromBytesUntilNulError { _0: () }
#[declared] pub struct FromVecWithNulError { _0: crate::opaque::Owner<()> }
#[declared] pub struct IntoStringError { _0: crate::opaque::Owner<()> }
#[declared] pub struct NulError { _0: crate::opaque::Owner<()> }
#[declared] pub struct OsStr { _0: [u8] }
#[declared] pub struct OsString { _0: crate::opaque::Owner<()> }
#[derive(Clone, Copy, Debug, Eq, PartialEq)] pub enum FromBytesWithNulError {
    InteriorNul {position: usize,},
    NotNulTerminated,
}
pub enum c_void {
}
#[unstable] pub struct VaList {}
#[unstable] pub trait VaArgSafe {}
#[unstable] pub struct c_ptrdiff_t {}
#[unstable] pub struct c_size_t {}
#[unstable] pub struct c_ssize_t {}
pub mod c_str {
    pub use crate::ffi::CStr;
    pub use crate::ffi::CString;
    pub use crate::ffi::FromBytesUntilNulError;
    pub use crate::ffi::FromVecWithNulError;
    pub use crate::ffi::IntoStringError;
    pub use crate::ffi::NulError;
    pub use crate::ffi::FromBytesWithNulError;
}
pub mod os_str {
    impl<'a> crate::panic::RefUnwindSafe for crate::ffi::os_str::Display<'a> {}
    impl<'a> Send for crate::ffi::os_str::Display<'a> {}
    impl<'a> Sync for crate::ffi::os_str::Display<'a> {}
    impl<'a> Unpin for crate::ffi::os_str::Display<'a> {}
    impl<'a> crate::panic::UnwindSafe for crate::ffi::os_str::Display<'a> {}
    impl crate::fmt::Debug for crate::ffi::os_str::Display<'_> {}
    impl crate::fmt::Display for crate::ffi::os_str::Display<'_> {}
    #[declared] #[variances = "+"] pub struct Display<'a> { _0: () }
    pub use crate::ffi::OsStr;
    pub use crate::ffi::OsString;
}
