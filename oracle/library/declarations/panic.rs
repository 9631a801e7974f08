// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<'a> crate::panic::Location<'a> {
    pub const fn caller() -> &'static crate::panic::Location<'static>;
    pub const fn file(&self) -> &'a str;
    pub const fn file_as_c_str(&self) -> &'a crate::ffi::CStr;
    pub const fn line(&self) -> u32;
    pub const fn column(&self) -> u32;
}
impl<'a> crate::panic::PanicHookInfo<'a> {
    pub fn payload(&self) -> &(dyn crate::any::Any + Send);
    pub fn payload_as_str(&self) -> Option<&str>;
    pub fn location(&self) -> Option<&crate::panic::Location<'_>>;
    #[unstable] pub fn can_unwind(self);
}
impl<T> Send for crate::panic::AssertUnwindSafe<T> where T: Send {}
impl<T> Sync for crate::panic::AssertUnwindSafe<T> where T: Sync {}
impl<T> Unpin for crate::panic::AssertUnwindSafe<T> where T: Unpin {}
impl<'a> crate::panic::RefUnwindSafe for crate::panic::Location<'a> {}
impl<'a> Unpin for crate::panic::Location<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::panic::Location<'a> {}
impl<'a> !crate::panic::RefUnwindSafe for crate::panic::PanicHookInfo<'a> {}
impl<'a> !Send for crate::panic::PanicHookInfo<'a> {}
impl<'a> !Sync for crate::panic::PanicHookInfo<'a> {}
impl<'a> Unpin for crate::panic::PanicHookInfo<'a> {}
impl<'a> !crate::panic::UnwindSafe for crate::panic::PanicHookInfo<'a> {}
pub type PanicInfo<'a> = crate::panic::PanicHookInfo<'a>;
pub fn catch_unwind<F: FnOnce() -> R + crate::panic::UnwindSafe, R>(_: F) -> crate::thread::Result<R>;
pub fn panic_any<M: 'static + crate::any::Any + Send>(_: M) -> !;
pub fn resume_unwind(_: Box<dyn crate::any::Any + Send>) -> !;
pub fn set_hook(_: Box<dyn Fn(&crate::panic::PanicHookInfo<'_>) + Sync + Send + 'static>);
pub fn take_hook() -> Box<dyn Fn(&crate::panic::PanicHookInfo<'_>) + Sync + Send + 'static>;
impl<'a> Clone for crate::panic::Location<'a> {}
impl Eq for crate::panic::Location<'_> {}
impl Ord for crate::panic::Location<'_> {}
impl PartialEq for crate::panic::Location<'_> {}
impl PartialOrd for crate::panic::Location<'_> {}
impl<T> Default for crate::panic::AssertUnwindSafe<T> where T: Default {}
impl crate::fmt::Debug for crate::panic::Location<'_> {}
impl<'a> crate::fmt::Debug for crate::panic::PanicHookInfo<'a> {}
impl<T> crate::fmt::Debug for crate::panic::AssertUnwindSafe<T> where T: crate::fmt::Debug {}
impl crate::fmt::Display for crate::panic::Location<'_> {}
impl crate::fmt::Display for crate::panic::PanicHookInfo<'_> {}
impl<F> crate::future::Future for crate::panic::AssertUnwindSafe<F> where F: crate::future::Future { type Output = <F as crate::future::Future>::Output; }
impl crate::hash::Hash for crate::panic::Location<'_> {}
impl<'a> Copy for crate::panic::Location<'a> {}
impl Send for crate::panic::Location<'_> {}
impl Sync for crate::panic::Location<'_> {}
#[const_impl] impl<T> crate::ops::Deref for crate::panic::AssertUnwindSafe<T> { type Target = T; }
#[const_impl] impl<T> crate::ops::DerefMut for crate::panic::AssertUnwindSafe<T> {}
impl<R, F> FnOnce<()> for crate::panic::AssertUnwindSafe<F> where F: FnOnce() -> R { type Output = R; }
pub auto trait RefUnwindSafe {
}
impl<T> crate::panic::RefUnwindSafe for crate::panic::AssertUnwindSafe<T> {}
pub auto trait UnwindSafe {
}
impl<T> !crate::panic::UnwindSafe for &mut T where T: ?Sized {}
impl<T> crate::panic::UnwindSafe for *const T where T: crate::panic::RefUnwindSafe + ?Sized {}
impl<T> crate::panic::UnwindSafe for *mut T where T: crate::panic::RefUnwindSafe + ?Sized {}
impl<T> crate::panic::UnwindSafe for &T where T: crate::panic::RefUnwindSafe + ?Sized {}
impl<T> crate::panic::UnwindSafe for crate::panic::AssertUnwindSafe<T> {}
#[declared] #[variances = "+"] pub struct Location<'a> { _0: () }
#[declared] #[variances = "+"] pub struct PanicHookInfo<'a> { _0: () }
pub struct AssertUnwindSafe<T>(pub T);
#[unstable] pub struct BacktraceStyle {}
#[unstable] pub fn abort_unwind();
#[unstable] pub fn always_abort();
#[unstable] pub fn get_backtrace_style();
#[unstable] pub fn set_backtrace_style();
#[unstable] pub fn update_hook();
