// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<T> crate::future::Ready<T> {
    pub fn into_inner(self) -> T;
}
impl<T> crate::panic::RefUnwindSafe for crate::future::Pending<T> {}
impl<T> Send for crate::future::Pending<T> {}
impl<T> Sync for crate::future::Pending<T> {}
impl<T> Unpin for crate::future::Pending<T> {}
impl<T> crate::panic::UnwindSafe for crate::future::Pending<T> {}
impl<F> crate::panic::RefUnwindSafe for crate::future::PollFn<F> where F: crate::panic::RefUnwindSafe {}
impl<F> Send for crate::future::PollFn<F> where F: Send {}
impl<F> Sync for crate::future::PollFn<F> where F: Sync {}
impl<F> crate::panic::UnwindSafe for crate::future::PollFn<F> where F: crate::panic::UnwindSafe {}
impl<T> crate::panic::RefUnwindSafe for crate::future::Ready<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for crate::future::Ready<T> where T: Send {}
impl<T> Sync for crate::future::Ready<T> where T: Sync {}
impl<T> crate::panic::UnwindSafe for crate::future::Ready<T> where T: crate::panic::UnwindSafe {}
pub fn pending<T>() -> crate::future::Pending<T>;
pub fn poll_fn<T, F>(_: F) -> crate::future::PollFn<F> where F: FnMut(&mut crate::task::Context<'_>) -> crate::task::Poll<T>;
pub fn ready<T>(_: T) -> crate::future::Ready<T>;
impl<T> Clone for crate::future::Pending<T> {}
impl<T> Clone for crate::future::Ready<T> where T: Clone {}
impl<F> crate::fmt::Debug for crate::future::PollFn<F> {}
impl<T> crate::fmt::Debug for crate::future::Pending<T> {}
impl<T> crate::fmt::Debug for crate::future::Ready<T> where T: crate::fmt::Debug {}
pub trait Future {
    type Output;
    fn poll(self: crate::pin::Pin<&mut Self>, _: &mut crate::task::Context<'_>) -> crate::task::Poll<Self::Output>;
}
impl<F> crate::future::Future for &mut F where F: crate::future::Future + Unpin + ?Sized { type Output = <F as crate::future::Future>::Output; }
impl<T> crate::future::Future for crate::future::Pending<T> { type Output = T; }
impl<T> crate::future::Future for crate::future::Ready<T> { type Output = T; }
impl<T, F> crate::future::Future for crate::future::PollFn<F> where F: FnMut(&mut crate::task::Context<'_>) -> crate::task::Poll<T> { type Output = T; }
pub trait IntoFuture {
    type Output;
    type IntoFuture: crate::future::Future<Output = Self::Output>;
    fn into_future(self) -> Self::IntoFuture;
}
impl<F> crate::future::IntoFuture for F where F: crate::future::Future { type Output = <F as crate::future::Future>::Output; type IntoFuture = F; }
impl<F> Unpin for crate::future::PollFn<F> where F: Unpin {}
impl<T> Unpin for crate::future::Ready<T> {}
#[declared] #[variances = "+"] pub struct Pending<T> { _0: () }
#[declared] #[variances = "+"] pub struct PollFn<F> { _0: F }
#[declared] #[variances = "+"] pub struct Ready<T> { _0: T }
#[unstable] macro_rules! r#join {}
#[unstable] pub trait AsyncDrop {}
#[unstable] pub fn async_drop_in_place();
