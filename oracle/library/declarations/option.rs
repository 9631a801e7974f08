// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<T> Option<T> {
    pub const fn is_some(&self) -> bool;
    #[const_unstable] pub fn is_some_and(self, _: impl FnOnce(T) -> bool) -> bool;
    pub const fn is_none(&self) -> bool;
    #[const_unstable] pub fn is_none_or(self, _: impl FnOnce(T) -> bool) -> bool;
    pub const fn as_ref(&self) -> Option<&T>;
    pub const fn as_mut(&mut self) -> Option<&mut T>;
    pub const fn as_pin_ref(self: crate::pin::Pin<&Option<T>>) -> Option<crate::pin::Pin<&T>>;
    pub const fn as_pin_mut(self: crate::pin::Pin<&mut Option<T>>) -> Option<crate::pin::Pin<&mut T>>;
    pub const fn as_slice(&self) -> &[T];
    pub const fn as_mut_slice(&mut self) -> &mut [T];
    pub const fn expect(self, _: &str) -> T;
    pub const fn unwrap(self) -> T;
    #[const_unstable] pub fn unwrap_or(self, _: T) -> T;
    #[const_unstable] pub fn unwrap_or_else<F>(self, _: F) -> T where F: FnOnce() -> T;
    #[const_unstable] pub fn unwrap_or_default(self) -> T where T: Default;
    pub const unsafe fn unwrap_unchecked(self) -> T;
    #[const_unstable] pub fn map<U, F>(self, _: F) -> Option<U> where F: FnOnce(T) -> U;
    #[const_unstable] pub fn inspect<F>(self, _: F) -> Option<T> where F: FnOnce(&T);
    #[const_unstable] pub fn map_or<U, F>(self, _: U, _: F) -> U where F: FnOnce(T) -> U;
    #[const_unstable] pub fn map_or_else<U, D, F>(self, _: D, _: F) -> U where D: FnOnce() -> U, F: FnOnce(T) -> U;
    #[unstable] pub fn map_or_default(self);
    #[const_unstable] pub fn ok_or<E>(self, _: E) -> crate::result::Result<T, E>;
    #[const_unstable] pub fn ok_or_else<E, F>(self, _: F) -> crate::result::Result<T, E> where F: FnOnce() -> E;
    #[const_unstable] pub fn as_deref(&self) -> Option<&<T as crate::ops::Deref>::Target> where T: crate::ops::Deref;
    #[const_unstable] pub fn as_deref_mut(&mut self) -> Option<&mut<T as crate::ops::Deref>::Target> where T: crate::ops::DerefMut;
    pub fn iter(&self) -> crate::option::Iter<'_, T>;
    pub fn iter_mut(&mut self) -> crate::option::IterMut<'_, T>;
    #[const_unstable] pub fn and<U>(self, _: Option<U>) -> Option<U>;
    #[const_unstable] pub fn and_then<U, F>(self, _: F) -> Option<U> where F: FnOnce(T) -> Option<U>;
    #[const_unstable] pub fn filter<P>(self, _: P) -> Option<T> where P: FnOnce(&T) -> bool;
    #[const_unstable] pub fn or(self, _: Option<T>) -> Option<T>;
    #[const_unstable] pub fn or_else<F>(self, _: F) -> Option<T> where F: FnOnce() -> Option<T>;
    #[const_unstable] pub fn xor(self, _: Option<T>) -> Option<T>;
    #[const_unstable] pub fn insert(&mut self, _: T) -> &mut T;
    pub fn get_or_insert(&mut self, _: T) -> &mut T;
    #[const_unstable] pub fn get_or_insert_default(&mut self) -> &mut T where T: Default;
    #[const_unstable] pub fn get_or_insert_with<F>(&mut self, _: F) -> &mut T where F: FnOnce() -> T;
    #[unstable] pub fn get_or_try_insert_with(self);
    pub const fn take(&mut self) -> Option<T>;
    #[const_unstable] pub fn take_if<P>(&mut self, _: P) -> Option<T> where P: FnOnce(&mut T) -> bool;
    pub const fn replace(&mut self, _: T) -> Option<T>;
    #[const_unstable] pub fn zip<U>(self, _: Option<U>) -> Option<(T, U)>;
    #[unstable] pub fn zip_with(self);
    #[unstable] pub fn reduce(self);
}
impl<T> Option<T> where T: IntoIterator {
    #[unstable] pub fn into_flat_iter(self);
}
impl<T, U> Option<(T, U)> {
    pub fn unzip(self) -> (Option<T>, Option<U>);
}
impl<T> Option<&T> {
    pub const fn copied(self) -> Option<T> where T: Copy;
    pub fn cloned(self) -> Option<T> where T: Clone;
}
impl<T> Option<&mut T> {
    pub const fn copied(self) -> Option<T> where T: Copy;
    pub fn cloned(self) -> Option<T> where T: Clone;
}
impl<T, E> Option<crate::result::Result<T, E>> {
    pub const fn transpose(self) -> crate::result::Result<Option<T>, E>;
}
impl<T> Option<Option<T>> {
    pub const fn flatten(self) -> Option<T>;
}
impl<'a, T> Option<&'a Option<T>> {
    #[unstable] pub fn flatten_ref(self);
}
impl<'a, T> Option<&'a mut Option<T>> {
    #[unstable] pub fn flatten_ref(self);
    #[unstable] pub fn flatten_mut(self);
}
impl<A> crate::panic::RefUnwindSafe for crate::option::IntoIter<A> where A: crate::panic::RefUnwindSafe {}
impl<A> Send for crate::option::IntoIter<A> where A: Send {}
impl<A> Sync for crate::option::IntoIter<A> where A: Sync {}
impl<A> Unpin for crate::option::IntoIter<A> where A: Unpin {}
impl<A> crate::panic::UnwindSafe for crate::option::IntoIter<A> where A: crate::panic::UnwindSafe {}
impl<'a, A> crate::panic::RefUnwindSafe for crate::option::Iter<'a, A> where A: crate::panic::RefUnwindSafe {}
impl<'a, A> Send for crate::option::Iter<'a, A> where A: Sync {}
impl<'a, A> Sync for crate::option::Iter<'a, A> where A: Sync {}
impl<'a, A> Unpin for crate::option::Iter<'a, A> {}
impl<'a, A> crate::panic::UnwindSafe for crate::option::Iter<'a, A> where A: crate::panic::RefUnwindSafe {}
impl<'a, A> crate::panic::RefUnwindSafe for crate::option::IterMut<'a, A> where A: crate::panic::RefUnwindSafe {}
impl<'a, A> Send for crate::option::IterMut<'a, A> where A: Send {}
impl<'a, A> Sync for crate::option::IterMut<'a, A> where A: Sync {}
impl<'a, A> Unpin for crate::option::IterMut<'a, A> {}
impl<'a, A> !crate::panic::UnwindSafe for crate::option::IterMut<'a, A> {}
impl<T> crate::panic::RefUnwindSafe for Option<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for Option<T> where T: Send {}
impl<T> Sync for Option<T> where T: Sync {}
impl<T> Unpin for Option<T> where T: Unpin {}
impl<T> crate::panic::UnwindSafe for Option<T> where T: crate::panic::UnwindSafe {}
impl<T> crate::cell::CloneFromCell for Option<T> where T: crate::cell::CloneFromCell {}
impl<A> Clone for crate::option::IntoIter<A> where A: Clone {}
impl<A> Clone for crate::option::Iter<'_, A> {}
#[const_impl] impl<T> Clone for Option<T> where T: Clone {}
#[const_impl] impl<T> Ord for Option<T> where T: Ord {}
#[const_impl] impl<T> PartialEq for Option<T> where T: PartialEq {}
#[const_impl] impl<T> PartialOrd for Option<T> where T: PartialOrd {}
#[const_impl] impl<'a, T> From<&'a Option<T>> for Option<&'a T> {}
#[const_impl] impl<'a, T> From<&'a mut Option<T>> for Option<&'a mut T> {}
#[const_impl] impl<T> From<T> for Option<T> {}
#[const_impl] impl<T> Default for Option<T> {}
impl<'a, A> crate::fmt::Debug for crate::option::Iter<'a, A> where A: crate::fmt::Debug + 'a {}
impl<'a, A> crate::fmt::Debug for crate::option::IterMut<'a, A> where A: crate::fmt::Debug + 'a {}
impl<A> crate::fmt::Debug for crate::option::IntoIter<A> where A: crate::fmt::Debug {}
impl<'a, A> crate::iter::DoubleEndedIterator for crate::option::Iter<'a, A> {}
impl<'a, A> crate::iter::DoubleEndedIterator for crate::option::IterMut<'a, A> {}
impl<A> crate::iter::DoubleEndedIterator for crate::option::IntoIter<A> {}
impl<A> crate::iter::ExactSizeIterator for crate::option::IntoIter<A> {}
impl<A> crate::iter::ExactSizeIterator for crate::option::Iter<'_, A> {}
impl<A> crate::iter::ExactSizeIterator for crate::option::IterMut<'_, A> {}
impl<A, V> crate::iter::FromIterator<Option<A>> for Option<V> where V: crate::iter::FromIterator<A> {}
impl<A> crate::iter::FusedIterator for crate::option::IntoIter<A> {}
impl<A> crate::iter::FusedIterator for crate::option::Iter<'_, A> {}
impl<A> crate::iter::FusedIterator for crate::option::IterMut<'_, A> {}
impl<'a, T> IntoIterator for &'a Option<T> { type Item = &'a T; type IntoIter = crate::option::Iter<'a, T>; }
impl<'a, T> IntoIterator for &'a mut Option<T> { type Item = &'a mut T; type IntoIter = crate::option::IterMut<'a, T>; }
#[const_impl] impl<T> IntoIterator for Option<T> { type Item = T; type IntoIter = crate::option::IntoIter<T>; }
impl<'a, A> Iterator for crate::option::Iter<'a, A> { type Item = &'a A; fn size_hint(); }
impl<'a, A> Iterator for crate::option::IterMut<'a, A> { type Item = &'a mut A; fn size_hint(); }
#[const_impl] impl<A> Iterator for crate::option::IntoIter<A> { type Item = A; fn size_hint(); }
impl<T, U> crate::iter::Product<Option<U>> for Option<T> where T: crate::iter::Product<U> {}
impl<T, U> crate::iter::Sum<Option<U>> for Option<T> where T: crate::iter::Sum<U> {}
impl<T> crate::marker::StructuralPartialEq for Option<T> {}
impl<T> crate::ops::FromResidual<Option<crate::convert::Infallible>> for Option<T> {}
impl<T> crate::ops::FromResidual<crate::ops::Yeet<()>> for Option<T> {}
impl<T> crate::ops::Try for Option<T> { type Output = T; type Residual = Option<crate::convert::Infallible>; }
#[declared] #[variances = "+"] pub struct IntoIter<A> { _0: A }
#[declared] #[variances = "++"] pub struct Iter<'a, A> where A: 'a { _0: () }
#[declared] #[variances = "+o"] pub struct IterMut<'a, A> where A: 'a { _0: () }
#[derive(Copy, Debug, Eq, Hash)] pub enum Option<T> {
    None,
    Some(T),
}
#[unstable] pub struct OptionFlatten {}
