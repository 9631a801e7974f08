// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<T> crate::rc::Rc<T> {
    pub fn new(_: T) -> crate::rc::Rc<T>;
    pub fn new_cyclic<F>(_: F) -> crate::rc::Rc<T> where F: FnOnce(&crate::rc::Weak<T>) -> T;
    pub fn new_uninit() -> crate::rc::Rc<crate::mem::MaybeUninit<T>>;
    pub fn new_zeroed() -> crate::rc::Rc<crate::mem::MaybeUninit<T>>;
    #[unstable] pub fn try_new();
    #[unstable] pub fn try_new_uninit();
    #[unstable] pub fn try_new_zeroed();
    pub fn pin(_: T) -> crate::pin::Pin<crate::rc::Rc<T>>;
    #[unstable] pub fn map();
    #[unstable] pub fn try_map();
}
impl<T> crate::rc::Rc<T> {
    #[unstable] pub fn new_in();
    #[unstable] pub fn new_uninit_in();
    #[unstable] pub fn new_zeroed_in();
    #[unstable] pub fn new_cyclic_in();
    #[unstable] pub fn try_new_in();
    #[unstable] pub fn try_new_uninit_in();
    #[unstable] pub fn try_new_zeroed_in();
    #[unstable] pub fn pin_in();
    pub fn try_unwrap(_: crate::rc::Rc<T>) -> crate::result::Result<T, crate::rc::Rc<T>>;
    pub fn into_inner(_: crate::rc::Rc<T>) -> Option<T>;
}
impl<T> crate::rc::Rc<[T]> {
    pub fn new_uninit_slice(_: usize) -> crate::rc::Rc<[crate::mem::MaybeUninit<T>]>;
    pub fn new_zeroed_slice(_: usize) -> crate::rc::Rc<[crate::mem::MaybeUninit<T>]>;
    #[unstable] pub fn into_array(self);
}
impl<T> crate::rc::Rc<[T]> {
    #[unstable] pub fn new_uninit_slice_in();
    #[unstable] pub fn new_zeroed_slice_in();
}
impl<T> crate::rc::Rc<crate::mem::MaybeUninit<T>> {
    pub unsafe fn assume_init(self) -> crate::rc::Rc<T>;
}
impl<T> crate::rc::Rc<T> where T: crate::clone::CloneToUninit + ?Sized {
    #[unstable] pub fn clone_from_ref();
    #[unstable] pub fn try_clone_from_ref();
}
impl<T> crate::rc::Rc<T> where T: crate::clone::CloneToUninit + ?Sized {
    #[unstable] pub fn clone_from_ref_in();
    #[unstable] pub fn try_clone_from_ref_in();
}
impl<T> crate::rc::Rc<[crate::mem::MaybeUninit<T>]> {
    pub unsafe fn assume_init(self) -> crate::rc::Rc<[T]>;
}
impl<T> crate::rc::Rc<T> where T: ?Sized {
    pub unsafe fn from_raw(_: *const T) -> crate::rc::Rc<T>;
    pub fn into_raw(_: crate::rc::Rc<T>) -> *const T;
    pub unsafe fn increment_strong_count(_: *const T);
    pub unsafe fn decrement_strong_count(_: *const T);
}
impl<T> crate::rc::Rc<T> where T: ?Sized {
    #[unstable] pub fn allocator();
    #[unstable] pub fn into_raw_with_allocator();
    pub fn as_ptr(_: &crate::rc::Rc<T>) -> *const T;
    #[unstable] pub fn from_raw_in();
    pub fn downgrade(_: &crate::rc::Rc<T>) -> crate::rc::Weak<T>;
    pub fn weak_count(_: &crate::rc::Rc<T>) -> usize;
    pub fn strong_count(_: &crate::rc::Rc<T>) -> usize;
    #[unstable] pub fn increment_strong_count_in();
    #[unstable] pub fn decrement_strong_count_in();
    pub fn get_mut(_: &mut crate::rc::Rc<T>) -> Option<&mut T>;
    #[unstable] pub fn get_mut_unchecked();
    pub fn ptr_eq(_: &crate::rc::Rc<T>, _: &crate::rc::Rc<T>) -> bool;
}
impl<T> crate::rc::Rc<T> where T: crate::clone::CloneToUninit + ?Sized {
    pub fn make_mut(_: &mut crate::rc::Rc<T>) -> &mut T;
}
impl<T> crate::rc::Rc<T> where T: Clone {
    pub fn unwrap_or_clone(_: crate::rc::Rc<T>) -> T;
}
impl crate::rc::Rc<dyn crate::any::Any> {
    pub fn downcast<T>(self) -> crate::result::Result<crate::rc::Rc<T>, crate::rc::Rc<dyn crate::any::Any>> where T: crate::any::Any;
    #[unstable] pub fn downcast_unchecked(self);
}
impl<T> crate::rc::Weak<T> {
    pub const fn new() -> crate::rc::Weak<T>;
}
impl<T> crate::rc::Weak<T> {
    #[unstable] pub fn new_in();
}
impl<T> crate::rc::Weak<T> where T: ?Sized {
    pub unsafe fn from_raw(_: *const T) -> crate::rc::Weak<T>;
    pub fn into_raw(self) -> *const T;
}
impl<T> crate::rc::Weak<T> where T: ?Sized {
    #[unstable] pub fn allocator(self);
    pub fn as_ptr(&self) -> *const T;
    #[unstable] pub fn into_raw_with_allocator(self);
    #[unstable] pub fn from_raw_in();
    pub fn upgrade(&self) -> Option<crate::rc::Rc<T>>;
    pub fn strong_count(&self) -> usize;
    pub fn weak_count(&self) -> usize;
    pub fn ptr_eq(&self, _: &crate::rc::Weak<T>) -> bool;
}
impl<T> !crate::panic::RefUnwindSafe for crate::rc::Weak<T> {}
impl<T> Unpin for crate::rc::Weak<T> where T: ?Sized {}
impl<T> !crate::panic::UnwindSafe for crate::rc::Weak<T> {}
impl<T> crate::borrow::Borrow<T> for crate::rc::Rc<T> where T: ?Sized {}
impl<T> crate::cell::CloneFromCell for crate::rc::Rc<T> where T: ?Sized {}
impl<T> crate::cell::CloneFromCell for crate::rc::Weak<T> where T: ?Sized {}
impl<T> Clone for crate::rc::Rc<T> where T: ?Sized {}
impl<T> Clone for crate::rc::Weak<T> where T: ?Sized {}
impl<T> Eq for crate::rc::Rc<T> where T: Eq + ?Sized {}
impl<T> Ord for crate::rc::Rc<T> where T: Ord + ?Sized {}
impl<T> PartialEq for crate::rc::Rc<T> where T: PartialEq + ?Sized {}
impl<T> PartialOrd for crate::rc::Rc<T> where T: PartialOrd + ?Sized {}
impl<T> AsRef<T> for crate::rc::Rc<T> where T: ?Sized {}
impl From<&str> for crate::rc::Rc<str> {}
impl From<&crate::ffi::CStr> for crate::rc::Rc<crate::ffi::CStr> {}
impl From<&crate::ffi::OsStr> for crate::rc::Rc<crate::ffi::OsStr> {}
impl From<&crate::path::Path> for crate::rc::Rc<crate::path::Path> {}
impl From<&mut str> for crate::rc::Rc<str> {}
impl From<&mut crate::ffi::CStr> for crate::rc::Rc<crate::ffi::CStr> {}
impl From<&mut crate::ffi::OsStr> for crate::rc::Rc<crate::ffi::OsStr> {}
impl From<&mut crate::path::Path> for crate::rc::Rc<crate::path::Path> {}
impl From<crate::ffi::CString> for crate::rc::Rc<crate::ffi::CStr> {}
impl From<crate::ffi::OsString> for crate::rc::Rc<crate::ffi::OsStr> {}
impl From<crate::path::PathBuf> for crate::rc::Rc<crate::path::Path> {}
impl From<crate::rc::Rc<str>> for crate::rc::Rc<[u8]> {}
impl From<crate::rc::Rc<crate::bstr::ByteStr>> for crate::rc::Rc<[u8]> {}
impl From<crate::rc::Rc<[u8]>> for crate::rc::Rc<crate::bstr::ByteStr> {}
impl From<String> for crate::rc::Rc<str> {}
impl<'a, B> From<crate::borrow::Cow<'a, B>> for crate::rc::Rc<B> where B: crate::borrow::ToOwned + ?Sized, crate::rc::Rc<B>: From<&'a B> + From<<B as crate::borrow::ToOwned>::Owned> {}
impl<T> From<&[T]> for crate::rc::Rc<[T]> where T: Clone {}
impl<T> From<&mut [T]> for crate::rc::Rc<[T]> where T: Clone {}
impl<T> From<T> for crate::rc::Rc<T> {}
impl<T> From<Box<T>> for crate::rc::Rc<T> where T: ?Sized {}
impl<T> From<Vec<T>> for crate::rc::Rc<[T]> {}
impl<T, const N: usize> From<[T; N]> for crate::rc::Rc<[T]> {}
impl<T, const N: usize> crate::convert::TryFrom<crate::rc::Rc<[T]>> for crate::rc::Rc<[T; N]> { type Error = crate::rc::Rc<[T]>; }
impl Default for crate::rc::Rc<str> {}
impl Default for crate::rc::Rc<crate::ffi::CStr> {}
impl<T> Default for crate::rc::Rc<[T]> {}
impl<T> Default for crate::rc::Rc<T> where T: Default {}
impl<T> Default for crate::rc::Weak<T> {}
impl<T> crate::fmt::Debug for crate::rc::Rc<T> where T: crate::fmt::Debug + ?Sized {}
impl<T> crate::fmt::Debug for crate::rc::Weak<T> where T: ?Sized {}
impl<T> crate::fmt::Display for crate::rc::Rc<T> where T: crate::fmt::Display + ?Sized {}
impl<T> crate::fmt::Pointer for crate::rc::Rc<T> where T: ?Sized {}
impl<T> crate::hash::Hash for crate::rc::Rc<T> where T: crate::hash::Hash + ?Sized {}
impl<T> crate::iter::FromIterator<T> for crate::rc::Rc<[T]> {}
impl<T> !Send for crate::rc::Rc<T> where T: ?Sized {}
impl<T> !Send for crate::rc::Weak<T> where T: ?Sized {}
impl<T> !Sync for crate::rc::Rc<T> where T: ?Sized {}
impl<T> !Sync for crate::rc::Weak<T> where T: ?Sized {}
impl<T> Unpin for crate::rc::Rc<T> where T: ?Sized {}
impl<T> crate::ops::Deref for crate::rc::Rc<T> where T: ?Sized { type Target = T; }
#[declared] impl<T> crate::ops::Drop for crate::rc::Rc<T> where T: ?Sized {}
#[declared] impl<T> crate::ops::Drop for crate::rc::Weak<T> where T: ?Sized {}
impl<T: crate::os::fd::AsFd + ?Sized> crate::os::fd::AsFd for crate::rc::Rc<T> {}
impl<T: crate::os::fd::AsRawFd> crate::os::fd::AsRawFd for crate::rc::Rc<T> {}
impl<T> crate::panic::RefUnwindSafe for crate::rc::Rc<T> where T: crate::panic::RefUnwindSafe + ?Sized {}
impl<T> crate::panic::UnwindSafe for crate::rc::Rc<T> where T: crate::panic::RefUnwindSafe + ?Sized {}
#[declared] #[variances = "+"] pub struct Rc<T> where T: ?Sized { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<T> }
#[declared] #[variances = "+"] pub struct Weak<T> where T: ?Sized { _0: crate::opaque::Owner<()> }
#[unstable] pub struct UniqueRc {}
