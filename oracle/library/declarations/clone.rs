// Written by scripts/census from Rust 1.95.0. Do not edit.
#[const_trait] pub trait Clone: Sized {
    fn clone(&self) -> Self;
    #[provided] fn clone_from(&mut self, _: &Self);
}
impl<T> !Clone for &mut T where T: ?Sized {}
#[const_impl] impl Clone for bool {}
impl Clone for ! {}
#[const_impl] impl<T> Clone for *const T where T: ?Sized {}
#[const_impl] impl<T> Clone for *mut T where T: ?Sized {}
#[const_impl] impl<T> Clone for &T where T: ?Sized {}
impl<T, const N: usize> Clone for [T; N] where T: Clone {}
#[unstable] pub unsafe trait CloneToUninit {
    #[unstable] fn clone_to_uninit(self) where Self: Sized;
}
impl<T> crate::clone::CloneToUninit for [T] where T: Clone {}
impl<T> crate::clone::CloneToUninit for T where T: Clone {}
#[unstable] pub trait TrivialClone {}
#[unstable] pub trait UseCloned {}
pub use crate::derives::Clone;
