//! What the private fields of a declared type are made of. They stand for what dropping the real
//! type does, and no value of them ever exists.

use crate::marker::PhantomData;

/// Has a destructor that drops a `T`, and uses it in no other way.
pub struct Owner<T: ?Sized>(PhantomData<T>);

unsafe impl<#[may_dangle] T: ?Sized> Drop for Owner<T> {
    fn drop(&mut self);
}

/// Has a destructor that needs everything in `T` to be alive.
pub struct Borrower<T>(PhantomData<T>);

impl<T> Drop for Borrower<T> {
    fn drop(&mut self);
}

/// The private supertrait of a trait that no program can implement.
pub trait Sealed {}
