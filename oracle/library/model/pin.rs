//! Pointers whose pointee stays where it is.

use crate::ops::{CoerceUnsized, Deref, DerefMut};

#[derive(Clone, Copy)]
#[lang = "pin"]
#[fundamental]
#[repr(transparent)]
pub struct Pin<Ptr> {
    #[unstable]
    pub __pointer: Ptr,
}

// A borrow in a literal's field lives as long as the variable that the result is bound to, and the
// braces move the value.
macro_rules! pin {
    ($value:expr $(,)?) => { $crate::pin::Pin::<&mut _> { __pointer: &mut { $value } } };
}

impl<Ptr: Deref> Pin<Ptr> where Ptr::Target: Unpin {
    pub const fn new(pointer: Ptr) -> Pin<Ptr> { Pin { __pointer: pointer } }
    pub const fn into_inner(pin: Pin<Ptr>) -> Ptr { pin.__pointer }
}

impl<Ptr: Deref> Pin<Ptr> {
    pub const unsafe fn new_unchecked(pointer: Ptr) -> Pin<Ptr> { Pin { __pointer: pointer } }
    pub fn as_ref(&self) -> Pin<&Ptr::Target> { Pin { __pointer: &*self.__pointer } }
}

impl<Ptr: DerefMut> Pin<Ptr> {
    pub fn as_mut(&mut self) -> Pin<&mut Ptr::Target> { Pin { __pointer: &mut *self.__pointer } }
}

impl<'a, T: ?Sized> Pin<&'a T> {
    pub const fn get_ref(self) -> &'a T { self.__pointer }
}

impl<T: ?Sized> Pin<&'static T> {
    pub const fn static_ref(value: &'static T) -> Pin<&'static T> { Pin { __pointer: value } }
}

impl<'a, T: ?Sized> Pin<&'a mut T> {
    pub const fn get_mut(self) -> &'a mut T where T: Unpin { self.__pointer }
    pub const unsafe fn get_unchecked_mut(self) -> &'a mut T { self.__pointer }
}

impl<Ptr: Deref> Deref for Pin<Ptr> {
    type Target = Ptr::Target;
    fn deref(&self) -> &Ptr::Target { &*self.__pointer }
}

// The real one says the same through a private trait.
#[unchecked]
impl<Ptr: DerefMut> DerefMut for Pin<Ptr> where Ptr::Target: Unpin {
    fn deref_mut(&mut self) -> &mut Ptr::Target { &mut *self.__pointer }
}

impl<Ptr: CoerceUnsized<U>, U> CoerceUnsized<Pin<U>> for Pin<Ptr> {}
