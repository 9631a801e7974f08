//! Moving values about, and what types measure.

use crate::fmt;
use crate::hash::{Hash, Hasher};
use crate::intrinsics;
use crate::marker::PhantomData;
use crate::ops::{Deref, DerefMut};

#[lang = "mem_drop"]
pub fn drop<T>(_value: T) {}

#[lang = "mem_forget"]
pub const fn forget<T>(value: T) { intrinsics::forget(value) }

pub const fn swap<T>(a: &mut T, b: &mut T) { intrinsics::swap(a, b) }

pub const fn replace<T>(place: &mut T, value: T) -> T {
    let old = intrinsics::read(place);
    intrinsics::write(place, value);
    old
}

#[lang = "transmute"]
pub const unsafe fn transmute<T, U>(value: T) -> U { intrinsics::transmute(value) }

pub const unsafe fn zeroed<T>() -> T { intrinsics::zeroed() }

pub fn take<T: Default>(place: &mut T) -> T { replace(place, T::default()) }

#[promotable]
pub const fn size_of<T>() -> usize { intrinsics::size_of::<T>() }

#[promotable]
pub const fn align_of<T>() -> usize { intrinsics::align_of::<T>() }

pub const fn size_of_val<T: ?Sized>(value: &T) -> usize { intrinsics::size_of_val(value) }
pub const fn align_of_val<T: ?Sized>(value: &T) -> usize { intrinsics::align_of_val(value) }
pub const fn needs_drop<T: ?Sized>() -> bool { intrinsics::needs_drop::<T>() }

pub struct Discriminant<T>(i128, PhantomData<fn(T) -> T>);

pub const fn discriminant<T>(value: &T) -> Discriminant<T> {
    Discriminant(intrinsics::discriminant(value), PhantomData)
}

impl<T> Copy for Discriminant<T> {}

impl<T> Clone for Discriminant<T> {
    fn clone(&self) -> Self { *self }
}

impl<T> PartialEq for Discriminant<T> {
    fn eq(&self, other: &Self) -> bool { self.0 == other.0 }
}

impl<T> Eq for Discriminant<T> {}

impl<T> Hash for Discriminant<T> {
    fn hash<H: Hasher>(&self, state: &mut H) { self.0.hash(state) }
}

impl<T> fmt::Debug for Discriminant<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple_fields("Discriminant", &[&self.0])
    }
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[lang = "manually_drop"]
#[repr(transparent)]
pub struct ManuallyDrop<T: ?Sized> {
    value: T,
}

impl<T> ManuallyDrop<T> {
    pub const fn new(value: T) -> ManuallyDrop<T> { ManuallyDrop { value } }
    pub const fn into_inner(slot: ManuallyDrop<T>) -> T { intrinsics::read(&slot.value) }
    pub unsafe fn take(slot: &mut ManuallyDrop<T>) -> T { intrinsics::read(&slot.value) }
}

impl<T: ?Sized> ManuallyDrop<T> {
    pub unsafe fn drop(slot: &mut ManuallyDrop<T>) { intrinsics::drop_in_place(&mut slot.value) }
}

impl<T: ?Sized> Deref for ManuallyDrop<T> {
    type Target = T;
    fn deref(&self) -> &T { &self.value }
}

impl<T: ?Sized> DerefMut for ManuallyDrop<T> {
    fn deref_mut(&mut self) -> &mut T { &mut self.value }
}

#[lang = "maybe_uninit"]
#[repr(transparent)]
pub union MaybeUninit<T> {
    value: ManuallyDrop<T>,
}

impl<T> MaybeUninit<T> {
    pub const fn new(value: T) -> MaybeUninit<T> { MaybeUninit { value: ManuallyDrop::new(value) } }
    pub const fn uninit() -> MaybeUninit<T> { MaybeUninit::new(intrinsics::uninit()) }
    pub const fn zeroed() -> MaybeUninit<T> { MaybeUninit::new(intrinsics::zero_bytes()) }
    pub const fn as_ptr(&self) -> *const T { unsafe { &raw const self.value.value } }
    pub const fn as_mut_ptr(&mut self) -> *mut T { unsafe { &raw mut self.value.value } }
    pub const fn write(&mut self, value: T) -> &mut T {
        intrinsics::write(self.as_mut_ptr(), value);
        unsafe { self.assume_init_mut() }
    }
    pub const unsafe fn assume_init(self) -> T { intrinsics::read_initialised(self.as_ptr()) }
    pub const unsafe fn assume_init_read(&self) -> T { intrinsics::read_initialised(self.as_ptr()) }
    pub const unsafe fn assume_init_ref(&self) -> &T { unsafe { &*self.as_ptr() } }
    pub const unsafe fn assume_init_mut(&mut self) -> &mut T { unsafe { &mut *self.as_mut_ptr() } }
    pub unsafe fn assume_init_drop(&mut self) { intrinsics::drop_in_place(self.as_mut_ptr()) }
}

impl<T: Copy> Copy for MaybeUninit<T> {}

impl<T: Copy> Clone for MaybeUninit<T> {
    fn clone(&self) -> Self { *self }
}
