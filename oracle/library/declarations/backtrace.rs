// Written by scripts/census from Rust 1.95.0. Do not edit.
impl crate::backtrace::Backtrace {
    pub fn capture() -> crate::backtrace::Backtrace;
    pub fn force_capture() -> crate::backtrace::Backtrace;
    pub const fn disabled() -> crate::backtrace::Backtrace;
    pub fn status(&self) -> crate::backtrace::BacktraceStatus;
}
impl<'a> crate::backtrace::Backtrace {
    #[unstable] pub fn frames(self);
}
impl crate::panic::RefUnwindSafe for crate::backtrace::Backtrace {}
impl Send for crate::backtrace::Backtrace {}
impl Sync for crate::backtrace::Backtrace {}
impl Unpin for crate::backtrace::Backtrace {}
impl crate::panic::UnwindSafe for crate::backtrace::Backtrace {}
impl crate::panic::RefUnwindSafe for crate::backtrace::BacktraceStatus {}
impl Send for crate::backtrace::BacktraceStatus {}
impl Sync for crate::backtrace::BacktraceStatus {}
impl Unpin for crate::backtrace::BacktraceStatus {}
impl crate::panic::UnwindSafe for crate::backtrace::BacktraceStatus {}
impl crate::fmt::Debug for crate::backtrace::Backtrace {}
impl crate::fmt::Display for crate::backtrace::Backtrace {}
impl crate::marker::StructuralPartialEq for crate::backtrace::BacktraceStatus {}
#[declared] pub struct Backtrace { _0: crate::opaque::Owner<()>, _1: crate::cell::UnsafeCell<()> }
#[derive(Debug, Eq, PartialEq)] #[non_exhaustive] pub enum BacktraceStatus {
    Unsupported,
    Disabled,
    Captured,
}
#[unstable] pub struct BacktraceFrame {}
