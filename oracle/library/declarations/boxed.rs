// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<T> Box<T> {
    pub fn new(_: T) -> Box<T>;
    pub fn new_uninit() -> Box<crate::mem::MaybeUninit<T>>;
    pub fn new_zeroed() -> Box<crate::mem::MaybeUninit<T>>;
    pub fn pin(_: T) -> crate::pin::Pin<Box<T>>;
    #[unstable] pub fn try_new();
    #[unstable] pub fn try_new_uninit();
    #[unstable] pub fn try_new_zeroed();
    #[unstable] pub fn map();
    #[unstable] pub fn try_map();
}
impl<T> Box<T> {
    #[unstable] pub fn new_in();
    #[unstable] pub fn try_new_in();
    #[unstable] pub fn new_uninit_in();
    #[unstable] pub fn try_new_uninit_in();
    #[unstable] pub fn new_zeroed_in();
    #[unstable] pub fn try_new_zeroed_in();
    #[unstable] pub fn pin_in();
    #[unstable] pub fn into_boxed_slice();
    #[unstable] pub fn into_inner();
    #[unstable] pub fn take();
}
impl<T> Box<T> where T: crate::clone::CloneToUninit + ?Sized {
    #[unstable] pub fn clone_from_ref();
    #[unstable] pub fn try_clone_from_ref();
}
impl<T> Box<T> where T: crate::clone::CloneToUninit + ?Sized {
    #[unstable] pub fn clone_from_ref_in();
    #[unstable] pub fn try_clone_from_ref_in();
}
impl<T> Box<[T]> {
    pub fn new_uninit_slice(_: usize) -> Box<[crate::mem::MaybeUninit<T>]>;
    pub fn new_zeroed_slice(_: usize) -> Box<[crate::mem::MaybeUninit<T>]>;
    #[unstable] pub fn try_new_uninit_slice();
    #[unstable] pub fn try_new_zeroed_slice();
    #[unstable] pub fn into_array(self);
}
impl<T> Box<[T]> {
    #[unstable] pub fn new_uninit_slice_in();
    #[unstable] pub fn new_zeroed_slice_in();
    #[unstable] pub fn try_new_uninit_slice_in();
    #[unstable] pub fn try_new_zeroed_slice_in();
}
impl<T> Box<crate::mem::MaybeUninit<T>> {
    pub unsafe fn assume_init(self) -> Box<T>;
    pub fn write(_: Box<crate::mem::MaybeUninit<T>>, _: T) -> Box<T>;
}
impl<T> Box<[crate::mem::MaybeUninit<T>]> {
    pub unsafe fn assume_init(self) -> Box<[T]>;
}
impl<T> Box<T> where T: ?Sized {
    pub unsafe fn from_raw(_: *mut T) -> Box<T>;
    #[unstable] pub fn from_non_null();
    pub fn into_raw(_: Box<T>) -> *mut T;
    #[unstable] pub fn into_non_null();
}
impl<T> Box<T> where T: ?Sized {
    #[unstable] pub fn from_raw_in();
    #[unstable] pub fn from_non_null_in();
    #[unstable] pub fn into_raw_with_allocator();
    #[unstable] pub fn into_non_null_with_allocator();
    #[unstable] pub fn as_mut_ptr();
    #[unstable] pub fn as_ptr();
    #[unstable] pub fn allocator();
    pub fn leak<'a>(_: Box<T>) -> &'a mut T;
    pub fn into_pin(_: Box<T>) -> crate::pin::Pin<Box<T>>;
}
impl<T> crate::panic::RefUnwindSafe for Box<T> where T: crate::panic::RefUnwindSafe + ?Sized {}
impl<T> Send for Box<T> where T: Send + ?Sized {}
impl<T> Sync for Box<T> where T: Sync + ?Sized {}
impl<T> crate::panic::UnwindSafe for Box<T> where T: crate::panic::UnwindSafe + ?Sized {}
impl<T> crate::borrow::Borrow<T> for Box<T> where T: ?Sized {}
impl<T> crate::borrow::BorrowMut<T> for Box<T> where T: ?Sized {}
impl Clone for Box<str> {}
impl Clone for Box<crate::bstr::ByteStr> {}
impl Clone for Box<crate::ffi::CStr> {}
impl Clone for Box<crate::ffi::OsStr> {}
impl Clone for Box<crate::path::Path> {}
impl<T> Clone for Box<[T]> where T: Clone {}
impl<T> Clone for Box<T> where T: Clone {}
impl<T> Eq for Box<T> where T: Eq + ?Sized {}
impl<T> Ord for Box<T> where T: Ord + ?Sized {}
impl<T> PartialEq for Box<T> where T: PartialEq + ?Sized {}
impl<T> PartialOrd for Box<T> where T: PartialOrd + ?Sized {}
impl<T> AsMut<T> for Box<T> where T: ?Sized {}
impl<T> AsRef<T> for Box<T> where T: ?Sized {}
impl From<&str> for Box<str> {}
impl From<&crate::ffi::CStr> for Box<crate::ffi::CStr> {}
impl From<&crate::ffi::OsStr> for Box<crate::ffi::OsStr> {}
impl From<&crate::path::Path> for Box<crate::path::Path> {}
impl From<&mut str> for Box<str> {}
impl From<&mut crate::ffi::CStr> for Box<crate::ffi::CStr> {}
impl From<&mut crate::ffi::OsStr> for Box<crate::ffi::OsStr> {}
impl From<&mut crate::path::Path> for Box<crate::path::Path> {}
impl From<crate::borrow::Cow<'_, str>> for Box<str> {}
impl From<crate::borrow::Cow<'_, crate::ffi::CStr>> for Box<crate::ffi::CStr> {}
impl From<crate::borrow::Cow<'_, crate::ffi::OsStr>> for Box<crate::ffi::OsStr> {}
impl From<crate::borrow::Cow<'_, crate::path::Path>> for Box<crate::path::Path> {}
impl From<Box<crate::bstr::ByteStr>> for Box<[u8]> {}
impl From<Box<[u8]>> for Box<crate::bstr::ByteStr> {}
impl From<crate::ffi::CString> for Box<crate::ffi::CStr> {}
impl From<crate::ffi::OsString> for Box<crate::ffi::OsStr> {}
impl From<crate::path::PathBuf> for Box<crate::path::Path> {}
impl From<String> for Box<str> {}
impl<'a> From<&str> for Box<dyn crate::error::Error + 'a> {}
impl<'a> From<&str> for Box<dyn crate::error::Error + Sync + Send + 'a> {}
impl<'a> From<String> for Box<dyn crate::error::Error + 'a> {}
impl<'a> From<String> for Box<dyn crate::error::Error + Sync + Send + 'a> {}
impl<'a, 'b> From<crate::borrow::Cow<'b, str>> for Box<dyn crate::error::Error + 'a> {}
impl<'a, 'b> From<crate::borrow::Cow<'b, str>> for Box<dyn crate::error::Error + Sync + Send + 'a> {}
impl<'a, E> From<E> for Box<dyn crate::error::Error + 'a> where E: crate::error::Error + 'a {}
impl<'a, E> From<E> for Box<dyn crate::error::Error + Sync + Send + 'a> where E: crate::error::Error + Send + Sync + 'a {}
impl From<Box<str>> for Box<[u8]> {}
impl<T> From<&[T]> for Box<[T]> where T: Clone {}
impl<T> From<&mut [T]> for Box<[T]> where T: Clone {}
impl<T> From<crate::borrow::Cow<'_, [T]>> for Box<[T]> where T: Clone {}
impl<T> From<T> for Box<T> {}
impl<T> From<Vec<T>> for Box<[T]> {}
impl<T, const N: usize> From<[T; N]> for Box<[T]> {}
impl<T, const N: usize> crate::convert::TryFrom<Box<[T]>> for Box<[T; N]> { type Error = Box<[T]>; }
impl<T, const N: usize> crate::convert::TryFrom<Vec<T>> for Box<[T; N]> { type Error = Vec<T>; }
impl Default for Box<str> {}
impl Default for Box<crate::ffi::CStr> {}
impl Default for Box<crate::ffi::OsStr> {}
impl<T> Default for Box<[T]> {}
impl<T> Default for Box<T> where T: Default {}
impl<E> crate::error::Error for Box<E> where E: crate::error::Error { fn source(); fn description(); fn cause(); }
impl<T> crate::fmt::Debug for Box<T> where T: crate::fmt::Debug + ?Sized {}
impl<T> crate::fmt::Display for Box<T> where T: crate::fmt::Display + ?Sized {}
impl<T> crate::fmt::Pointer for Box<T> where T: ?Sized {}
impl<F> crate::future::Future for Box<F> where F: crate::future::Future + Unpin + ?Sized { type Output = <F as crate::future::Future>::Output; }
impl<T> crate::hash::Hash for Box<T> where T: crate::hash::Hash + ?Sized {}
impl<T> crate::hash::Hasher for Box<T> where T: crate::hash::Hasher + ?Sized {}
impl<B: crate::io::BufRead + ?Sized> crate::io::BufRead for Box<B> {}
impl<R: crate::io::Read + ?Sized> crate::io::Read for Box<R> {}
impl<S: crate::io::Seek + ?Sized> crate::io::Seek for Box<S> {}
impl<W: crate::io::Write + ?Sized> crate::io::Write for Box<W> {}
impl<I> crate::iter::DoubleEndedIterator for Box<I> where I: crate::iter::DoubleEndedIterator + ?Sized {}
impl<I> crate::iter::ExactSizeIterator for Box<I> where I: crate::iter::ExactSizeIterator + ?Sized {}
impl crate::iter::FromIterator<char> for Box<str> {}
impl crate::iter::FromIterator<String> for Box<str> {}
impl<'a> crate::iter::FromIterator<&'a char> for Box<str> {}
impl<'a> crate::iter::FromIterator<&'a str> for Box<str> {}
impl<'a> crate::iter::FromIterator<crate::borrow::Cow<'a, str>> for Box<str> {}
impl crate::iter::FromIterator<Box<str>> for Box<str> {}
impl<I> crate::iter::FromIterator<I> for Box<[I]> {}
impl<I> crate::iter::FusedIterator for Box<I> where I: crate::iter::FusedIterator + ?Sized {}
impl<'a, I> IntoIterator for &'a Box<[I]> { type IntoIter = crate::slice::Iter<'a, I>; type Item = &'a I; }
impl<'a, I> IntoIterator for &'a mut Box<[I]> { type IntoIter = crate::slice::IterMut<'a, I>; type Item = &'a mut I; }
impl<I> IntoIterator for Box<[I]> { type IntoIter = crate::vec::IntoIter<I>; type Item = I; }
impl<'a, I> !Iterator for &'a Box<[I]> {}
impl<'a, I> !Iterator for &'a mut Box<[I]> {}
impl<I> !Iterator for Box<[I]> {}
impl<I> Iterator for Box<I> where I: Iterator + ?Sized { type Item = <I as Iterator>::Item; fn size_hint(); }
impl<T> Unpin for Box<T> where T: ?Sized {}
impl<T> crate::ops::Deref for Box<T> where T: ?Sized { type Target = T; }
impl<T> crate::ops::DerefMut for Box<T> where T: ?Sized {}
#[declared] impl<T> crate::ops::Drop for Box<T> where T: ?Sized {}
impl<Args, F> Fn<Args> for Box<F> where F: Fn<Args> + ?Sized {}
impl<Args, F> FnMut<Args> for Box<F> where F: FnMut<Args> + ?Sized {}
impl<Args, F> FnOnce<Args> for Box<F> where F: FnOnce<Args> + ?Sized { type Output = <F as FnOnce<Args>>::Output; }
impl<T: crate::os::fd::AsFd + ?Sized> crate::os::fd::AsFd for Box<T> {}
impl<T: crate::os::fd::AsRawFd> crate::os::fd::AsRawFd for Box<T> {}
#[declared] #[variances = "+"] pub struct Box<T> where T: ?Sized { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<T> }
#[unstable] pub struct ThinBox {}
