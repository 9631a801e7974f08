//! Owned values on the heap. The interpreter itself reads through a box and drops it.

use crate::borrow::BorrowMut;
use crate::intrinsics;
use crate::marker::Unsize;
use crate::ops::{CoerceUnsized, Deref, DerefMut};
use crate::pin::Pin;

#[lang = "box"]
#[fundamental]
pub struct Box<T: ?Sized>(*const T);

impl<T> Box<T> {
    #[lang = "box_new"]
    pub fn new(value: T) -> Self {
        let pointer = intrinsics::allocate::<T>(1);
        intrinsics::write(pointer, value);
        Box(pointer)
    }
    pub fn pin(value: T) -> Pin<Box<T>> { unsafe { Pin::new_unchecked(Box::new(value)) } }
}

impl<T: ?Sized> Box<T> {
    pub unsafe fn from_raw(pointer: *mut T) -> Self { Box(pointer) }
    pub fn into_raw(boxed: Self) -> *mut T {
        let pointer = boxed.0 as *mut T;
        intrinsics::forget(boxed);
        pointer
    }
    pub fn leak<'a>(boxed: Self) -> &'a mut T { unsafe { &mut *Box::into_raw(boxed) } }
}

unsafe impl<#[may_dangle] T: ?Sized> Drop for Box<T> {
    fn drop(&mut self) {}
}

#[each($Trait in Send, Sync)]
unsafe impl<T: ?Sized + $Trait> $Trait for Box<T> {}

impl<T: ?Sized> Unpin for Box<T> {}

impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Box<U>> for Box<T> {}

impl<T: ?Sized> Deref for Box<T> {
    type Target = T;
    fn deref(&self) -> &T { &**self }
}

#[each($Trait $method in DerefMut deref_mut, AsMut<T> as_mut, BorrowMut<T> borrow_mut)]
impl<T: ?Sized> $Trait for Box<T> {
    fn $method(&mut self) -> &mut T { &mut **self }
}

impl<T: Clone> Clone for Box<T> {
    fn clone(&self) -> Self { Box::new(T::clone(&**self)) }
    fn clone_from(&mut self, source: &Self) { T::clone_from(&mut **self, &**source) }
}

impl<T: Clone> Clone for Box<[T]> {
    fn clone(&self) -> Self { self.to_vec().into_boxed_slice() }
}

impl Clone for Box<str> {
    fn clone(&self) -> Self { Box::from(&**self) }
}

impl<T: Default> Default for Box<T> {
    fn default() -> Self { Box::new(T::default()) }
}

impl<T> Default for Box<[T]> {
    fn default() -> Self { Vec::new().into_boxed_slice() }
}

impl Default for Box<str> {
    fn default() -> Self { String::new().into_boxed_str() }
}

impl<T> From<T> for Box<T> {
    fn from(value: T) -> Self { Box::new(value) }
}

#[each($Text in &str, String)]
impl From<$Text> for Box<str> {
    fn from(text: $Text) -> Self { String::from(text).into_boxed_str() }
}

impl<T: Clone> From<&[T]> for Box<[T]> {
    fn from(elements: &[T]) -> Self { elements.to_vec().into_boxed_slice() }
}

impl<T> From<Vec<T>> for Box<[T]> {
    fn from(elements: Vec<T>) -> Self { elements.into_boxed_slice() }
}

impl<T, const N: usize> From<[T; N]> for Box<[T]> {
    fn from(elements: [T; N]) -> Self { crate::rt::listed(elements).into_boxed_slice() }
}

impl<T> FromIterator<T> for Box<[T]> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Vec::from_iter(items).into_boxed_slice()
    }
}

impl<I: Iterator + ?Sized> Iterator for Box<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> { I::next(&mut **self) }
    fn size_hint(&self) -> (usize, Option<usize>) { I::size_hint(&**self) }
    fn nth(&mut self, n: usize) -> Option<I::Item> { I::nth(&mut **self, n) }
}

impl<I: DoubleEndedIterator + ?Sized> DoubleEndedIterator for Box<I> {
    fn next_back(&mut self) -> Option<I::Item> { I::next_back(&mut **self) }
}

impl<I: ExactSizeIterator + ?Sized> ExactSizeIterator for Box<I> {
    fn len(&self) -> usize { I::len(&**self) }
}

impl<A, F: FnOnce<A> + ?Sized> FnOnce<A> for Box<F> {
    type Output = F::Output;
    fn call_once(self, args: A) -> F::Output { intrinsics::call_in_place(self.0 as *mut F, args) }
}

impl<A, F: FnMut<A> + ?Sized> FnMut<A> for Box<F> {
    fn call_mut(&mut self, args: A) -> F::Output { F::call_mut(&mut **self, args) }
}

impl<A, F: Fn<A> + ?Sized> Fn<A> for Box<F> {
    fn call(&self, args: A) -> F::Output { F::call(&**self, args) }
}
