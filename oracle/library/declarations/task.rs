// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<'a> crate::task::Context<'a> {
    pub const fn from_waker(_: &'a crate::task::Waker) -> crate::task::Context<'a>;
    pub const fn waker(&self) -> &'a crate::task::Waker;
    #[unstable] pub fn local_waker(self);
    #[unstable] pub fn ext(self);
}
impl<T> crate::task::Poll<T> {
    pub fn map<U, F>(self, _: F) -> crate::task::Poll<U> where F: FnOnce(T) -> U;
    pub const fn is_ready(&self) -> bool;
    pub const fn is_pending(&self) -> bool;
}
impl<T, E> crate::task::Poll<crate::result::Result<T, E>> {
    pub fn map_ok<U, F>(self, _: F) -> crate::task::Poll<crate::result::Result<U, E>> where F: FnOnce(T) -> U;
    pub fn map_err<U, F>(self, _: F) -> crate::task::Poll<crate::result::Result<T, U>> where F: FnOnce(E) -> U;
}
impl<T, E> crate::task::Poll<Option<crate::result::Result<T, E>>> {
    pub fn map_ok<U, F>(self, _: F) -> crate::task::Poll<Option<crate::result::Result<U, E>>> where F: FnOnce(T) -> U;
    pub fn map_err<U, F>(self, _: F) -> crate::task::Poll<Option<crate::result::Result<T, U>>> where F: FnOnce(E) -> U;
}
impl crate::task::RawWaker {
    pub const fn new(_: *const(), _: &'static crate::task::RawWakerVTable) -> crate::task::RawWaker;
}
impl crate::task::RawWakerVTable {
    pub const fn new(_: unsafe fn(*const()) -> crate::task::RawWaker, _: unsafe fn(*const()), _: unsafe fn(*const()), _: unsafe fn(*const())) -> crate::task::RawWakerVTable;
}
impl crate::task::Waker {
    pub fn wake(self);
    pub fn wake_by_ref(&self);
    pub fn will_wake(&self, _: &crate::task::Waker) -> bool;
    pub const unsafe fn new(_: *const(), _: &'static crate::task::RawWakerVTable) -> crate::task::Waker;
    pub const unsafe fn from_raw(_: crate::task::RawWaker) -> crate::task::Waker;
    pub const fn noop() -> &'static crate::task::Waker;
    pub fn data(&self) -> *const();
    pub fn vtable(&self) -> &'static crate::task::RawWakerVTable;
    #[unstable] pub fn from_fn_ptr();
}
impl<'a> crate::panic::RefUnwindSafe for crate::task::Context<'a> {}
impl<'a> !Send for crate::task::Context<'a> {}
impl<'a> !Sync for crate::task::Context<'a> {}
impl<'a> Unpin for crate::task::Context<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::task::Context<'a> {}
impl<T> crate::panic::RefUnwindSafe for crate::task::Poll<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for crate::task::Poll<T> where T: Send {}
impl<T> Sync for crate::task::Poll<T> where T: Sync {}
impl<T> Unpin for crate::task::Poll<T> where T: Unpin {}
impl<T> crate::panic::UnwindSafe for crate::task::Poll<T> where T: crate::panic::UnwindSafe {}
impl crate::panic::RefUnwindSafe for crate::task::RawWaker {}
impl !Send for crate::task::RawWaker {}
impl !Sync for crate::task::RawWaker {}
impl Unpin for crate::task::RawWaker {}
impl crate::panic::UnwindSafe for crate::task::RawWaker {}
impl crate::panic::RefUnwindSafe for crate::task::RawWakerVTable {}
impl Send for crate::task::RawWakerVTable {}
impl Sync for crate::task::RawWakerVTable {}
impl Unpin for crate::task::RawWakerVTable {}
impl crate::panic::UnwindSafe for crate::task::RawWakerVTable {}
impl crate::panic::RefUnwindSafe for crate::task::Waker {}
impl crate::panic::UnwindSafe for crate::task::Waker {}
impl Clone for crate::task::RawWakerVTable {}
impl Clone for crate::task::Waker {}
impl PartialEq for crate::task::RawWaker {}
impl PartialEq for crate::task::RawWakerVTable {}
impl AsRef<crate::task::LocalWaker> for crate::task::Waker {}
#[const_impl] impl<T> From<T> for crate::task::Poll<T> {}
impl<W> From<crate::rc::Rc<W>> for crate::task::RawWaker where W: crate::task::LocalWake + 'static {}
impl<W> From<crate::sync::Arc<W>> for crate::task::RawWaker where W: crate::task::Wake + Send + Sync + 'static {}
impl<W> From<crate::sync::Arc<W>> for crate::task::Waker where W: crate::task::Wake + Send + Sync + 'static {}
impl crate::fmt::Debug for crate::task::Context<'_> {}
impl crate::fmt::Debug for crate::task::RawWaker {}
impl crate::fmt::Debug for crate::task::RawWakerVTable {}
impl crate::fmt::Debug for crate::task::Waker {}
impl Copy for crate::task::RawWakerVTable {}
impl Send for crate::task::Waker {}
impl crate::marker::StructuralPartialEq for crate::task::RawWaker {}
impl crate::marker::StructuralPartialEq for crate::task::RawWakerVTable {}
impl<T> crate::marker::StructuralPartialEq for crate::task::Poll<T> {}
impl Sync for crate::task::Waker {}
impl Unpin for crate::task::Waker {}
#[declared] impl crate::ops::Drop for crate::task::Waker {}
impl<T, E, F> crate::ops::FromResidual<crate::result::Result<crate::convert::Infallible, E>> for crate::task::Poll<Option<crate::result::Result<T, F>>> where F: From<E> {}
impl<T, E, F> crate::ops::FromResidual<crate::result::Result<crate::convert::Infallible, E>> for crate::task::Poll<crate::result::Result<T, F>> where F: From<E> {}
impl<T, E> crate::ops::Try for crate::task::Poll<Option<crate::result::Result<T, E>>> { type Output = crate::task::Poll<Option<T>>; type Residual = crate::result::Result<crate::convert::Infallible, E>; }
impl<T, E> crate::ops::Try for crate::task::Poll<crate::result::Result<T, E>> { type Output = crate::task::Poll<T>; type Residual = crate::result::Result<crate::convert::Infallible, E>; }
pub trait Wake {
    fn wake(self: crate::sync::Arc<Self>);
    #[provided] fn wake_by_ref(self: &crate::sync::Arc<Self>);
}
#[unstable] pub trait LocalWake {
    #[unstable] fn wake(self) where Self: Sized;
    #[provided] #[unstable] fn wake_by_ref(self) where Self: Sized;
}
#[declared] #[variances = "o"] pub struct Context<'a> { _0: () }
#[declared] pub struct RawWaker { _0: () }
#[declared] pub struct RawWakerVTable { _0: () }
#[declared] pub struct Waker { _0: crate::opaque::Owner<()> }
#[derive(Clone, Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd)] pub enum Poll<T> {
    Ready(T),
    Pending,
}
#[unstable] pub struct LocalWaker<> {}
#[unmodelled] macro_rules! r#ready {}
#[unstable] pub struct ContextBuilder {}
#[unstable] pub fn local_waker_fn();
#[unstable] pub fn waker_fn();
