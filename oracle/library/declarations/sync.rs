// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<T> crate::sync::Arc<T> {
    pub fn new(_: T) -> crate::sync::Arc<T>;
    pub fn new_cyclic<F>(_: F) -> crate::sync::Arc<T> where F: FnOnce(&crate::sync::Weak<T>) -> T;
    pub fn new_uninit() -> crate::sync::Arc<crate::mem::MaybeUninit<T>>;
    pub fn new_zeroed() -> crate::sync::Arc<crate::mem::MaybeUninit<T>>;
    pub fn pin(_: T) -> crate::pin::Pin<crate::sync::Arc<T>>;
    #[unstable] pub fn try_pin();
    #[unstable] pub fn try_new();
    #[unstable] pub fn try_new_uninit();
    #[unstable] pub fn try_new_zeroed();
    #[unstable] pub fn map();
    #[unstable] pub fn try_map();
}
impl<T> crate::sync::Arc<T> {
    #[unstable] pub fn new_in();
    #[unstable] pub fn new_uninit_in();
    #[unstable] pub fn new_zeroed_in();
    #[unstable] pub fn new_cyclic_in();
    #[unstable] pub fn pin_in();
    #[unstable] pub fn try_pin_in();
    #[unstable] pub fn try_new_in();
    #[unstable] pub fn try_new_uninit_in();
    #[unstable] pub fn try_new_zeroed_in();
    pub fn try_unwrap(_: crate::sync::Arc<T>) -> crate::result::Result<T, crate::sync::Arc<T>>;
    pub fn into_inner(_: crate::sync::Arc<T>) -> Option<T>;
}
impl<T> crate::sync::Arc<[T]> {
    pub fn new_uninit_slice(_: usize) -> crate::sync::Arc<[crate::mem::MaybeUninit<T>]>;
    pub fn new_zeroed_slice(_: usize) -> crate::sync::Arc<[crate::mem::MaybeUninit<T>]>;
    #[unstable] pub fn into_array(self);
}
impl<T> crate::sync::Arc<[T]> {
    #[unstable] pub fn new_uninit_slice_in();
    #[unstable] pub fn new_zeroed_slice_in();
}
impl<T> crate::sync::Arc<crate::mem::MaybeUninit<T>> {
    pub unsafe fn assume_init(self) -> crate::sync::Arc<T>;
}
impl<T> crate::sync::Arc<T> where T: crate::clone::CloneToUninit + ?Sized {
    #[unstable] pub fn clone_from_ref();
    #[unstable] pub fn try_clone_from_ref();
}
impl<T> crate::sync::Arc<T> where T: crate::clone::CloneToUninit + ?Sized {
    #[unstable] pub fn clone_from_ref_in();
    #[unstable] pub fn try_clone_from_ref_in();
}
impl<T> crate::sync::Arc<[crate::mem::MaybeUninit<T>]> {
    pub unsafe fn assume_init(self) -> crate::sync::Arc<[T]>;
}
impl<T> crate::sync::Arc<T> where T: ?Sized {
    pub unsafe fn from_raw(_: *const T) -> crate::sync::Arc<T>;
    pub fn into_raw(_: crate::sync::Arc<T>) -> *const T;
    pub unsafe fn increment_strong_count(_: *const T);
    pub unsafe fn decrement_strong_count(_: *const T);
}
impl<T> crate::sync::Arc<T> where T: ?Sized {
    #[unstable] pub fn allocator();
    #[unstable] pub fn into_raw_with_allocator();
    pub fn as_ptr(_: &crate::sync::Arc<T>) -> *const T;
    #[unstable] pub fn from_raw_in();
    pub fn downgrade(_: &crate::sync::Arc<T>) -> crate::sync::Weak<T>;
    pub fn weak_count(_: &crate::sync::Arc<T>) -> usize;
    pub fn strong_count(_: &crate::sync::Arc<T>) -> usize;
    #[unstable] pub fn increment_strong_count_in();
    #[unstable] pub fn decrement_strong_count_in();
    pub fn ptr_eq(_: &crate::sync::Arc<T>, _: &crate::sync::Arc<T>) -> bool;
}
impl<T> crate::sync::Arc<T> where T: crate::clone::CloneToUninit + ?Sized {
    pub fn make_mut(_: &mut crate::sync::Arc<T>) -> &mut T;
}
impl<T> crate::sync::Arc<T> where T: Clone {
    pub fn unwrap_or_clone(_: crate::sync::Arc<T>) -> T;
}
impl<T> crate::sync::Arc<T> where T: ?Sized {
    pub fn get_mut(_: &mut crate::sync::Arc<T>) -> Option<&mut T>;
    #[unstable] pub fn get_mut_unchecked();
    #[unstable] pub fn is_unique();
}
impl crate::sync::Arc<dyn crate::any::Any + Sync + Send> {
    pub fn downcast<T>(self) -> crate::result::Result<crate::sync::Arc<T>, crate::sync::Arc<dyn crate::any::Any + Sync + Send>> where T: crate::any::Any + Send + Sync;
    #[unstable] pub fn downcast_unchecked(self);
}
impl crate::sync::Barrier {
    pub const fn new(_: usize) -> crate::sync::Barrier;
    pub fn wait(&self) -> crate::sync::BarrierWaitResult;
}
impl crate::sync::BarrierWaitResult {
    pub fn is_leader(&self) -> bool;
}
impl crate::sync::Condvar {
    pub const fn new() -> crate::sync::Condvar;
    pub fn wait<'a, T>(&self, _: crate::sync::MutexGuard<'a, T>) -> crate::sync::LockResult<crate::sync::MutexGuard<'a, T>>;
    pub fn wait_while<'a, T, F>(&self, _: crate::sync::MutexGuard<'a, T>, _: F) -> crate::sync::LockResult<crate::sync::MutexGuard<'a, T>> where F: FnMut(&mut T) -> bool;
    pub fn wait_timeout_ms<'a, T>(&self, _: crate::sync::MutexGuard<'a, T>, _: u32) -> crate::sync::LockResult<(crate::sync::MutexGuard<'a, T>, bool)>;
    pub fn wait_timeout<'a, T>(&self, _: crate::sync::MutexGuard<'a, T>, _: crate::time::Duration) -> crate::sync::LockResult<(crate::sync::MutexGuard<'a, T>, crate::sync::WaitTimeoutResult)>;
    pub fn wait_timeout_while<'a, T, F>(&self, _: crate::sync::MutexGuard<'a, T>, _: crate::time::Duration, _: F) -> crate::sync::LockResult<(crate::sync::MutexGuard<'a, T>, crate::sync::WaitTimeoutResult)> where F: FnMut(&mut T) -> bool;
    pub fn notify_one(&self);
    pub fn notify_all(&self);
}
impl<T, F: FnOnce() -> T> crate::sync::LazyLock<T, F> {
    pub const fn new(_: F) -> crate::sync::LazyLock<T, F>;
    #[unstable] pub fn into_inner();
    pub fn force_mut(_: &mut crate::sync::LazyLock<T, F>) -> &mut T;
    pub fn force(_: &crate::sync::LazyLock<T, F>) -> &T;
}
impl<T, F> crate::sync::LazyLock<T, F> {
    pub fn get_mut(_: &mut crate::sync::LazyLock<T, F>) -> Option<&mut T>;
    pub fn get(_: &crate::sync::LazyLock<T, F>) -> Option<&T>;
}
impl<T> crate::sync::Mutex<T> {
    pub const fn new(_: T) -> crate::sync::Mutex<T>;
    #[unstable] pub fn get_cloned(self);
    #[unstable] pub fn set(self);
    #[unstable] pub fn replace(self);
}
impl<T: ?Sized> crate::sync::Mutex<T> {
    pub fn lock(&self) -> crate::sync::LockResult<crate::sync::MutexGuard<'_, T>>;
    pub fn try_lock(&self) -> crate::sync::TryLockResult<crate::sync::MutexGuard<'_, T>>;
    pub fn is_poisoned(&self) -> bool;
    pub fn clear_poison(&self);
    pub fn into_inner(self) -> crate::sync::LockResult<T> where T: Sized;
    pub fn get_mut(&mut self) -> crate::sync::LockResult<&mut T>;
    #[unstable] pub fn data_ptr(self);
}
impl<'a, T: ?Sized> crate::sync::MutexGuard<'a, T> {
    #[unstable] pub fn map();
    #[unstable] pub fn filter_map();
}
impl crate::sync::Once {
    pub const fn new() -> crate::sync::Once;
    pub fn call_once<F>(&self, _: F) where F: FnOnce();
    pub fn call_once_force<F>(&self, _: F) where F: FnOnce(&crate::sync::OnceState);
    pub fn is_completed(&self) -> bool;
    pub fn wait(&self);
    pub fn wait_force(&self);
}
impl<T> crate::sync::OnceLock<T> {
    pub const fn new() -> crate::sync::OnceLock<T>;
    pub fn get(&self) -> Option<&T>;
    pub fn get_mut(&mut self) -> Option<&mut T>;
    pub fn wait(&self) -> &T;
    pub fn set(&self, _: T) -> crate::result::Result<(), T>;
    #[unstable] pub fn try_insert(self);
    pub fn get_or_init<F>(&self, _: F) -> &T where F: FnOnce() -> T;
    #[unstable] pub fn get_mut_or_init(self);
    #[unstable] pub fn get_or_try_init(self);
    #[unstable] pub fn get_mut_or_try_init(self);
    pub fn into_inner(self) -> Option<T>;
    pub fn take(&mut self) -> Option<T>;
}
impl crate::sync::OnceState {
    pub fn is_poisoned(&self) -> bool;
}
impl<T> crate::sync::PoisonError<T> {
    pub fn new(_: T) -> crate::sync::PoisonError<T>;
    pub fn into_inner(self) -> T;
    pub fn get_ref(&self) -> &T;
    pub fn get_mut(&mut self) -> &mut T;
}
impl<T> crate::sync::RwLock<T> {
    pub const fn new(_: T) -> crate::sync::RwLock<T>;
    #[unstable] pub fn get_cloned(self);
    #[unstable] pub fn set(self);
    #[unstable] pub fn replace(self);
}
impl<T: ?Sized> crate::sync::RwLock<T> {
    pub fn read(&self) -> crate::sync::LockResult<crate::sync::RwLockReadGuard<'_, T>>;
    pub fn try_read(&self) -> crate::sync::TryLockResult<crate::sync::RwLockReadGuard<'_, T>>;
    pub fn write(&self) -> crate::sync::LockResult<crate::sync::RwLockWriteGuard<'_, T>>;
    pub fn try_write(&self) -> crate::sync::TryLockResult<crate::sync::RwLockWriteGuard<'_, T>>;
    pub fn is_poisoned(&self) -> bool;
    pub fn clear_poison(&self);
    pub fn into_inner(self) -> crate::sync::LockResult<T> where T: Sized;
    pub fn get_mut(&mut self) -> crate::sync::LockResult<&mut T>;
    #[unstable] pub fn data_ptr(self);
}
impl<'rwlock, T: ?Sized> crate::sync::RwLockReadGuard<'rwlock, T> {
    #[unstable] pub fn map();
    #[unstable] pub fn filter_map();
}
impl<'rwlock, T: ?Sized> crate::sync::RwLockWriteGuard<'rwlock, T> {
    pub fn downgrade(_: Self) -> crate::sync::RwLockReadGuard<'rwlock, T>;
    #[unstable] pub fn map();
    #[unstable] pub fn filter_map();
}
impl crate::sync::WaitTimeoutResult {
    pub fn timed_out(&self) -> bool;
}
impl<T> crate::sync::Weak<T> {
    pub const fn new() -> crate::sync::Weak<T>;
}
impl<T> crate::sync::Weak<T> {
    #[unstable] pub fn new_in();
}
impl<T> crate::sync::Weak<T> where T: ?Sized {
    pub unsafe fn from_raw(_: *const T) -> crate::sync::Weak<T>;
    pub fn into_raw(self) -> *const T;
}
impl<T> crate::sync::Weak<T> where T: ?Sized {
    #[unstable] pub fn allocator(self);
    pub fn as_ptr(&self) -> *const T;
    #[unstable] pub fn into_raw_with_allocator(self);
    #[unstable] pub fn from_raw_in();
}
impl<T> crate::sync::Weak<T> where T: ?Sized {
    pub fn upgrade(&self) -> Option<crate::sync::Arc<T>>;
    pub fn strong_count(&self) -> usize;
    pub fn weak_count(&self) -> usize;
    pub fn ptr_eq(&self, _: &crate::sync::Weak<T>) -> bool;
}
impl<T> crate::panic::RefUnwindSafe for crate::sync::Arc<T> where T: crate::panic::RefUnwindSafe + ?Sized {}
impl Send for crate::sync::Barrier {}
impl Sync for crate::sync::Barrier {}
impl Unpin for crate::sync::Barrier {}
impl crate::panic::UnwindSafe for crate::sync::Barrier {}
impl crate::panic::RefUnwindSafe for crate::sync::BarrierWaitResult {}
impl Send for crate::sync::BarrierWaitResult {}
impl Sync for crate::sync::BarrierWaitResult {}
impl Unpin for crate::sync::BarrierWaitResult {}
impl crate::panic::UnwindSafe for crate::sync::BarrierWaitResult {}
impl Send for crate::sync::Condvar {}
impl Sync for crate::sync::Condvar {}
impl Unpin for crate::sync::Condvar {}
impl<T, F> Send for crate::sync::LazyLock<T, F> where T: Send, F: Send {}
impl<T, F> Unpin for crate::sync::LazyLock<T, F> where T: Unpin, F: Unpin {}
pub type LockResult<T> = crate::result::Result<T, crate::sync::PoisonError<T>>;
impl<T> Unpin for crate::sync::Mutex<T> where T: Unpin + ?Sized {}
impl<'a, T> crate::panic::RefUnwindSafe for crate::sync::MutexGuard<'a, T> where T: ?Sized {}
impl<'a, T> Unpin for crate::sync::MutexGuard<'a, T> where T: ?Sized {}
impl<'a, T> crate::panic::UnwindSafe for crate::sync::MutexGuard<'a, T> where T: ?Sized {}
pub const ONCE_INIT: crate::sync::Once;
impl Send for crate::sync::Once {}
impl Sync for crate::sync::Once {}
impl Unpin for crate::sync::Once {}
impl<T> Unpin for crate::sync::OnceLock<T> where T: Unpin {}
impl !crate::panic::RefUnwindSafe for crate::sync::OnceState {}
impl Send for crate::sync::OnceState {}
impl !Sync for crate::sync::OnceState {}
impl Unpin for crate::sync::OnceState {}
impl crate::panic::UnwindSafe for crate::sync::OnceState {}
impl<T> crate::panic::RefUnwindSafe for crate::sync::PoisonError<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for crate::sync::PoisonError<T> where T: Send {}
impl<T> Sync for crate::sync::PoisonError<T> where T: Sync {}
impl<T> Unpin for crate::sync::PoisonError<T> where T: Unpin {}
impl<T> crate::panic::UnwindSafe for crate::sync::PoisonError<T> where T: crate::panic::UnwindSafe {}
impl<T> Unpin for crate::sync::RwLock<T> where T: Unpin + ?Sized {}
impl<'rwlock, T> crate::panic::RefUnwindSafe for crate::sync::RwLockReadGuard<'rwlock, T> where T: crate::panic::RefUnwindSafe + ?Sized {}
impl<'rwlock, T> Unpin for crate::sync::RwLockReadGuard<'rwlock, T> where T: ?Sized {}
impl<'rwlock, T> crate::panic::UnwindSafe for crate::sync::RwLockReadGuard<'rwlock, T> where T: crate::panic::RefUnwindSafe + ?Sized {}
impl<'rwlock, T> crate::panic::RefUnwindSafe for crate::sync::RwLockWriteGuard<'rwlock, T> where T: ?Sized {}
impl<'rwlock, T> Unpin for crate::sync::RwLockWriteGuard<'rwlock, T> where T: ?Sized {}
impl<'rwlock, T> crate::panic::UnwindSafe for crate::sync::RwLockWriteGuard<'rwlock, T> where T: ?Sized {}
impl<T> crate::panic::RefUnwindSafe for crate::sync::TryLockError<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for crate::sync::TryLockError<T> where T: Send {}
impl<T> Sync for crate::sync::TryLockError<T> where T: Sync {}
impl<T> Unpin for crate::sync::TryLockError<T> where T: Unpin {}
impl<T> crate::panic::UnwindSafe for crate::sync::TryLockError<T> where T: crate::panic::UnwindSafe {}
pub type TryLockResult<Guard> = crate::result::Result<Guard, crate::sync::TryLockError<Guard>>;
impl crate::panic::RefUnwindSafe for crate::sync::WaitTimeoutResult {}
impl Send for crate::sync::WaitTimeoutResult {}
impl Sync for crate::sync::WaitTimeoutResult {}
impl Unpin for crate::sync::WaitTimeoutResult {}
impl crate::panic::UnwindSafe for crate::sync::WaitTimeoutResult {}
impl<T> crate::panic::RefUnwindSafe for crate::sync::Weak<T> where T: crate::panic::RefUnwindSafe + ?Sized {}
impl<T> Unpin for crate::sync::Weak<T> where T: ?Sized {}
impl<T> crate::panic::UnwindSafe for crate::sync::Weak<T> where T: crate::panic::RefUnwindSafe + ?Sized {}
impl<T> crate::borrow::Borrow<T> for crate::sync::Arc<T> where T: ?Sized {}
impl<T> crate::cell::CloneFromCell for crate::sync::Arc<T> where T: ?Sized {}
impl<T> crate::cell::CloneFromCell for crate::sync::Weak<T> where T: ?Sized {}
impl Clone for crate::sync::WaitTimeoutResult {}
impl<T> Clone for crate::sync::Arc<T> where T: ?Sized {}
impl<T> Clone for crate::sync::Weak<T> where T: ?Sized {}
impl<T: Clone> Clone for crate::sync::OnceLock<T> {}
impl Eq for crate::sync::WaitTimeoutResult {}
impl<T> Eq for crate::sync::Arc<T> where T: Eq + ?Sized {}
impl<T: Eq> Eq for crate::sync::OnceLock<T> {}
impl<T> Ord for crate::sync::Arc<T> where T: Ord + ?Sized {}
impl PartialEq for crate::sync::WaitTimeoutResult {}
impl<T> PartialEq for crate::sync::Arc<T> where T: PartialEq + ?Sized {}
impl<T: PartialEq> PartialEq for crate::sync::OnceLock<T> {}
impl<T> PartialOrd for crate::sync::Arc<T> where T: PartialOrd + ?Sized {}
impl<T> AsRef<T> for crate::sync::Arc<T> where T: ?Sized {}
impl From<&str> for crate::sync::Arc<str> {}
impl From<&crate::ffi::CStr> for crate::sync::Arc<crate::ffi::CStr> {}
impl From<&crate::ffi::OsStr> for crate::sync::Arc<crate::ffi::OsStr> {}
impl From<&crate::path::Path> for crate::sync::Arc<crate::path::Path> {}
impl From<&mut str> for crate::sync::Arc<str> {}
impl From<&mut crate::ffi::CStr> for crate::sync::Arc<crate::ffi::CStr> {}
impl From<&mut crate::ffi::OsStr> for crate::sync::Arc<crate::ffi::OsStr> {}
impl From<&mut crate::path::Path> for crate::sync::Arc<crate::path::Path> {}
impl From<crate::ffi::CString> for crate::sync::Arc<crate::ffi::CStr> {}
impl From<crate::ffi::OsString> for crate::sync::Arc<crate::ffi::OsStr> {}
impl From<crate::path::PathBuf> for crate::sync::Arc<crate::path::Path> {}
impl From<String> for crate::sync::Arc<str> {}
impl From<crate::sync::Arc<str>> for crate::sync::Arc<[u8]> {}
impl From<crate::sync::Arc<crate::bstr::ByteStr>> for crate::sync::Arc<[u8]> {}
impl From<crate::sync::Arc<[u8]>> for crate::sync::Arc<crate::bstr::ByteStr> {}
impl<'a, B> From<crate::borrow::Cow<'a, B>> for crate::sync::Arc<B> where B: crate::borrow::ToOwned + ?Sized, crate::sync::Arc<B>: From<&'a B> + From<<B as crate::borrow::ToOwned>::Owned> {}
impl<T> From<&[T]> for crate::sync::Arc<[T]> where T: Clone {}
impl<T> From<&mut [T]> for crate::sync::Arc<[T]> where T: Clone {}
impl<T> From<crate::sync::PoisonError<T>> for crate::sync::TryLockError<T> {}
impl<T> From<T> for crate::sync::Arc<T> {}
impl<T> From<T> for crate::sync::Mutex<T> {}
impl<T> From<T> for crate::sync::OnceLock<T> {}
impl<T> From<T> for crate::sync::RwLock<T> {}
impl<T> From<Box<T>> for crate::sync::Arc<T> where T: ?Sized {}
impl<T> From<Vec<T>> for crate::sync::Arc<[T]> {}
impl<T, const N: usize> From<[T; N]> for crate::sync::Arc<[T]> {}
impl<T, const N: usize> crate::convert::TryFrom<crate::sync::Arc<[T]>> for crate::sync::Arc<[T; N]> { type Error = crate::sync::Arc<[T]>; }
impl Default for crate::sync::Arc<str> {}
impl Default for crate::sync::Arc<crate::ffi::CStr> {}
impl Default for crate::sync::Condvar {}
impl<T> Default for crate::sync::Arc<[T]> {}
impl<T> Default for crate::sync::Arc<T> where T: Default {}
#[const_impl] impl<T> Default for crate::sync::OnceLock<T> {}
impl<T> Default for crate::sync::Weak<T> {}
impl<T: Default> Default for crate::sync::LazyLock<T> {}
impl<T: Default> Default for crate::sync::Mutex<T> {}
impl<T: Default> Default for crate::sync::RwLock<T> {}
impl<T> crate::error::Error for crate::sync::TryLockError<T> { fn source(); fn description(); fn cause(); }
impl<T> crate::error::Error for crate::sync::Arc<T> where T: crate::error::Error + ?Sized { fn source(); fn description(); fn cause(); }
impl<T> crate::error::Error for crate::sync::PoisonError<T> { fn source(); fn description(); fn cause(); }
impl crate::fmt::Debug for crate::sync::Barrier {}
impl crate::fmt::Debug for crate::sync::BarrierWaitResult {}
impl crate::fmt::Debug for crate::sync::Condvar {}
impl crate::fmt::Debug for crate::sync::Once {}
impl crate::fmt::Debug for crate::sync::OnceState {}
impl crate::fmt::Debug for crate::sync::WaitTimeoutResult {}
impl<T> crate::fmt::Debug for crate::sync::TryLockError<T> {}
impl<T> crate::fmt::Debug for crate::sync::PoisonError<T> {}
impl<T> crate::fmt::Debug for crate::sync::Arc<T> where T: crate::fmt::Debug + ?Sized {}
impl<T> crate::fmt::Debug for crate::sync::Weak<T> where T: ?Sized {}
impl<T: crate::fmt::Debug> crate::fmt::Debug for crate::sync::OnceLock<T> {}
impl<T: crate::fmt::Debug, F> crate::fmt::Debug for crate::sync::LazyLock<T, F> {}
impl<T: ?Sized + crate::fmt::Debug> crate::fmt::Debug for crate::sync::Mutex<T> {}
impl<T: ?Sized + crate::fmt::Debug> crate::fmt::Debug for crate::sync::MutexGuard<'_, T> {}
impl<T: ?Sized + crate::fmt::Debug> crate::fmt::Debug for crate::sync::RwLock<T> {}
impl<T: ?Sized + crate::fmt::Debug> crate::fmt::Debug for crate::sync::RwLockReadGuard<'_, T> {}
impl<T: ?Sized + crate::fmt::Debug> crate::fmt::Debug for crate::sync::RwLockWriteGuard<'_, T> {}
impl<T> crate::fmt::Display for crate::sync::TryLockError<T> {}
impl<T> crate::fmt::Display for crate::sync::PoisonError<T> {}
impl<T> crate::fmt::Display for crate::sync::Arc<T> where T: crate::fmt::Display + ?Sized {}
impl<T: ?Sized + crate::fmt::Display> crate::fmt::Display for crate::sync::MutexGuard<'_, T> {}
impl<T: ?Sized + crate::fmt::Display> crate::fmt::Display for crate::sync::RwLockReadGuard<'_, T> {}
impl<T: ?Sized + crate::fmt::Display> crate::fmt::Display for crate::sync::RwLockWriteGuard<'_, T> {}
impl<T> crate::fmt::Pointer for crate::sync::Arc<T> where T: ?Sized {}
impl<T> crate::hash::Hash for crate::sync::Arc<T> where T: crate::hash::Hash + ?Sized {}
impl crate::io::Read for crate::sync::Arc<crate::fs::File> {}
impl crate::io::Seek for crate::sync::Arc<crate::fs::File> {}
impl crate::io::Write for crate::sync::Arc<crate::fs::File> {}
impl<T> crate::iter::FromIterator<T> for crate::sync::Arc<[T]> {}
impl Copy for crate::sync::WaitTimeoutResult {}
impl<T: ?Sized> !Send for crate::sync::MutexGuard<'_, T> {}
impl<T: ?Sized> !Send for crate::sync::RwLockReadGuard<'_, T> {}
impl<T: ?Sized> !Send for crate::sync::RwLockWriteGuard<'_, T> {}
impl<T> Send for crate::sync::Arc<T> where T: Sync + Send + ?Sized {}
impl<T> Send for crate::sync::Weak<T> where T: Sync + Send + ?Sized {}
impl<T: Send> Send for crate::sync::OnceLock<T> {}
impl<T: ?Sized + Send> Send for crate::sync::Mutex<T> {}
impl<T: ?Sized + Send> Send for crate::sync::RwLock<T> {}
impl crate::marker::StructuralPartialEq for crate::sync::WaitTimeoutResult {}
impl<T> Sync for crate::sync::Arc<T> where T: Sync + Send + ?Sized {}
impl<T> Sync for crate::sync::Weak<T> where T: Sync + Send + ?Sized {}
impl<T: Sync + Send> Sync for crate::sync::OnceLock<T> {}
impl<T: Sync + Send, F: Send> Sync for crate::sync::LazyLock<T, F> {}
impl<T: ?Sized + Send + Sync> Sync for crate::sync::RwLock<T> {}
impl<T: ?Sized + Send> Sync for crate::sync::Mutex<T> {}
impl<T: ?Sized + Sync> Sync for crate::sync::MutexGuard<'_, T> {}
impl<T: ?Sized + Sync> Sync for crate::sync::RwLockReadGuard<'_, T> {}
impl<T: ?Sized + Sync> Sync for crate::sync::RwLockWriteGuard<'_, T> {}
impl<T> Unpin for crate::sync::Arc<T> where T: ?Sized {}
impl<T> crate::ops::Deref for crate::sync::Arc<T> where T: ?Sized { type Target = T; }
impl<T, F: FnOnce() -> T> crate::ops::Deref for crate::sync::LazyLock<T, F> { type Target = T; }
impl<T: ?Sized> crate::ops::Deref for crate::sync::MutexGuard<'_, T> { type Target = T; }
impl<T: ?Sized> crate::ops::Deref for crate::sync::RwLockReadGuard<'_, T> { type Target = T; }
impl<T: ?Sized> crate::ops::Deref for crate::sync::RwLockWriteGuard<'_, T> { type Target = T; }
impl<T, F: FnOnce() -> T> crate::ops::DerefMut for crate::sync::LazyLock<T, F> {}
impl<T: ?Sized> crate::ops::DerefMut for crate::sync::MutexGuard<'_, T> {}
impl<T: ?Sized> crate::ops::DerefMut for crate::sync::RwLockWriteGuard<'_, T> {}
#[declared] impl<T> crate::ops::Drop for crate::sync::OnceLock<T> {}
#[declared] impl<T> crate::ops::Drop for crate::sync::Arc<T> where T: ?Sized {}
#[declared] impl<T> crate::ops::Drop for crate::sync::Weak<T> where T: ?Sized {}
#[declared] impl<T, F> crate::ops::Drop for crate::sync::LazyLock<T, F> {}
#[declared] impl<T: ?Sized> crate::ops::Drop for crate::sync::MutexGuard<'_, T> {}
#[declared] impl<T: ?Sized> crate::ops::Drop for crate::sync::RwLockReadGuard<'_, T> {}
#[declared] impl<T: ?Sized> crate::ops::Drop for crate::sync::RwLockWriteGuard<'_, T> {}
impl<T: crate::os::fd::AsFd + ?Sized> crate::os::fd::AsFd for crate::sync::Arc<T> {}
impl<T: crate::os::fd::AsRawFd> crate::os::fd::AsRawFd for crate::sync::Arc<T> {}
impl crate::panic::RefUnwindSafe for crate::sync::Barrier {}
impl crate::panic::RefUnwindSafe for crate::sync::Condvar {}
impl crate::panic::RefUnwindSafe for crate::sync::Once {}
impl<T: crate::panic::RefUnwindSafe + crate::panic::UnwindSafe> crate::panic::RefUnwindSafe for crate::sync::OnceLock<T> {}
impl<T: crate::panic::RefUnwindSafe + crate::panic::UnwindSafe, F: crate::panic::UnwindSafe> crate::panic::RefUnwindSafe for crate::sync::LazyLock<T, F> {}
impl<T: ?Sized> crate::panic::RefUnwindSafe for crate::sync::Mutex<T> {}
impl<T: ?Sized> crate::panic::RefUnwindSafe for crate::sync::RwLock<T> {}
impl crate::panic::UnwindSafe for crate::sync::Condvar {}
impl crate::panic::UnwindSafe for crate::sync::Once {}
impl<T> crate::panic::UnwindSafe for crate::sync::Arc<T> where T: crate::panic::RefUnwindSafe + ?Sized {}
impl<T: crate::panic::UnwindSafe> crate::panic::UnwindSafe for crate::sync::OnceLock<T> {}
impl<T: crate::panic::UnwindSafe, F: crate::panic::UnwindSafe> crate::panic::UnwindSafe for crate::sync::LazyLock<T, F> {}
impl<T: ?Sized> crate::panic::UnwindSafe for crate::sync::Mutex<T> {}
impl<T: ?Sized> crate::panic::UnwindSafe for crate::sync::RwLock<T> {}
#[declared] #[variances = "+"] pub struct Arc<T> where T: ?Sized { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<T> }
#[declared] pub struct Barrier { _0: crate::cell::UnsafeCell<()> }
#[declared] pub struct BarrierWaitResult { _0: () }
#[declared] pub struct Condvar { _0: crate::cell::UnsafeCell<()> }
#[declared] #[variances = "oo"] pub struct LazyLock<T, F = fn() -> T> { _0: crate::opaque::Owner<()>, _1: crate::cell::UnsafeCell<()>, _2: crate::opaque::Borrower<*const T>, _3: crate::opaque::Borrower<*const F> }
#[declared] #[variances = "o"] pub struct Mutex<T: ?Sized> { _0: crate::cell::UnsafeCell<()>, _1: T }
#[declared] #[variances = "+o"] pub struct MutexGuard<'a, T: ?Sized + 'a> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<&'a ()>, _2: crate::opaque::Borrower<*const T> }
#[declared] pub struct Once { _0: crate::cell::UnsafeCell<()> }
#[declared] #[variances = "o"] pub struct OnceLock<T> { _0: crate::opaque::Owner<()>, _1: crate::cell::UnsafeCell<()>, _2: crate::opaque::Owner<T> }
#[declared] pub struct OnceState { _0: crate::cell::UnsafeCell<()> }
#[declared] #[variances = "+"] pub struct PoisonError<T> { _0: T }
#[declared] #[variances = "o"] pub struct RwLock<T: ?Sized> { _0: crate::cell::UnsafeCell<()>, _1: T }
#[declared] #[variances = "++"] pub struct RwLockReadGuard<'rwlock, T: ?Sized + 'rwlock> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<&'rwlock ()>, _2: crate::opaque::Borrower<*const T> }
#[declared] #[variances = "+o"] pub struct RwLockWriteGuard<'rwlock, T: ?Sized + 'rwlock> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<&'rwlock ()>, _2: crate::opaque::Borrower<*const T> }
#[declared] pub struct WaitTimeoutResult { _0: () }
#[declared] #[variances = "+"] pub struct Weak<T> where T: ?Sized { _0: crate::opaque::Owner<()> }
pub enum TryLockError<T> {
    Poisoned(crate::sync::PoisonError<T>),
    WouldBlock,
}
#[unstable] pub struct Exclusive {}
#[unstable] pub struct MappedMutexGuard {}
#[unstable] pub struct MappedRwLockReadGuard {}
#[unstable] pub struct MappedRwLockWriteGuard {}
#[unstable] pub struct ReentrantLock {}
#[unstable] pub struct ReentrantLockGuard {}
#[unstable] pub struct UniqueArc {}
pub mod atomic {
    impl crate::sync::atomic::AtomicBool {
        pub const fn new(_: bool) -> crate::sync::atomic::AtomicBool;
        pub const unsafe fn from_ptr<'a>(_: *mut bool) -> &'a crate::sync::atomic::AtomicBool;
        pub fn get_mut(&mut self) -> &mut bool;
        #[unstable] pub fn from_mut();
        #[unstable] pub fn get_mut_slice();
        #[unstable] pub fn from_mut_slice();
        pub const fn into_inner(self) -> bool;
        pub fn load(&self, _: crate::sync::atomic::Ordering) -> bool;
        pub fn store(&self, _: bool, _: crate::sync::atomic::Ordering);
        pub fn swap(&self, _: bool, _: crate::sync::atomic::Ordering) -> bool;
        pub fn compare_and_swap(&self, _: bool, _: bool, _: crate::sync::atomic::Ordering) -> bool;
        pub fn compare_exchange(&self, _: bool, _: bool, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<bool, bool>;
        pub fn compare_exchange_weak(&self, _: bool, _: bool, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<bool, bool>;
        pub fn fetch_and(&self, _: bool, _: crate::sync::atomic::Ordering) -> bool;
        pub fn fetch_nand(&self, _: bool, _: crate::sync::atomic::Ordering) -> bool;
        pub fn fetch_or(&self, _: bool, _: crate::sync::atomic::Ordering) -> bool;
        pub fn fetch_xor(&self, _: bool, _: crate::sync::atomic::Ordering) -> bool;
        pub fn fetch_not(&self, _: crate::sync::atomic::Ordering) -> bool;
        pub const fn as_ptr(&self) -> *mut bool;
        pub fn fetch_update<F>(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: F) -> crate::result::Result<bool, bool> where F: FnMut(bool) -> Option<bool>;
        pub fn try_update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(bool) -> Option<bool>) -> crate::result::Result<bool, bool>;
        pub fn update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(bool) -> bool) -> bool;
    }
    impl crate::sync::atomic::AtomicI16 {
        pub const fn new(_: i16) -> crate::sync::atomic::AtomicI16;
        pub const unsafe fn from_ptr<'a>(_: *mut i16) -> &'a crate::sync::atomic::AtomicI16;
        pub fn get_mut(&mut self) -> &mut i16;
        #[unstable] pub fn from_mut();
        #[unstable] pub fn get_mut_slice();
        #[unstable] pub fn from_mut_slice();
        pub const fn into_inner(self) -> i16;
        pub fn load(&self, _: crate::sync::atomic::Ordering) -> i16;
        pub fn store(&self, _: i16, _: crate::sync::atomic::Ordering);
        pub fn swap(&self, _: i16, _: crate::sync::atomic::Ordering) -> i16;
        pub fn compare_and_swap(&self, _: i16, _: i16, _: crate::sync::atomic::Ordering) -> i16;
        pub fn compare_exchange(&self, _: i16, _: i16, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<i16, i16>;
        pub fn compare_exchange_weak(&self, _: i16, _: i16, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<i16, i16>;
        pub fn fetch_add(&self, _: i16, _: crate::sync::atomic::Ordering) -> i16;
        pub fn fetch_sub(&self, _: i16, _: crate::sync::atomic::Ordering) -> i16;
        pub fn fetch_and(&self, _: i16, _: crate::sync::atomic::Ordering) -> i16;
        pub fn fetch_nand(&self, _: i16, _: crate::sync::atomic::Ordering) -> i16;
        pub fn fetch_or(&self, _: i16, _: crate::sync::atomic::Ordering) -> i16;
        pub fn fetch_xor(&self, _: i16, _: crate::sync::atomic::Ordering) -> i16;
        pub fn fetch_update<F>(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: F) -> crate::result::Result<i16, i16> where F: FnMut(i16) -> Option<i16>;
        pub fn try_update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(i16) -> Option<i16>) -> crate::result::Result<i16, i16>;
        pub fn update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(i16) -> i16) -> i16;
        pub fn fetch_max(&self, _: i16, _: crate::sync::atomic::Ordering) -> i16;
        pub fn fetch_min(&self, _: i16, _: crate::sync::atomic::Ordering) -> i16;
        pub const fn as_ptr(&self) -> *mut i16;
    }
    impl crate::sync::atomic::AtomicI32 {
        pub const fn new(_: i32) -> crate::sync::atomic::AtomicI32;
        pub const unsafe fn from_ptr<'a>(_: *mut i32) -> &'a crate::sync::atomic::AtomicI32;
        pub fn get_mut(&mut self) -> &mut i32;
        #[unstable] pub fn from_mut();
        #[unstable] pub fn get_mut_slice();
        #[unstable] pub fn from_mut_slice();
        pub const fn into_inner(self) -> i32;
        pub fn load(&self, _: crate::sync::atomic::Ordering) -> i32;
        pub fn store(&self, _: i32, _: crate::sync::atomic::Ordering);
        pub fn swap(&self, _: i32, _: crate::sync::atomic::Ordering) -> i32;
        pub fn compare_and_swap(&self, _: i32, _: i32, _: crate::sync::atomic::Ordering) -> i32;
        pub fn compare_exchange(&self, _: i32, _: i32, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<i32, i32>;
        pub fn compare_exchange_weak(&self, _: i32, _: i32, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<i32, i32>;
        pub fn fetch_add(&self, _: i32, _: crate::sync::atomic::Ordering) -> i32;
        pub fn fetch_sub(&self, _: i32, _: crate::sync::atomic::Ordering) -> i32;
        pub fn fetch_and(&self, _: i32, _: crate::sync::atomic::Ordering) -> i32;
        pub fn fetch_nand(&self, _: i32, _: crate::sync::atomic::Ordering) -> i32;
        pub fn fetch_or(&self, _: i32, _: crate::sync::atomic::Ordering) -> i32;
        pub fn fetch_xor(&self, _: i32, _: crate::sync::atomic::Ordering) -> i32;
        pub fn fetch_update<F>(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: F) -> crate::result::Result<i32, i32> where F: FnMut(i32) -> Option<i32>;
        pub fn try_update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(i32) -> Option<i32>) -> crate::result::Result<i32, i32>;
        pub fn update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(i32) -> i32) -> i32;
        pub fn fetch_max(&self, _: i32, _: crate::sync::atomic::Ordering) -> i32;
        pub fn fetch_min(&self, _: i32, _: crate::sync::atomic::Ordering) -> i32;
        pub const fn as_ptr(&self) -> *mut i32;
    }
    impl crate::sync::atomic::AtomicI64 {
        pub const fn new(_: i64) -> crate::sync::atomic::AtomicI64;
        pub const unsafe fn from_ptr<'a>(_: *mut i64) -> &'a crate::sync::atomic::AtomicI64;
        pub fn get_mut(&mut self) -> &mut i64;
        #[unstable] pub fn from_mut();
        #[unstable] pub fn get_mut_slice();
        #[unstable] pub fn from_mut_slice();
        pub const fn into_inner(self) -> i64;
        pub fn load(&self, _: crate::sync::atomic::Ordering) -> i64;
        pub fn store(&self, _: i64, _: crate::sync::atomic::Ordering);
        pub fn swap(&self, _: i64, _: crate::sync::atomic::Ordering) -> i64;
        pub fn compare_and_swap(&self, _: i64, _: i64, _: crate::sync::atomic::Ordering) -> i64;
        pub fn compare_exchange(&self, _: i64, _: i64, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<i64, i64>;
        pub fn compare_exchange_weak(&self, _: i64, _: i64, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<i64, i64>;
        pub fn fetch_add(&self, _: i64, _: crate::sync::atomic::Ordering) -> i64;
        pub fn fetch_sub(&self, _: i64, _: crate::sync::atomic::Ordering) -> i64;
        pub fn fetch_and(&self, _: i64, _: crate::sync::atomic::Ordering) -> i64;
        pub fn fetch_nand(&self, _: i64, _: crate::sync::atomic::Ordering) -> i64;
        pub fn fetch_or(&self, _: i64, _: crate::sync::atomic::Ordering) -> i64;
        pub fn fetch_xor(&self, _: i64, _: crate::sync::atomic::Ordering) -> i64;
        pub fn fetch_update<F>(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: F) -> crate::result::Result<i64, i64> where F: FnMut(i64) -> Option<i64>;
        pub fn try_update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(i64) -> Option<i64>) -> crate::result::Result<i64, i64>;
        pub fn update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(i64) -> i64) -> i64;
        pub fn fetch_max(&self, _: i64, _: crate::sync::atomic::Ordering) -> i64;
        pub fn fetch_min(&self, _: i64, _: crate::sync::atomic::Ordering) -> i64;
        pub const fn as_ptr(&self) -> *mut i64;
    }
    impl crate::sync::atomic::AtomicI8 {
        pub const fn new(_: i8) -> crate::sync::atomic::AtomicI8;
        pub const unsafe fn from_ptr<'a>(_: *mut i8) -> &'a crate::sync::atomic::AtomicI8;
        pub fn get_mut(&mut self) -> &mut i8;
        #[unstable] pub fn from_mut();
        #[unstable] pub fn get_mut_slice();
        #[unstable] pub fn from_mut_slice();
        pub const fn into_inner(self) -> i8;
        pub fn load(&self, _: crate::sync::atomic::Ordering) -> i8;
        pub fn store(&self, _: i8, _: crate::sync::atomic::Ordering);
        pub fn swap(&self, _: i8, _: crate::sync::atomic::Ordering) -> i8;
        pub fn compare_and_swap(&self, _: i8, _: i8, _: crate::sync::atomic::Ordering) -> i8;
        pub fn compare_exchange(&self, _: i8, _: i8, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<i8, i8>;
        pub fn compare_exchange_weak(&self, _: i8, _: i8, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<i8, i8>;
        pub fn fetch_add(&self, _: i8, _: crate::sync::atomic::Ordering) -> i8;
        pub fn fetch_sub(&self, _: i8, _: crate::sync::atomic::Ordering) -> i8;
        pub fn fetch_and(&self, _: i8, _: crate::sync::atomic::Ordering) -> i8;
        pub fn fetch_nand(&self, _: i8, _: crate::sync::atomic::Ordering) -> i8;
        pub fn fetch_or(&self, _: i8, _: crate::sync::atomic::Ordering) -> i8;
        pub fn fetch_xor(&self, _: i8, _: crate::sync::atomic::Ordering) -> i8;
        pub fn fetch_update<F>(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: F) -> crate::result::Result<i8, i8> where F: FnMut(i8) -> Option<i8>;
        pub fn try_update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(i8) -> Option<i8>) -> crate::result::Result<i8, i8>;
        pub fn update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(i8) -> i8) -> i8;
        pub fn fetch_max(&self, _: i8, _: crate::sync::atomic::Ordering) -> i8;
        pub fn fetch_min(&self, _: i8, _: crate::sync::atomic::Ordering) -> i8;
        pub const fn as_ptr(&self) -> *mut i8;
    }
    impl crate::sync::atomic::AtomicIsize {
        pub const fn new(_: isize) -> crate::sync::atomic::AtomicIsize;
        pub const unsafe fn from_ptr<'a>(_: *mut isize) -> &'a crate::sync::atomic::AtomicIsize;
        pub fn get_mut(&mut self) -> &mut isize;
        #[unstable] pub fn from_mut();
        #[unstable] pub fn get_mut_slice();
        #[unstable] pub fn from_mut_slice();
        pub const fn into_inner(self) -> isize;
        pub fn load(&self, _: crate::sync::atomic::Ordering) -> isize;
        pub fn store(&self, _: isize, _: crate::sync::atomic::Ordering);
        pub fn swap(&self, _: isize, _: crate::sync::atomic::Ordering) -> isize;
        pub fn compare_and_swap(&self, _: isize, _: isize, _: crate::sync::atomic::Ordering) -> isize;
        pub fn compare_exchange(&self, _: isize, _: isize, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<isize, isize>;
        pub fn compare_exchange_weak(&self, _: isize, _: isize, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<isize, isize>;
        pub fn fetch_add(&self, _: isize, _: crate::sync::atomic::Ordering) -> isize;
        pub fn fetch_sub(&self, _: isize, _: crate::sync::atomic::Ordering) -> isize;
        pub fn fetch_and(&self, _: isize, _: crate::sync::atomic::Ordering) -> isize;
        pub fn fetch_nand(&self, _: isize, _: crate::sync::atomic::Ordering) -> isize;
        pub fn fetch_or(&self, _: isize, _: crate::sync::atomic::Ordering) -> isize;
        pub fn fetch_xor(&self, _: isize, _: crate::sync::atomic::Ordering) -> isize;
        pub fn fetch_update<F>(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: F) -> crate::result::Result<isize, isize> where F: FnMut(isize) -> Option<isize>;
        pub fn try_update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(isize) -> Option<isize>) -> crate::result::Result<isize, isize>;
        pub fn update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(isize) -> isize) -> isize;
        pub fn fetch_max(&self, _: isize, _: crate::sync::atomic::Ordering) -> isize;
        pub fn fetch_min(&self, _: isize, _: crate::sync::atomic::Ordering) -> isize;
        pub const fn as_ptr(&self) -> *mut isize;
    }
    impl<T> crate::sync::atomic::AtomicPtr<T> {
        pub const fn new(_: *mut T) -> crate::sync::atomic::AtomicPtr<T>;
        pub const unsafe fn from_ptr<'a>(_: *mut *mut T) -> &'a crate::sync::atomic::AtomicPtr<T>;
        #[unstable] pub fn null();
        pub fn get_mut(&mut self) -> &mut *mut T;
        #[unstable] pub fn from_mut();
        #[unstable] pub fn get_mut_slice();
        #[unstable] pub fn from_mut_slice();
        pub const fn into_inner(self) -> *mut T;
        pub fn load(&self, _: crate::sync::atomic::Ordering) -> *mut T;
        pub fn store(&self, _: *mut T, _: crate::sync::atomic::Ordering);
        pub fn swap(&self, _: *mut T, _: crate::sync::atomic::Ordering) -> *mut T;
        pub fn compare_and_swap(&self, _: *mut T, _: *mut T, _: crate::sync::atomic::Ordering) -> *mut T;
        pub fn compare_exchange(&self, _: *mut T, _: *mut T, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<*mut T, *mut T>;
        pub fn compare_exchange_weak(&self, _: *mut T, _: *mut T, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<*mut T, *mut T>;
        pub fn fetch_update<F>(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: F) -> crate::result::Result<*mut T, *mut T> where F: FnMut(*mut T) -> Option<*mut T>;
        pub fn try_update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(*mut T) -> Option<*mut T>) -> crate::result::Result<*mut T, *mut T>;
        pub fn update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(*mut T) -> *mut T) -> *mut T;
        pub fn fetch_ptr_add(&self, _: usize, _: crate::sync::atomic::Ordering) -> *mut T;
        pub fn fetch_ptr_sub(&self, _: usize, _: crate::sync::atomic::Ordering) -> *mut T;
        pub fn fetch_byte_add(&self, _: usize, _: crate::sync::atomic::Ordering) -> *mut T;
        pub fn fetch_byte_sub(&self, _: usize, _: crate::sync::atomic::Ordering) -> *mut T;
        pub fn fetch_or(&self, _: usize, _: crate::sync::atomic::Ordering) -> *mut T;
        pub fn fetch_and(&self, _: usize, _: crate::sync::atomic::Ordering) -> *mut T;
        pub fn fetch_xor(&self, _: usize, _: crate::sync::atomic::Ordering) -> *mut T;
        pub const fn as_ptr(&self) -> *mut *mut T;
    }
    impl crate::sync::atomic::AtomicU16 {
        pub const fn new(_: u16) -> crate::sync::atomic::AtomicU16;
        pub const unsafe fn from_ptr<'a>(_: *mut u16) -> &'a crate::sync::atomic::AtomicU16;
        pub fn get_mut(&mut self) -> &mut u16;
        #[unstable] pub fn from_mut();
        #[unstable] pub fn get_mut_slice();
        #[unstable] pub fn from_mut_slice();
        pub const fn into_inner(self) -> u16;
        pub fn load(&self, _: crate::sync::atomic::Ordering) -> u16;
        pub fn store(&self, _: u16, _: crate::sync::atomic::Ordering);
        pub fn swap(&self, _: u16, _: crate::sync::atomic::Ordering) -> u16;
        pub fn compare_and_swap(&self, _: u16, _: u16, _: crate::sync::atomic::Ordering) -> u16;
        pub fn compare_exchange(&self, _: u16, _: u16, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<u16, u16>;
        pub fn compare_exchange_weak(&self, _: u16, _: u16, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<u16, u16>;
        pub fn fetch_add(&self, _: u16, _: crate::sync::atomic::Ordering) -> u16;
        pub fn fetch_sub(&self, _: u16, _: crate::sync::atomic::Ordering) -> u16;
        pub fn fetch_and(&self, _: u16, _: crate::sync::atomic::Ordering) -> u16;
        pub fn fetch_nand(&self, _: u16, _: crate::sync::atomic::Ordering) -> u16;
        pub fn fetch_or(&self, _: u16, _: crate::sync::atomic::Ordering) -> u16;
        pub fn fetch_xor(&self, _: u16, _: crate::sync::atomic::Ordering) -> u16;
        pub fn fetch_update<F>(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: F) -> crate::result::Result<u16, u16> where F: FnMut(u16) -> Option<u16>;
        pub fn try_update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(u16) -> Option<u16>) -> crate::result::Result<u16, u16>;
        pub fn update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(u16) -> u16) -> u16;
        pub fn fetch_max(&self, _: u16, _: crate::sync::atomic::Ordering) -> u16;
        pub fn fetch_min(&self, _: u16, _: crate::sync::atomic::Ordering) -> u16;
        pub const fn as_ptr(&self) -> *mut u16;
    }
    impl crate::sync::atomic::AtomicU32 {
        pub const fn new(_: u32) -> crate::sync::atomic::AtomicU32;
        pub const unsafe fn from_ptr<'a>(_: *mut u32) -> &'a crate::sync::atomic::AtomicU32;
        pub fn get_mut(&mut self) -> &mut u32;
        #[unstable] pub fn from_mut();
        #[unstable] pub fn get_mut_slice();
        #[unstable] pub fn from_mut_slice();
        pub const fn into_inner(self) -> u32;
        pub fn load(&self, _: crate::sync::atomic::Ordering) -> u32;
        pub fn store(&self, _: u32, _: crate::sync::atomic::Ordering);
        pub fn swap(&self, _: u32, _: crate::sync::atomic::Ordering) -> u32;
        pub fn compare_and_swap(&self, _: u32, _: u32, _: crate::sync::atomic::Ordering) -> u32;
        pub fn compare_exchange(&self, _: u32, _: u32, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<u32, u32>;
        pub fn compare_exchange_weak(&self, _: u32, _: u32, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<u32, u32>;
        pub fn fetch_add(&self, _: u32, _: crate::sync::atomic::Ordering) -> u32;
        pub fn fetch_sub(&self, _: u32, _: crate::sync::atomic::Ordering) -> u32;
        pub fn fetch_and(&self, _: u32, _: crate::sync::atomic::Ordering) -> u32;
        pub fn fetch_nand(&self, _: u32, _: crate::sync::atomic::Ordering) -> u32;
        pub fn fetch_or(&self, _: u32, _: crate::sync::atomic::Ordering) -> u32;
        pub fn fetch_xor(&self, _: u32, _: crate::sync::atomic::Ordering) -> u32;
        pub fn fetch_update<F>(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: F) -> crate::result::Result<u32, u32> where F: FnMut(u32) -> Option<u32>;
        pub fn try_update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(u32) -> Option<u32>) -> crate::result::Result<u32, u32>;
        pub fn update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(u32) -> u32) -> u32;
        pub fn fetch_max(&self, _: u32, _: crate::sync::atomic::Ordering) -> u32;
        pub fn fetch_min(&self, _: u32, _: crate::sync::atomic::Ordering) -> u32;
        pub const fn as_ptr(&self) -> *mut u32;
    }
    impl crate::sync::atomic::AtomicU64 {
        pub const fn new(_: u64) -> crate::sync::atomic::AtomicU64;
        pub const unsafe fn from_ptr<'a>(_: *mut u64) -> &'a crate::sync::atomic::AtomicU64;
        pub fn get_mut(&mut self) -> &mut u64;
        #[unstable] pub fn from_mut();
        #[unstable] pub fn get_mut_slice();
        #[unstable] pub fn from_mut_slice();
        pub const fn into_inner(self) -> u64;
        pub fn load(&self, _: crate::sync::atomic::Ordering) -> u64;
        pub fn store(&self, _: u64, _: crate::sync::atomic::Ordering);
        pub fn swap(&self, _: u64, _: crate::sync::atomic::Ordering) -> u64;
        pub fn compare_and_swap(&self, _: u64, _: u64, _: crate::sync::atomic::Ordering) -> u64;
        pub fn compare_exchange(&self, _: u64, _: u64, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<u64, u64>;
        pub fn compare_exchange_weak(&self, _: u64, _: u64, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<u64, u64>;
        pub fn fetch_add(&self, _: u64, _: crate::sync::atomic::Ordering) -> u64;
        pub fn fetch_sub(&self, _: u64, _: crate::sync::atomic::Ordering) -> u64;
        pub fn fetch_and(&self, _: u64, _: crate::sync::atomic::Ordering) -> u64;
        pub fn fetch_nand(&self, _: u64, _: crate::sync::atomic::Ordering) -> u64;
        pub fn fetch_or(&self, _: u64, _: crate::sync::atomic::Ordering) -> u64;
        pub fn fetch_xor(&self, _: u64, _: crate::sync::atomic::Ordering) -> u64;
        pub fn fetch_update<F>(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: F) -> crate::result::Result<u64, u64> where F: FnMut(u64) -> Option<u64>;
        pub fn try_update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(u64) -> Option<u64>) -> crate::result::Result<u64, u64>;
        pub fn update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(u64) -> u64) -> u64;
        pub fn fetch_max(&self, _: u64, _: crate::sync::atomic::Ordering) -> u64;
        pub fn fetch_min(&self, _: u64, _: crate::sync::atomic::Ordering) -> u64;
        pub const fn as_ptr(&self) -> *mut u64;
    }
    impl crate::sync::atomic::AtomicU8 {
        pub const fn new(_: u8) -> crate::sync::atomic::AtomicU8;
        pub const unsafe fn from_ptr<'a>(_: *mut u8) -> &'a crate::sync::atomic::AtomicU8;
        pub fn get_mut(&mut self) -> &mut u8;
        #[unstable] pub fn from_mut();
        #[unstable] pub fn get_mut_slice();
        #[unstable] pub fn from_mut_slice();
        pub const fn into_inner(self) -> u8;
        pub fn load(&self, _: crate::sync::atomic::Ordering) -> u8;
        pub fn store(&self, _: u8, _: crate::sync::atomic::Ordering);
        pub fn swap(&self, _: u8, _: crate::sync::atomic::Ordering) -> u8;
        pub fn compare_and_swap(&self, _: u8, _: u8, _: crate::sync::atomic::Ordering) -> u8;
        pub fn compare_exchange(&self, _: u8, _: u8, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<u8, u8>;
        pub fn compare_exchange_weak(&self, _: u8, _: u8, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<u8, u8>;
        pub fn fetch_add(&self, _: u8, _: crate::sync::atomic::Ordering) -> u8;
        pub fn fetch_sub(&self, _: u8, _: crate::sync::atomic::Ordering) -> u8;
        pub fn fetch_and(&self, _: u8, _: crate::sync::atomic::Ordering) -> u8;
        pub fn fetch_nand(&self, _: u8, _: crate::sync::atomic::Ordering) -> u8;
        pub fn fetch_or(&self, _: u8, _: crate::sync::atomic::Ordering) -> u8;
        pub fn fetch_xor(&self, _: u8, _: crate::sync::atomic::Ordering) -> u8;
        pub fn fetch_update<F>(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: F) -> crate::result::Result<u8, u8> where F: FnMut(u8) -> Option<u8>;
        pub fn try_update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(u8) -> Option<u8>) -> crate::result::Result<u8, u8>;
        pub fn update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(u8) -> u8) -> u8;
        pub fn fetch_max(&self, _: u8, _: crate::sync::atomic::Ordering) -> u8;
        pub fn fetch_min(&self, _: u8, _: crate::sync::atomic::Ordering) -> u8;
        pub const fn as_ptr(&self) -> *mut u8;
    }
    impl crate::sync::atomic::AtomicUsize {
        pub const fn new(_: usize) -> crate::sync::atomic::AtomicUsize;
        pub const unsafe fn from_ptr<'a>(_: *mut usize) -> &'a crate::sync::atomic::AtomicUsize;
        pub fn get_mut(&mut self) -> &mut usize;
        #[unstable] pub fn from_mut();
        #[unstable] pub fn get_mut_slice();
        #[unstable] pub fn from_mut_slice();
        pub const fn into_inner(self) -> usize;
        pub fn load(&self, _: crate::sync::atomic::Ordering) -> usize;
        pub fn store(&self, _: usize, _: crate::sync::atomic::Ordering);
        pub fn swap(&self, _: usize, _: crate::sync::atomic::Ordering) -> usize;
        pub fn compare_and_swap(&self, _: usize, _: usize, _: crate::sync::atomic::Ordering) -> usize;
        pub fn compare_exchange(&self, _: usize, _: usize, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<usize, usize>;
        pub fn compare_exchange_weak(&self, _: usize, _: usize, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering) -> crate::result::Result<usize, usize>;
        pub fn fetch_add(&self, _: usize, _: crate::sync::atomic::Ordering) -> usize;
        pub fn fetch_sub(&self, _: usize, _: crate::sync::atomic::Ordering) -> usize;
        pub fn fetch_and(&self, _: usize, _: crate::sync::atomic::Ordering) -> usize;
        pub fn fetch_nand(&self, _: usize, _: crate::sync::atomic::Ordering) -> usize;
        pub fn fetch_or(&self, _: usize, _: crate::sync::atomic::Ordering) -> usize;
        pub fn fetch_xor(&self, _: usize, _: crate::sync::atomic::Ordering) -> usize;
        pub fn fetch_update<F>(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: F) -> crate::result::Result<usize, usize> where F: FnMut(usize) -> Option<usize>;
        pub fn try_update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(usize) -> Option<usize>) -> crate::result::Result<usize, usize>;
        pub fn update(&self, _: crate::sync::atomic::Ordering, _: crate::sync::atomic::Ordering, _: impl FnMut(usize) -> usize) -> usize;
        pub fn fetch_max(&self, _: usize, _: crate::sync::atomic::Ordering) -> usize;
        pub fn fetch_min(&self, _: usize, _: crate::sync::atomic::Ordering) -> usize;
        pub const fn as_ptr(&self) -> *mut usize;
    }
    pub const ATOMIC_BOOL_INIT: crate::sync::atomic::AtomicBool;
    pub const ATOMIC_ISIZE_INIT: crate::sync::atomic::AtomicIsize;
    pub const ATOMIC_USIZE_INIT: crate::sync::atomic::AtomicUsize;
    impl Send for crate::sync::atomic::AtomicBool {}
    impl Unpin for crate::sync::atomic::AtomicBool {}
    impl crate::panic::UnwindSafe for crate::sync::atomic::AtomicBool {}
    impl Send for crate::sync::atomic::AtomicI16 {}
    impl Unpin for crate::sync::atomic::AtomicI16 {}
    impl crate::panic::UnwindSafe for crate::sync::atomic::AtomicI16 {}
    impl Send for crate::sync::atomic::AtomicI32 {}
    impl Unpin for crate::sync::atomic::AtomicI32 {}
    impl crate::panic::UnwindSafe for crate::sync::atomic::AtomicI32 {}
    impl Send for crate::sync::atomic::AtomicI64 {}
    impl Unpin for crate::sync::atomic::AtomicI64 {}
    impl crate::panic::UnwindSafe for crate::sync::atomic::AtomicI64 {}
    impl Send for crate::sync::atomic::AtomicI8 {}
    impl Unpin for crate::sync::atomic::AtomicI8 {}
    impl crate::panic::UnwindSafe for crate::sync::atomic::AtomicI8 {}
    impl Send for crate::sync::atomic::AtomicIsize {}
    impl Unpin for crate::sync::atomic::AtomicIsize {}
    impl crate::panic::UnwindSafe for crate::sync::atomic::AtomicIsize {}
    impl<T> Unpin for crate::sync::atomic::AtomicPtr<T> {}
    impl<T> crate::panic::UnwindSafe for crate::sync::atomic::AtomicPtr<T> where T: crate::panic::RefUnwindSafe {}
    impl Send for crate::sync::atomic::AtomicU16 {}
    impl Unpin for crate::sync::atomic::AtomicU16 {}
    impl crate::panic::UnwindSafe for crate::sync::atomic::AtomicU16 {}
    impl Send for crate::sync::atomic::AtomicU32 {}
    impl Unpin for crate::sync::atomic::AtomicU32 {}
    impl crate::panic::UnwindSafe for crate::sync::atomic::AtomicU32 {}
    impl Send for crate::sync::atomic::AtomicU64 {}
    impl Unpin for crate::sync::atomic::AtomicU64 {}
    impl crate::panic::UnwindSafe for crate::sync::atomic::AtomicU64 {}
    impl Send for crate::sync::atomic::AtomicU8 {}
    impl Unpin for crate::sync::atomic::AtomicU8 {}
    impl crate::panic::UnwindSafe for crate::sync::atomic::AtomicU8 {}
    impl Send for crate::sync::atomic::AtomicUsize {}
    impl Unpin for crate::sync::atomic::AtomicUsize {}
    impl crate::panic::UnwindSafe for crate::sync::atomic::AtomicUsize {}
    impl crate::panic::RefUnwindSafe for crate::sync::atomic::Ordering {}
    impl Send for crate::sync::atomic::Ordering {}
    impl Sync for crate::sync::atomic::Ordering {}
    impl Unpin for crate::sync::atomic::Ordering {}
    impl crate::panic::UnwindSafe for crate::sync::atomic::Ordering {}
    pub fn compiler_fence(_: crate::sync::atomic::Ordering);
    pub fn fence(_: crate::sync::atomic::Ordering);
    pub fn spin_loop_hint();
    #[const_impl] impl From<bool> for crate::sync::atomic::AtomicBool {}
    #[const_impl] impl From<i8> for crate::sync::atomic::AtomicI8 {}
    #[const_impl] impl From<i16> for crate::sync::atomic::AtomicI16 {}
    #[const_impl] impl From<i32> for crate::sync::atomic::AtomicI32 {}
    #[const_impl] impl From<i64> for crate::sync::atomic::AtomicI64 {}
    #[const_impl] impl From<isize> for crate::sync::atomic::AtomicIsize {}
    #[const_impl] impl From<u8> for crate::sync::atomic::AtomicU8 {}
    #[const_impl] impl From<u16> for crate::sync::atomic::AtomicU16 {}
    #[const_impl] impl From<u32> for crate::sync::atomic::AtomicU32 {}
    #[const_impl] impl From<u64> for crate::sync::atomic::AtomicU64 {}
    #[const_impl] impl From<usize> for crate::sync::atomic::AtomicUsize {}
    #[const_impl] impl<T> From<*mut T> for crate::sync::atomic::AtomicPtr<T> {}
    impl Default for crate::sync::atomic::AtomicBool {}
    impl Default for crate::sync::atomic::AtomicI8 {}
    impl Default for crate::sync::atomic::AtomicI16 {}
    impl Default for crate::sync::atomic::AtomicI32 {}
    impl Default for crate::sync::atomic::AtomicI64 {}
    impl Default for crate::sync::atomic::AtomicIsize {}
    impl Default for crate::sync::atomic::AtomicU8 {}
    impl Default for crate::sync::atomic::AtomicU16 {}
    impl Default for crate::sync::atomic::AtomicU32 {}
    impl Default for crate::sync::atomic::AtomicU64 {}
    impl Default for crate::sync::atomic::AtomicUsize {}
    impl<T> Default for crate::sync::atomic::AtomicPtr<T> {}
    impl crate::fmt::Debug for crate::sync::atomic::AtomicBool {}
    impl crate::fmt::Debug for crate::sync::atomic::AtomicI8 {}
    impl crate::fmt::Debug for crate::sync::atomic::AtomicI16 {}
    impl crate::fmt::Debug for crate::sync::atomic::AtomicI32 {}
    impl crate::fmt::Debug for crate::sync::atomic::AtomicI64 {}
    impl crate::fmt::Debug for crate::sync::atomic::AtomicIsize {}
    impl crate::fmt::Debug for crate::sync::atomic::AtomicU8 {}
    impl crate::fmt::Debug for crate::sync::atomic::AtomicU16 {}
    impl crate::fmt::Debug for crate::sync::atomic::AtomicU32 {}
    impl crate::fmt::Debug for crate::sync::atomic::AtomicU64 {}
    impl crate::fmt::Debug for crate::sync::atomic::AtomicUsize {}
    impl<T> crate::fmt::Debug for crate::sync::atomic::AtomicPtr<T> {}
    impl<T> crate::fmt::Pointer for crate::sync::atomic::AtomicPtr<T> {}
    impl<T> Send for crate::sync::atomic::AtomicPtr<T> {}
    impl crate::marker::StructuralPartialEq for crate::sync::atomic::Ordering {}
    impl Sync for crate::sync::atomic::AtomicBool {}
    impl Sync for crate::sync::atomic::AtomicI8 {}
    impl Sync for crate::sync::atomic::AtomicI16 {}
    impl Sync for crate::sync::atomic::AtomicI32 {}
    impl Sync for crate::sync::atomic::AtomicI64 {}
    impl Sync for crate::sync::atomic::AtomicIsize {}
    impl Sync for crate::sync::atomic::AtomicU8 {}
    impl Sync for crate::sync::atomic::AtomicU16 {}
    impl Sync for crate::sync::atomic::AtomicU32 {}
    impl Sync for crate::sync::atomic::AtomicU64 {}
    impl Sync for crate::sync::atomic::AtomicUsize {}
    impl<T> Sync for crate::sync::atomic::AtomicPtr<T> {}
    impl crate::panic::RefUnwindSafe for crate::sync::atomic::AtomicBool {}
    impl crate::panic::RefUnwindSafe for crate::sync::atomic::AtomicI8 {}
    impl crate::panic::RefUnwindSafe for crate::sync::atomic::AtomicI16 {}
    impl crate::panic::RefUnwindSafe for crate::sync::atomic::AtomicI32 {}
    impl crate::panic::RefUnwindSafe for crate::sync::atomic::AtomicI64 {}
    impl crate::panic::RefUnwindSafe for crate::sync::atomic::AtomicIsize {}
    impl crate::panic::RefUnwindSafe for crate::sync::atomic::AtomicU8 {}
    impl crate::panic::RefUnwindSafe for crate::sync::atomic::AtomicU16 {}
    impl crate::panic::RefUnwindSafe for crate::sync::atomic::AtomicU32 {}
    impl crate::panic::RefUnwindSafe for crate::sync::atomic::AtomicU64 {}
    impl crate::panic::RefUnwindSafe for crate::sync::atomic::AtomicUsize {}
    impl<T> crate::panic::RefUnwindSafe for crate::sync::atomic::AtomicPtr<T> {}
    #[declared] pub struct AtomicBool { _0: crate::cell::UnsafeCell<()> }
    #[declared] pub struct AtomicI16 { _0: crate::cell::UnsafeCell<()> }
    #[declared] pub struct AtomicI32 { _0: crate::cell::UnsafeCell<()> }
    #[declared] pub struct AtomicI64 { _0: crate::cell::UnsafeCell<()> }
    #[declared] pub struct AtomicI8 { _0: crate::cell::UnsafeCell<()> }
    #[declared] pub struct AtomicIsize { _0: crate::cell::UnsafeCell<()> }
    #[declared] #[variances = "o"] pub struct AtomicPtr<T> { _0: crate::cell::UnsafeCell<()> }
    #[declared] pub struct AtomicU16 { _0: crate::cell::UnsafeCell<()> }
    #[declared] pub struct AtomicU32 { _0: crate::cell::UnsafeCell<()> }
    #[declared] pub struct AtomicU64 { _0: crate::cell::UnsafeCell<()> }
    #[declared] pub struct AtomicU8 { _0: crate::cell::UnsafeCell<()> }
    #[declared] pub struct AtomicUsize { _0: crate::cell::UnsafeCell<()> }
    #[derive(Clone, Copy, Debug, Eq, Hash, PartialEq)] #[non_exhaustive] pub enum Ordering {
        Relaxed,
        Release,
        Acquire,
        AcqRel,
        SeqCst,
    }
    #[unstable] pub trait AtomicPrimitive {}
    #[unstable] pub struct Atomic {}
}
#[unstable] pub mod mpmc {
}
pub mod mpsc {
    impl<T> crate::sync::mpsc::Receiver<T> {
        pub fn try_recv(&self) -> crate::result::Result<T, crate::sync::mpsc::TryRecvError>;
        pub fn recv(&self) -> crate::result::Result<T, crate::sync::mpsc::RecvError>;
        pub fn recv_timeout(&self, _: crate::time::Duration) -> crate::result::Result<T, crate::sync::mpsc::RecvTimeoutError>;
        #[unstable] pub fn recv_deadline(self);
        pub fn iter(&self) -> crate::sync::mpsc::Iter<'_, T>;
        pub fn try_iter(&self) -> crate::sync::mpsc::TryIter<'_, T>;
    }
    impl<T> crate::sync::mpsc::Sender<T> {
        pub fn send(&self, _: T) -> crate::result::Result<(), crate::sync::mpsc::SendError<T>>;
    }
    impl<T> crate::sync::mpsc::SyncSender<T> {
        pub fn send(&self, _: T) -> crate::result::Result<(), crate::sync::mpsc::SendError<T>>;
        pub fn try_send(&self, _: T) -> crate::result::Result<(), crate::sync::mpsc::TrySendError<T>>;
    }
    impl<T> crate::panic::RefUnwindSafe for crate::sync::mpsc::IntoIter<T> {}
    impl<T> Send for crate::sync::mpsc::IntoIter<T> where T: Send {}
    impl<T> !Sync for crate::sync::mpsc::IntoIter<T> {}
    impl<T> Unpin for crate::sync::mpsc::IntoIter<T> {}
    impl<T> crate::panic::UnwindSafe for crate::sync::mpsc::IntoIter<T> {}
    impl<'a, T> crate::panic::RefUnwindSafe for crate::sync::mpsc::Iter<'a, T> {}
    impl<'a, T> !Send for crate::sync::mpsc::Iter<'a, T> {}
    impl<'a, T> !Sync for crate::sync::mpsc::Iter<'a, T> {}
    impl<'a, T> Unpin for crate::sync::mpsc::Iter<'a, T> {}
    impl<'a, T> crate::panic::UnwindSafe for crate::sync::mpsc::Iter<'a, T> {}
    impl<T> crate::panic::RefUnwindSafe for crate::sync::mpsc::Receiver<T> {}
    impl<T> Unpin for crate::sync::mpsc::Receiver<T> {}
    impl<T> crate::panic::UnwindSafe for crate::sync::mpsc::Receiver<T> {}
    impl crate::panic::RefUnwindSafe for crate::sync::mpsc::RecvError {}
    impl Send for crate::sync::mpsc::RecvError {}
    impl Sync for crate::sync::mpsc::RecvError {}
    impl Unpin for crate::sync::mpsc::RecvError {}
    impl crate::panic::UnwindSafe for crate::sync::mpsc::RecvError {}
    impl crate::panic::RefUnwindSafe for crate::sync::mpsc::RecvTimeoutError {}
    impl Send for crate::sync::mpsc::RecvTimeoutError {}
    impl Sync for crate::sync::mpsc::RecvTimeoutError {}
    impl Unpin for crate::sync::mpsc::RecvTimeoutError {}
    impl crate::panic::UnwindSafe for crate::sync::mpsc::RecvTimeoutError {}
    impl<T> crate::panic::RefUnwindSafe for crate::sync::mpsc::SendError<T> where T: crate::panic::RefUnwindSafe {}
    impl<T> Send for crate::sync::mpsc::SendError<T> where T: Send {}
    impl<T> Sync for crate::sync::mpsc::SendError<T> where T: Sync {}
    impl<T> Unpin for crate::sync::mpsc::SendError<T> where T: Unpin {}
    impl<T> crate::panic::UnwindSafe for crate::sync::mpsc::SendError<T> where T: crate::panic::UnwindSafe {}
    impl<T> crate::panic::RefUnwindSafe for crate::sync::mpsc::Sender<T> {}
    impl<T> Unpin for crate::sync::mpsc::Sender<T> {}
    impl<T> crate::panic::UnwindSafe for crate::sync::mpsc::Sender<T> {}
    impl<T> crate::panic::RefUnwindSafe for crate::sync::mpsc::SyncSender<T> {}
    impl<T> Sync for crate::sync::mpsc::SyncSender<T> where T: Send {}
    impl<T> Unpin for crate::sync::mpsc::SyncSender<T> {}
    impl<T> crate::panic::UnwindSafe for crate::sync::mpsc::SyncSender<T> {}
    impl<'a, T> crate::panic::RefUnwindSafe for crate::sync::mpsc::TryIter<'a, T> {}
    impl<'a, T> !Send for crate::sync::mpsc::TryIter<'a, T> {}
    impl<'a, T> !Sync for crate::sync::mpsc::TryIter<'a, T> {}
    impl<'a, T> Unpin for crate::sync::mpsc::TryIter<'a, T> {}
    impl<'a, T> crate::panic::UnwindSafe for crate::sync::mpsc::TryIter<'a, T> {}
    impl crate::panic::RefUnwindSafe for crate::sync::mpsc::TryRecvError {}
    impl Send for crate::sync::mpsc::TryRecvError {}
    impl Sync for crate::sync::mpsc::TryRecvError {}
    impl Unpin for crate::sync::mpsc::TryRecvError {}
    impl crate::panic::UnwindSafe for crate::sync::mpsc::TryRecvError {}
    impl<T> crate::panic::RefUnwindSafe for crate::sync::mpsc::TrySendError<T> where T: crate::panic::RefUnwindSafe {}
    impl<T> Send for crate::sync::mpsc::TrySendError<T> where T: Send {}
    impl<T> Sync for crate::sync::mpsc::TrySendError<T> where T: Sync {}
    impl<T> Unpin for crate::sync::mpsc::TrySendError<T> where T: Unpin {}
    impl<T> crate::panic::UnwindSafe for crate::sync::mpsc::TrySendError<T> where T: crate::panic::UnwindSafe {}
    pub fn channel<T>() -> (crate::sync::mpsc::Sender<T>, crate::sync::mpsc::Receiver<T>);
    pub fn sync_channel<T>(_: usize) -> (crate::sync::mpsc::SyncSender<T>, crate::sync::mpsc::Receiver<T>);
    impl<T> Clone for crate::sync::mpsc::Sender<T> {}
    impl<T> Clone for crate::sync::mpsc::SyncSender<T> {}
    impl From<crate::sync::mpsc::RecvError> for crate::sync::mpsc::RecvTimeoutError {}
    impl From<crate::sync::mpsc::RecvError> for crate::sync::mpsc::TryRecvError {}
    impl<T> From<crate::sync::mpsc::SendError<T>> for crate::sync::mpsc::TrySendError<T> {}
    impl crate::error::Error for crate::sync::mpsc::RecvTimeoutError { fn source(); fn description(); fn cause(); }
    impl crate::error::Error for crate::sync::mpsc::TryRecvError { fn source(); fn description(); fn cause(); }
    impl crate::error::Error for crate::sync::mpsc::RecvError { fn source(); fn description(); fn cause(); }
    impl<T> crate::error::Error for crate::sync::mpsc::TrySendError<T> { fn source(); fn description(); fn cause(); }
    impl<T> crate::error::Error for crate::sync::mpsc::SendError<T> { fn source(); fn description(); fn cause(); }
    impl<'a, T: crate::fmt::Debug + 'a> crate::fmt::Debug for crate::sync::mpsc::Iter<'a, T> {}
    impl<'a, T: crate::fmt::Debug + 'a> crate::fmt::Debug for crate::sync::mpsc::TryIter<'a, T> {}
    impl<T> crate::fmt::Debug for crate::sync::mpsc::TrySendError<T> {}
    impl<T> crate::fmt::Debug for crate::sync::mpsc::Receiver<T> {}
    impl<T> crate::fmt::Debug for crate::sync::mpsc::SendError<T> {}
    impl<T> crate::fmt::Debug for crate::sync::mpsc::Sender<T> {}
    impl<T> crate::fmt::Debug for crate::sync::mpsc::SyncSender<T> {}
    impl<T: crate::fmt::Debug> crate::fmt::Debug for crate::sync::mpsc::IntoIter<T> {}
    impl crate::fmt::Display for crate::sync::mpsc::RecvTimeoutError {}
    impl crate::fmt::Display for crate::sync::mpsc::TryRecvError {}
    impl crate::fmt::Display for crate::sync::mpsc::RecvError {}
    impl<T> crate::fmt::Display for crate::sync::mpsc::TrySendError<T> {}
    impl<T> crate::fmt::Display for crate::sync::mpsc::SendError<T> {}
    impl<'a, T> IntoIterator for &'a crate::sync::mpsc::Receiver<T> { type Item = T; type IntoIter = crate::sync::mpsc::Iter<'a, T>; }
    impl<T> IntoIterator for crate::sync::mpsc::Receiver<T> { type Item = T; type IntoIter = crate::sync::mpsc::IntoIter<T>; }
    impl<'a, T> Iterator for crate::sync::mpsc::Iter<'a, T> { type Item = T; fn size_hint(); }
    impl<'a, T> Iterator for crate::sync::mpsc::TryIter<'a, T> { type Item = T; fn size_hint(); }
    impl<T> Iterator for crate::sync::mpsc::IntoIter<T> { type Item = T; fn size_hint(); }
    impl<T: Send> Send for crate::sync::mpsc::Receiver<T> {}
    impl<T: Send> Send for crate::sync::mpsc::Sender<T> {}
    impl<T: Send> Send for crate::sync::mpsc::SyncSender<T> {}
    impl crate::marker::StructuralPartialEq for crate::sync::mpsc::RecvTimeoutError {}
    impl crate::marker::StructuralPartialEq for crate::sync::mpsc::TryRecvError {}
    impl crate::marker::StructuralPartialEq for crate::sync::mpsc::RecvError {}
    impl<T> crate::marker::StructuralPartialEq for crate::sync::mpsc::TrySendError<T> {}
    impl<T> crate::marker::StructuralPartialEq for crate::sync::mpsc::SendError<T> {}
    impl<T> !Sync for crate::sync::mpsc::Receiver<T> {}
    impl<T: Send> Sync for crate::sync::mpsc::Sender<T> {}
    #[declared] #[variances = "o"] pub struct IntoIter<T> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<*const T> }
    #[declared] #[variances = "+o"] pub struct Iter<'a, T: 'a> { _0: () }
    #[declared] #[variances = "o"] pub struct Receiver<T> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<*const T> }
    #[declared] #[variances = "o"] pub struct Sender<T> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<*const T> }
    #[declared] #[variances = "o"] pub struct SyncSender<T> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<*const T> }
    #[declared] #[variances = "+o"] pub struct TryIter<'a, T: 'a> { _0: () }
    #[derive(Clone, Copy, Debug, Eq, PartialEq)] pub struct RecvError;
    #[derive(Clone, Copy, Debug, Eq, PartialEq)] pub enum RecvTimeoutError {
        Timeout,
        Disconnected,
    }
    #[derive(Clone, Copy, Eq, PartialEq)] pub struct SendError<T>(pub T);
    #[derive(Clone, Copy, Debug, Eq, PartialEq)] pub enum TryRecvError {
        Empty,
        Disconnected,
    }
    #[derive(Clone, Copy, Eq, PartialEq)] pub enum TrySendError<T> {
        Full(T),
        Disconnected(T),
    }
}
#[unstable] pub mod nonpoison {
}
#[unstable] pub mod oneshot {
}
#[unstable] pub mod poison {
}
