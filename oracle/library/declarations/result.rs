// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<T, E> crate::result::Result<T, E> {
    pub const fn is_ok(&self) -> bool;
    #[const_unstable] pub fn is_ok_and<F>(self, _: F) -> bool where F: FnOnce(T) -> bool;
    pub const fn is_err(&self) -> bool;
    #[const_unstable] pub fn is_err_and<F>(self, _: F) -> bool where F: FnOnce(E) -> bool;
    #[const_unstable] pub fn ok(self) -> Option<T>;
    #[const_unstable] pub fn err(self) -> Option<E>;
    pub const fn as_ref(&self) -> crate::result::Result<&T, &E>;
    pub const fn as_mut(&mut self) -> crate::result::Result<&mut T, &mut E>;
    #[const_unstable] pub fn map<U, F>(self, _: F) -> crate::result::Result<U, E> where F: FnOnce(T) -> U;
    #[const_unstable] pub fn map_or<U, F>(self, _: U, _: F) -> U where F: FnOnce(T) -> U;
    #[const_unstable] pub fn map_or_else<U, D, F>(self, _: D, _: F) -> U where D: FnOnce(E) -> U, F: FnOnce(T) -> U;
    #[unstable] pub fn map_or_default(self);
    #[const_unstable] pub fn map_err<F, O>(self, _: O) -> crate::result::Result<T, F> where O: FnOnce(E) -> F;
    #[const_unstable] pub fn inspect<F>(self, _: F) -> crate::result::Result<T, E> where F: FnOnce(&T);
    #[const_unstable] pub fn inspect_err<F>(self, _: F) -> crate::result::Result<T, E> where F: FnOnce(&E);
    #[const_unstable] pub fn as_deref(&self) -> crate::result::Result<&<T as crate::ops::Deref>::Target, &E> where T: crate::ops::Deref;
    #[const_unstable] pub fn as_deref_mut(&mut self) -> crate::result::Result<&mut<T as crate::ops::Deref>::Target, &mut E> where T: crate::ops::DerefMut;
    #[const_unstable] pub fn iter(&self) -> crate::result::Iter<'_, T>;
    #[const_unstable] pub fn iter_mut(&mut self) -> crate::result::IterMut<'_, T>;
    pub fn expect(self, _: &str) -> T where E: crate::fmt::Debug;
    pub fn unwrap(self) -> T where E: crate::fmt::Debug;
    #[const_unstable] pub fn unwrap_or_default(self) -> T where T: Default;
    pub fn expect_err(self, _: &str) -> E where T: crate::fmt::Debug;
    pub fn unwrap_err(self) -> E where T: crate::fmt::Debug;
    #[unstable] pub fn into_ok(self);
    #[unstable] pub fn into_err(self);
    #[const_unstable] pub fn and<U>(self, _: crate::result::Result<U, E>) -> crate::result::Result<U, E>;
    #[const_unstable] pub fn and_then<U, F>(self, _: F) -> crate::result::Result<U, E> where F: FnOnce(T) -> crate::result::Result<U, E>;
    #[const_unstable] pub fn or<F>(self, _: crate::result::Result<T, F>) -> crate::result::Result<T, F>;
    #[const_unstable] pub fn or_else<F, O>(self, _: O) -> crate::result::Result<T, F> where O: FnOnce(E) -> crate::result::Result<T, F>;
    #[const_unstable] pub fn unwrap_or(self, _: T) -> T;
    #[const_unstable] pub fn unwrap_or_else<F>(self, _: F) -> T where F: FnOnce(E) -> T;
    #[const_unstable] pub unsafe fn unwrap_unchecked(self) -> T;
    pub unsafe fn unwrap_err_unchecked(self) -> E;
}
impl<T, E> crate::result::Result<&T, E> {
    pub const fn copied(self) -> crate::result::Result<T, E> where T: Copy;
    pub fn cloned(self) -> crate::result::Result<T, E> where T: Clone;
}
impl<T, E> crate::result::Result<&mut T, E> {
    pub const fn copied(self) -> crate::result::Result<T, E> where T: Copy;
    pub fn cloned(self) -> crate::result::Result<T, E> where T: Clone;
}
impl<T, E> crate::result::Result<Option<T>, E> {
    pub const fn transpose(self) -> Option<crate::result::Result<T, E>>;
}
impl<T, E> crate::result::Result<crate::result::Result<T, E>, E> {
    pub const fn flatten(self) -> crate::result::Result<T, E>;
}
impl<T> crate::panic::RefUnwindSafe for crate::result::IntoIter<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for crate::result::IntoIter<T> where T: Send {}
impl<T> Sync for crate::result::IntoIter<T> where T: Sync {}
impl<T> Unpin for crate::result::IntoIter<T> where T: Unpin {}
impl<T> crate::panic::UnwindSafe for crate::result::IntoIter<T> where T: crate::panic::UnwindSafe {}
impl<'a, T> crate::panic::RefUnwindSafe for crate::result::Iter<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> Send for crate::result::Iter<'a, T> where T: Sync {}
impl<'a, T> Sync for crate::result::Iter<'a, T> where T: Sync {}
impl<'a, T> Unpin for crate::result::Iter<'a, T> {}
impl<'a, T> crate::panic::UnwindSafe for crate::result::Iter<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> crate::panic::RefUnwindSafe for crate::result::IterMut<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> Send for crate::result::IterMut<'a, T> where T: Send {}
impl<'a, T> Sync for crate::result::IterMut<'a, T> where T: Sync {}
impl<'a, T> Unpin for crate::result::IterMut<'a, T> {}
impl<'a, T> !crate::panic::UnwindSafe for crate::result::IterMut<'a, T> {}
impl<T, E> crate::panic::RefUnwindSafe for crate::result::Result<T, E> where T: crate::panic::RefUnwindSafe, E: crate::panic::RefUnwindSafe {}
impl<T, E> Send for crate::result::Result<T, E> where T: Send, E: Send {}
impl<T, E> Sync for crate::result::Result<T, E> where T: Sync, E: Sync {}
impl<T, E> Unpin for crate::result::Result<T, E> where T: Unpin, E: Unpin {}
impl<T, E> crate::panic::UnwindSafe for crate::result::Result<T, E> where T: crate::panic::UnwindSafe, E: crate::panic::UnwindSafe {}
impl<T, E> crate::cell::CloneFromCell for crate::result::Result<T, E> where T: crate::cell::CloneFromCell, E: crate::cell::CloneFromCell {}
impl<T> Clone for crate::result::IntoIter<T> where T: Clone {}
impl<T> Clone for crate::result::Iter<'_, T> {}
impl<T, E> Clone for crate::result::Result<T, E> where T: Clone, E: Clone {}
impl<'a, T> crate::fmt::Debug for crate::result::Iter<'a, T> where T: crate::fmt::Debug + 'a {}
impl<'a, T> crate::fmt::Debug for crate::result::IterMut<'a, T> where T: crate::fmt::Debug + 'a {}
impl<T> crate::fmt::Debug for crate::result::IntoIter<T> where T: crate::fmt::Debug {}
impl<'a, T> crate::iter::DoubleEndedIterator for crate::result::Iter<'a, T> {}
impl<'a, T> crate::iter::DoubleEndedIterator for crate::result::IterMut<'a, T> {}
impl<T> crate::iter::DoubleEndedIterator for crate::result::IntoIter<T> {}
impl<T> crate::iter::ExactSizeIterator for crate::result::IntoIter<T> {}
impl<T> crate::iter::ExactSizeIterator for crate::result::Iter<'_, T> {}
impl<T> crate::iter::ExactSizeIterator for crate::result::IterMut<'_, T> {}
impl<A, E, V> crate::iter::FromIterator<crate::result::Result<A, E>> for crate::result::Result<V, E> where V: crate::iter::FromIterator<A> {}
impl<T> crate::iter::FusedIterator for crate::result::IntoIter<T> {}
impl<T> crate::iter::FusedIterator for crate::result::Iter<'_, T> {}
impl<T> crate::iter::FusedIterator for crate::result::IterMut<'_, T> {}
impl<'a, T, E> IntoIterator for &'a crate::result::Result<T, E> { type Item = &'a T; type IntoIter = crate::result::Iter<'a, T>; }
impl<'a, T, E> IntoIterator for &'a mut crate::result::Result<T, E> { type Item = &'a mut T; type IntoIter = crate::result::IterMut<'a, T>; }
impl<T, E> IntoIterator for crate::result::Result<T, E> { type Item = T; type IntoIter = crate::result::IntoIter<T>; }
impl<'a, T> Iterator for crate::result::Iter<'a, T> { type Item = &'a T; fn size_hint(); }
impl<'a, T> Iterator for crate::result::IterMut<'a, T> { type Item = &'a mut T; fn size_hint(); }
impl<T> Iterator for crate::result::IntoIter<T> { type Item = T; fn size_hint(); }
impl<T, U, E> crate::iter::Product<crate::result::Result<U, E>> for crate::result::Result<T, E> where T: crate::iter::Product<U> {}
impl<T, U, E> crate::iter::Sum<crate::result::Result<U, E>> for crate::result::Result<T, E> where T: crate::iter::Sum<U> {}
impl<T, E> crate::marker::StructuralPartialEq for crate::result::Result<T, E> {}
impl<T, E, F> crate::ops::FromResidual<crate::result::Result<crate::convert::Infallible, E>> for crate::result::Result<T, F> where F: From<E> {}
impl<T, E, F> crate::ops::FromResidual<crate::ops::Yeet<E>> for crate::result::Result<T, F> where F: From<E> {}
impl<T, E> crate::ops::Try for crate::result::Result<T, E> { type Output = T; type Residual = crate::result::Result<crate::convert::Infallible, E>; }
impl<T: crate::process::Termination, E: crate::fmt::Debug> crate::process::Termination for crate::result::Result<T, E> {}
#[declared] #[variances = "+"] pub struct IntoIter<T> { _0: T }
#[declared] #[variances = "++"] pub struct Iter<'a, T> where T: 'a { _0: () }
#[declared] #[variances = "+o"] pub struct IterMut<'a, T> where T: 'a { _0: () }
#[derive(Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd)] pub enum Result<T, E> {
    Ok(T),
    Err(E),
}
