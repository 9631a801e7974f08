// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<Ptr> crate::pin::Pin<Ptr> where Ptr: crate::ops::Deref, <Ptr as crate::ops::Deref>::Target: Unpin {
    pub const fn new(_: Ptr) -> crate::pin::Pin<Ptr>;
    pub const fn into_inner(_: crate::pin::Pin<Ptr>) -> Ptr;
}
impl<Ptr> crate::pin::Pin<Ptr> where Ptr: crate::ops::Deref {
    pub const unsafe fn new_unchecked(_: Ptr) -> crate::pin::Pin<Ptr>;
    #[const_unstable] pub fn as_ref(&self) -> crate::pin::Pin<&<Ptr as crate::ops::Deref>::Target> where Ptr: crate::ops::Deref;
}
impl<Ptr> crate::pin::Pin<Ptr> where Ptr: crate::ops::DerefMut {
    #[const_unstable] pub fn as_mut(&mut self) -> crate::pin::Pin<&mut<Ptr as crate::ops::Deref>::Target> where Ptr: crate::ops::DerefMut;
    #[const_unstable] pub fn as_deref_mut(self: crate::pin::Pin<&mut crate::pin::Pin<Ptr>>) -> crate::pin::Pin<&mut<Ptr as crate::ops::Deref>::Target> where Ptr: crate::ops::DerefMut;
    pub fn set(&mut self, _: <Ptr as crate::ops::Deref>::Target) where<Ptr as crate::ops::Deref>::Target: Sized;
}
impl<Ptr> crate::pin::Pin<Ptr> where Ptr: crate::ops::Deref {
    pub const unsafe fn into_inner_unchecked(_: crate::pin::Pin<Ptr>) -> Ptr;
}
impl<'a, T> crate::pin::Pin<&'a T> where T: ?Sized {
    pub unsafe fn map_unchecked<U, F>(self, _: F) -> crate::pin::Pin<&'a U> where F: FnOnce(&T) -> &U, U: ?Sized;
    pub const fn get_ref(self) -> &'a T;
}
impl<'a, T> crate::pin::Pin<&'a mut T> where T: ?Sized {
    pub const fn into_ref(self) -> crate::pin::Pin<&'a T>;
    pub const fn get_mut(self) -> &'a mut T where T: Unpin;
    pub const unsafe fn get_unchecked_mut(self) -> &'a mut T;
    pub unsafe fn map_unchecked_mut<U, F>(self, _: F) -> crate::pin::Pin<&'a mut U> where F: FnOnce(&mut T) -> &mut U, U: ?Sized;
}
impl<T> crate::pin::Pin<&'static T> where T: ?Sized {
    pub const fn static_ref(_: &'static T) -> crate::pin::Pin<&'static T>;
}
impl<T> crate::pin::Pin<&'static mut T> where T: ?Sized {
    pub const fn static_mut(_: &'static mut T) -> crate::pin::Pin<&'static mut T>;
}
impl<Ptr> crate::panic::RefUnwindSafe for crate::pin::Pin<Ptr> where Ptr: crate::panic::RefUnwindSafe {}
impl<Ptr> Send for crate::pin::Pin<Ptr> where Ptr: Send {}
impl<Ptr> Sync for crate::pin::Pin<Ptr> where Ptr: Sync {}
impl<Ptr> Unpin for crate::pin::Pin<Ptr> where Ptr: Unpin {}
impl<Ptr> crate::panic::UnwindSafe for crate::pin::Pin<Ptr> where Ptr: crate::panic::UnwindSafe {}
impl<Ptr> Clone for crate::pin::Pin<Ptr> where Ptr: Clone {}
impl<Ptr> Eq for crate::pin::Pin<Ptr> where Ptr: crate::ops::Deref, <Ptr as crate::ops::Deref>::Target: Eq {}
impl<Ptr> Ord for crate::pin::Pin<Ptr> where Ptr: crate::ops::Deref, <Ptr as crate::ops::Deref>::Target: Ord {}
impl<Ptr, Q> PartialEq<crate::pin::Pin<Q>> for crate::pin::Pin<Ptr> where Ptr: crate::ops::Deref, Q: crate::ops::Deref, <Ptr as crate::ops::Deref>::Target: PartialEq<<Q as crate::ops::Deref>::Target> {}
impl<Ptr, Q> PartialOrd<crate::pin::Pin<Q>> for crate::pin::Pin<Ptr> where Ptr: crate::ops::Deref, Q: crate::ops::Deref, <Ptr as crate::ops::Deref>::Target: PartialOrd<<Q as crate::ops::Deref>::Target> {}
impl<T> From<Box<T>> for crate::pin::Pin<Box<T>> where T: ?Sized {}
impl<T> Default for crate::pin::Pin<Box<T>> where Box<T>: Default, T: ?Sized {}
impl<T> Default for crate::pin::Pin<crate::rc::Rc<T>> where crate::rc::Rc<T>: Default, T: ?Sized {}
impl<T> Default for crate::pin::Pin<crate::sync::Arc<T>> where crate::sync::Arc<T>: Default, T: ?Sized {}
impl<Ptr> crate::fmt::Debug for crate::pin::Pin<Ptr> where Ptr: crate::fmt::Debug {}
impl<Ptr> crate::fmt::Display for crate::pin::Pin<Ptr> where Ptr: crate::fmt::Display {}
impl<Ptr> crate::fmt::Pointer for crate::pin::Pin<Ptr> where Ptr: crate::fmt::Pointer {}
impl<P> crate::future::Future for crate::pin::Pin<P> where P: crate::ops::DerefMut, <P as crate::ops::Deref>::Target: crate::future::Future { type Output = <<P as crate::ops::Deref>::Target as crate::future::Future>::Output; }
impl<Ptr> crate::hash::Hash for crate::pin::Pin<Ptr> where Ptr: crate::ops::Deref, <Ptr as crate::ops::Deref>::Target: crate::hash::Hash {}
impl<Ptr> Copy for crate::pin::Pin<Ptr> where Ptr: Copy {}
#[const_impl] impl<Ptr> crate::ops::Deref for crate::pin::Pin<Ptr> where Ptr: crate::ops::Deref { type Target = <Ptr as crate::ops::Deref>::Target; }
#[declared] #[variances = "+"] pub struct Pin<Ptr> { _0: Ptr }
#[unmodelled] macro_rules! r#pin {}
#[unstable] pub struct UnsafePinned {}
#[unstable] pub trait PinCoerceUnsized {}
