//! Raw pointers.

use crate::cmp::Ordering;
use crate::intrinsics;
use crate::marker::Unsize;
use crate::ops::CoerceUnsized;

macro_rules! addr_of {
    ($place:expr) => { &raw const $place };
}

macro_rules! addr_of_mut {
    ($place:expr) => { &raw mut $place };
}

#[promotable]
pub const fn null<T>() -> *const T { intrinsics::null() }

#[promotable]
pub const fn null_mut<T>() -> *mut T { intrinsics::null() }

pub const fn dangling<T>() -> *const T { intrinsics::dangling() }
pub const fn dangling_mut<T>() -> *mut T { intrinsics::dangling() }
pub const fn without_provenance<T>(address: usize) -> *const T { address as *const T }
pub const fn without_provenance_mut<T>(address: usize) -> *mut T { address as *mut T }

pub const fn slice_from_raw_parts<T>(first: *const T, len: usize) -> *const [T] {
    intrinsics::slice_from_parts(first, len)
}

pub const fn slice_from_raw_parts_mut<T>(first: *mut T, len: usize) -> *mut [T] {
    intrinsics::slice_from_parts(first, len)
}

pub const fn from_ref<T: ?Sized>(reference: &T) -> *const T { reference }
pub const fn from_mut<T: ?Sized>(reference: &mut T) -> *mut T { reference }
pub fn eq<T: ?Sized>(a: *const T, b: *const T) -> bool { a == b }
pub const unsafe fn read<T>(pointer: *const T) -> T { intrinsics::read(pointer) }
pub const unsafe fn write<T>(pointer: *mut T, value: T) { intrinsics::write(pointer, value) }
// The two may overlap, and then what they share takes its value from `a`.
pub const unsafe fn swap<T>(a: *mut T, b: *mut T) {
    unsafe {
        let held = read(a);
        copy(b, a, 1);
        write(b, held)
    }
}

pub unsafe fn drop_in_place<T: ?Sized>(pointer: *mut T) { intrinsics::drop_in_place(pointer) }

pub const unsafe fn replace<T>(pointer: *mut T, value: T) -> T {
    crate::mem::replace(unsafe { &mut *pointer }, value)
}

pub const unsafe fn copy<T>(from: *const T, to: *mut T, count: usize) {
    intrinsics::copy(from, to, count)
}

pub const unsafe fn copy_nonoverlapping<T>(from: *const T, to: *mut T, count: usize) {
    intrinsics::copy(from, to, count)
}

#[each($P in *const, *mut)]
impl<T: ?Sized> $P T {
    pub const fn is_null(self) -> bool { intrinsics::is_null(self) }
    pub const fn cast<U>(self) -> $P U { self as $P U }
    pub const unsafe fn as_ref<'a>(self) -> Option<&'a T> {
        if self.is_null() { None } else { Some(unsafe { &*self }) }
    }
    pub const unsafe fn read(self) -> T where T: Sized { intrinsics::read(self) }
    pub const unsafe fn offset(self, count: isize) -> Self where T: Sized {
        intrinsics::offset(self, count)
    }
    pub const unsafe fn add(self, count: usize) -> Self where T: Sized {
        intrinsics::offset(self, count as isize)
    }
    pub const unsafe fn sub(self, count: usize) -> Self where T: Sized {
        intrinsics::offset(self, -(count as isize))
    }
    pub const unsafe fn offset_from(self, origin: *const T) -> isize where T: Sized {
        intrinsics::offset_from(self, origin)
    }
}

#[each($P in *const, *mut)]
impl<T> $P [T] {
    pub const fn len(self) -> usize { intrinsics::slice_len(self) }
    pub const fn is_empty(self) -> bool { self.len() == 0 }
}

impl<T: ?Sized> *const T {
    pub const fn cast_mut(self) -> *mut T { self as *mut T }
}

impl<T: ?Sized> *mut T {
    pub const fn cast_const(self) -> *const T { self }
    pub const unsafe fn as_mut<'a>(self) -> Option<&'a mut T> {
        if self.is_null() { None } else { Some(unsafe { &mut *self }) }
    }
    pub const unsafe fn write(self, value: T) where T: Sized { intrinsics::write(self, value) }
    pub unsafe fn drop_in_place(self) { intrinsics::drop_in_place(self) }
}

#[each($P in *const T, *mut T)]
impl<T: ?Sized> PartialEq for $P {
    fn eq(&self, other: &Self) -> bool { *self == *other }
}

#[each($P in *const T, *mut T, NonNull<T>)]
impl<T: ?Sized> Eq for $P {}

#[each($P in *const T, *mut T)]
impl<T: ?Sized> PartialOrd for $P {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(Ord::cmp(self, other)) }
}

#[each($P in *const T, *mut T)]
impl<T: ?Sized> Ord for $P {
    fn cmp(&self, other: &Self) -> Ordering { (*self > *other).cmp(&(*self < *other)) }
}

#[lang = "non_null"]
#[repr(transparent)]
pub struct NonNull<T: ?Sized> {
    pointer: *const T,
}

impl<T> NonNull<T> {
    pub const fn dangling() -> Self { NonNull { pointer: intrinsics::dangling() } }
}

impl<T: ?Sized> NonNull<T> {
    pub const fn new(pointer: *mut T) -> Option<Self> {
        if pointer.is_null() { None } else { Some(NonNull { pointer }) }
    }
    pub const unsafe fn new_unchecked(pointer: *mut T) -> Self {
        if intrinsics::is_null(pointer) { intrinsics::undefined("a null `NonNull`") }
        NonNull { pointer }
    }
    pub const fn cast<U>(self) -> NonNull<U> { NonNull { pointer: self.pointer as *const U } }
    pub const fn as_ptr(self) -> *mut T { self.pointer as *mut T }
    pub const unsafe fn as_ref<'a>(&self) -> &'a T { unsafe { &*self.pointer } }
    pub const unsafe fn as_mut<'a>(&mut self) -> &'a mut T { unsafe { &mut *self.as_ptr() } }
}

impl<T: ?Sized> Copy for NonNull<T> {}

impl<T: ?Sized> Clone for NonNull<T> {
    fn clone(&self) -> Self { *self }
}

impl<T: ?Sized> PartialEq for NonNull<T> {
    fn eq(&self, other: &Self) -> bool { self.pointer == other.pointer }
}

impl<T: ?Sized> crate::fmt::Debug for NonNull<T> {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result { self.pointer.fmt(f) }
}

#[each($Ref in &T, &mut T)]
impl<T: ?Sized> From<$Ref> for NonNull<T> {
    fn from(reference: $Ref) -> Self { NonNull { pointer: reference } }
}

impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<NonNull<U>> for NonNull<T> {}
