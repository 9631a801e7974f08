// Written by scripts/census from Rust 1.95.0. Do not edit.
impl crate::thread::Builder {
    pub fn new() -> crate::thread::Builder;
    pub fn name(self, _: String) -> crate::thread::Builder;
    pub fn stack_size(self, _: usize) -> crate::thread::Builder;
    #[unstable] pub fn no_hooks(self);
    pub fn spawn<F, T>(self, _: F) -> crate::io::Result<crate::thread::JoinHandle<T>> where F: FnOnce() -> T + Send + 'static, T: Send + 'static;
    pub unsafe fn spawn_unchecked<F, T>(self, _: F) -> crate::io::Result<crate::thread::JoinHandle<T>> where F: FnOnce() -> T + Send, T: Send;
}
impl crate::thread::Builder {
    pub fn spawn_scoped<'scope, 'env, F, T>(self, _: &'scope crate::thread::Scope<'scope, 'env>, _: F) -> crate::io::Result<crate::thread::ScopedJoinHandle<'scope, T>> where F: FnOnce() -> T + Send + 'scope, T: Send + 'scope;
}
impl<T> crate::thread::JoinHandle<T> {
    pub fn thread(&self) -> &crate::thread::Thread;
    pub fn join(self) -> crate::thread::Result<T>;
    pub fn is_finished(&self) -> bool;
}
impl<T: 'static> crate::thread::LocalKey<T> {
    pub fn with<F, R>(&'static self, _: F) -> R where F: FnOnce(&T) -> R;
    pub fn try_with<F, R>(&'static self, _: F) -> crate::result::Result<R, crate::thread::AccessError> where F: FnOnce(&T) -> R;
}
impl<T: 'static> crate::thread::LocalKey<crate::cell::Cell<T>> {
    pub fn set(&'static self, _: T);
    pub fn get(&'static self) -> T where T: Copy;
    pub fn take(&'static self) -> T where T: Default;
    pub fn replace(&'static self, _: T) -> T;
    #[unstable] pub fn update(self);
}
impl<T: 'static> crate::thread::LocalKey<crate::cell::RefCell<T>> {
    pub fn with_borrow<F, R>(&'static self, _: F) -> R where F: FnOnce(&T) -> R;
    pub fn with_borrow_mut<F, R>(&'static self, _: F) -> R where F: FnOnce(&mut T) -> R;
    pub fn set(&'static self, _: T);
    pub fn take(&'static self) -> T where T: Default;
    pub fn replace(&'static self, _: T) -> T;
}
impl<'scope, 'env> crate::thread::Scope<'scope, 'env> {
    pub fn spawn<F, T>(&'scope self, _: F) -> crate::thread::ScopedJoinHandle<'scope, T> where F: FnOnce() -> T + Send + 'scope, T: Send + 'scope;
}
impl<'scope, T> crate::thread::ScopedJoinHandle<'scope, T> {
    pub fn thread(&self) -> &crate::thread::Thread;
    pub fn join(self) -> crate::thread::Result<T>;
    pub fn is_finished(&self) -> bool;
}
impl crate::thread::Thread {
    pub fn unpark(&self);
    pub fn id(&self) -> crate::thread::ThreadId;
    pub fn name(&self) -> Option<&str>;
    #[unstable] pub fn into_raw(self);
    #[unstable] pub fn from_raw();
}
impl crate::thread::ThreadId {
    #[unstable] pub fn as_u64(self);
}
impl crate::panic::RefUnwindSafe for crate::thread::AccessError {}
impl Send for crate::thread::AccessError {}
impl Sync for crate::thread::AccessError {}
impl Unpin for crate::thread::AccessError {}
impl crate::panic::UnwindSafe for crate::thread::AccessError {}
impl crate::panic::RefUnwindSafe for crate::thread::Builder {}
impl Send for crate::thread::Builder {}
impl Sync for crate::thread::Builder {}
impl Unpin for crate::thread::Builder {}
impl crate::panic::UnwindSafe for crate::thread::Builder {}
impl<T> !crate::panic::RefUnwindSafe for crate::thread::JoinHandle<T> {}
impl<T> Unpin for crate::thread::JoinHandle<T> {}
impl<T> !crate::panic::UnwindSafe for crate::thread::JoinHandle<T> {}
impl<T> crate::panic::RefUnwindSafe for crate::thread::LocalKey<T> {}
impl<T> Send for crate::thread::LocalKey<T> {}
impl<T> Sync for crate::thread::LocalKey<T> {}
impl<T> Unpin for crate::thread::LocalKey<T> {}
impl<T> crate::panic::UnwindSafe for crate::thread::LocalKey<T> {}
pub type Result<T> = crate::result::Result<T, Box<dyn crate::any::Any + Send + 'static>>;
impl<'scope, 'env> crate::panic::RefUnwindSafe for crate::thread::Scope<'scope, 'env> {}
impl<'scope, 'env> Send for crate::thread::Scope<'scope, 'env> {}
impl<'scope, 'env> Sync for crate::thread::Scope<'scope, 'env> {}
impl<'scope, 'env> Unpin for crate::thread::Scope<'scope, 'env> {}
impl<'scope, 'env> !crate::panic::UnwindSafe for crate::thread::Scope<'scope, 'env> {}
impl<'scope, T> !crate::panic::RefUnwindSafe for crate::thread::ScopedJoinHandle<'scope, T> {}
impl<'scope, T> Send for crate::thread::ScopedJoinHandle<'scope, T> where T: Send {}
impl<'scope, T> Sync for crate::thread::ScopedJoinHandle<'scope, T> where T: Send {}
impl<'scope, T> Unpin for crate::thread::ScopedJoinHandle<'scope, T> {}
impl<'scope, T> !crate::panic::UnwindSafe for crate::thread::ScopedJoinHandle<'scope, T> {}
impl crate::panic::RefUnwindSafe for crate::thread::Thread {}
impl Send for crate::thread::Thread {}
impl Sync for crate::thread::Thread {}
impl Unpin for crate::thread::Thread {}
impl crate::panic::UnwindSafe for crate::thread::Thread {}
impl crate::panic::RefUnwindSafe for crate::thread::ThreadId {}
impl Send for crate::thread::ThreadId {}
impl Sync for crate::thread::ThreadId {}
impl Unpin for crate::thread::ThreadId {}
impl crate::panic::UnwindSafe for crate::thread::ThreadId {}
pub fn available_parallelism() -> crate::io::Result<crate::num::NonZero<usize>>;
pub fn current() -> crate::thread::Thread;
pub fn panicking() -> bool;
pub fn park();
pub fn park_timeout(_: crate::time::Duration);
pub fn park_timeout_ms(_: u32);
pub fn scope<'env, F, T>(_: F) -> T where F: for<'scope> FnOnce(&'scope crate::thread::Scope<'scope, 'env>) -> T;
pub fn sleep(_: crate::time::Duration);
pub fn sleep_ms(_: u32);
pub fn spawn<F, T>(_: F) -> crate::thread::JoinHandle<T> where F: FnOnce() -> T + Send + 'static, T: Send + 'static;
pub fn yield_now();
impl Clone for crate::thread::Thread {}
impl Clone for crate::thread::ThreadId {}
impl Eq for crate::thread::ThreadId {}
impl PartialEq for crate::thread::ThreadId {}
impl crate::error::Error for crate::thread::AccessError { fn source(); fn description(); fn cause(); }
impl crate::fmt::Debug for crate::thread::AccessError {}
impl crate::fmt::Debug for crate::thread::Builder {}
impl crate::fmt::Debug for crate::thread::Scope<'_, '_> {}
impl crate::fmt::Debug for crate::thread::Thread {}
impl crate::fmt::Debug for crate::thread::ThreadId {}
impl<'scope, T> crate::fmt::Debug for crate::thread::ScopedJoinHandle<'scope, T> {}
impl<T> crate::fmt::Debug for crate::thread::JoinHandle<T> {}
impl<T: 'static> crate::fmt::Debug for crate::thread::LocalKey<T> {}
impl crate::fmt::Display for crate::thread::AccessError {}
impl crate::hash::Hash for crate::thread::ThreadId {}
impl Copy for crate::thread::ThreadId {}
impl<T> Send for crate::thread::JoinHandle<T> {}
impl crate::marker::StructuralPartialEq for crate::thread::AccessError {}
impl crate::marker::StructuralPartialEq for crate::thread::ThreadId {}
impl<T> Sync for crate::thread::JoinHandle<T> {}
impl<T> crate::os::unix::thread::JoinHandleExt for crate::thread::JoinHandle<T> {}
#[declared] pub struct Builder { _0: crate::opaque::Owner<()> }
#[declared] #[variances = "o"] pub struct JoinHandle<T> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<*const T> }
#[declared] #[variances = "o"] pub struct LocalKey<T: 'static> { _0: T }
#[declared] #[variances = "oo"] pub struct Scope<'scope, 'env: 'scope> { _0: crate::opaque::Owner<()> }
#[declared] #[variances = "+o"] pub struct ScopedJoinHandle<'scope, T> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<&'scope ()>, _2: crate::opaque::Borrower<*const T> }
#[declared] pub struct Thread { _0: crate::opaque::Owner<()> }
#[declared] pub struct ThreadId { _0: () }
#[derive(Clone, Copy, Eq, PartialEq)] #[non_exhaustive] pub struct AccessError;
#[unstable] pub fn add_spawn_hook();
#[unstable] pub fn current_id();
#[unstable] pub fn sleep_until();
