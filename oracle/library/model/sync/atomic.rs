//! Atomic values, as one thread sees them.

use self::Ordering::{AcqRel, Acquire, Release};
use crate::cell::Cell;
use crate::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ordering {
    Relaxed,
    Release,
    Acquire,
    AcqRel,
    SeqCst,
}

#[repr(transparent)]
pub struct AtomicBool(Cell<bool>);

#[repr(transparent)]
pub struct AtomicI8(Cell<i8>);

#[repr(transparent)]
pub struct AtomicI16(Cell<i16>);

#[repr(transparent)]
pub struct AtomicI32(Cell<i32>);

#[repr(transparent)]
pub struct AtomicI64(Cell<i64>);

#[repr(transparent)]
pub struct AtomicIsize(Cell<isize>);

#[repr(transparent)]
pub struct AtomicU8(Cell<u8>);

#[repr(transparent)]
pub struct AtomicU16(Cell<u16>);

#[repr(transparent)]
pub struct AtomicU32(Cell<u32>);

#[repr(transparent)]
pub struct AtomicU64(Cell<u64>);

#[repr(transparent)]
pub struct AtomicUsize(Cell<usize>);

#[repr(transparent)]
pub struct AtomicPtr<T>(Cell<*mut T>);

fn check_load(order: Ordering) {
    if let Release | AcqRel = order { panic!("a load cannot release") }
}

fn check_store(order: Ordering) {
    if let Acquire | AcqRel = order { panic!("a store cannot acquire") }
}

impl<T> AtomicPtr<T> {
    pub const fn new(pointer: *mut T) -> AtomicPtr<T> { AtomicPtr(Cell::new(pointer)) }
    pub const fn into_inner(self) -> *mut T { self.0.get() }
    pub fn load(&self, order: Ordering) -> *mut T {
        check_load(order);
        self.0.get()
    }
    pub fn store(&self, pointer: *mut T, order: Ordering) {
        check_store(order);
        self.0.set(pointer)
    }
}

impl<T> Default for AtomicPtr<T> {
    fn default() -> Self { AtomicPtr::new(crate::ptr::null_mut()) }
}

impl<T> fmt::Debug for AtomicPtr<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Debug::fmt(&self.0.get(), f) }
}

#[each($Atomic $T in atomics, AtomicBool bool)]
impl $Atomic {
    pub const fn new(value: $T) -> Self { $Atomic(Cell::new(value)) }
    pub const fn into_inner(self) -> $T { self.0.get() }
    pub fn get_mut(&mut self) -> &mut $T { self.0.get_mut() }
    pub fn load(&self, order: Ordering) -> $T {
        check_load(order);
        self.0.get()
    }
    pub fn store(&self, value: $T, order: Ordering) {
        check_store(order);
        self.0.set(value)
    }
    pub fn swap(&self, value: $T, _: Ordering) -> $T { self.0.replace(value) }
    pub fn compare_exchange(&self, old: $T, new: $T, _: Ordering, failure: Ordering) -> Result<$T, $T> {
        let found = self.load(failure);
        if found == old { Ok(self.0.replace(new)) } else { Err(found) }
    }
    pub fn fetch_update<F>(&self, _: Ordering, order: Ordering, mut f: F) -> Result<$T, $T>
    where F: FnMut($T) -> Option<$T> {
        let found = self.load(order);
        match f(found) { Some(new) => Ok(self.0.replace(new)), None => Err(found) }
    }
    pub fn fetch_and(&self, value: $T, _: Ordering) -> $T { self.0.replace(self.0.get() & value) }
    pub fn fetch_or(&self, value: $T, _: Ordering) -> $T { self.0.replace(self.0.get() | value) }
    pub fn fetch_xor(&self, value: $T, _: Ordering) -> $T { self.0.replace(self.0.get() ^ value) }
}

#[each($Atomic $T in atomics)]
impl $Atomic {
    pub fn fetch_add(&self, value: $T, _: Ordering) -> $T {
        self.0.replace(crate::intrinsics::wrapping_add(self.0.get(), value))
    }
    pub fn fetch_sub(&self, value: $T, _: Ordering) -> $T {
        self.0.replace(crate::intrinsics::wrapping_sub(self.0.get(), value))
    }
    pub fn fetch_max(&self, value: $T, _: Ordering) -> $T { self.0.replace(self.0.get().max(value)) }
    pub fn fetch_min(&self, value: $T, _: Ordering) -> $T { self.0.replace(self.0.get().min(value)) }
}

#[each($Atomic in atomics, AtomicBool)]
unsafe impl Sync for $Atomic {}

#[each($Atomic in atomics, AtomicBool)]
impl crate::panic::RefUnwindSafe for $Atomic {}

#[each($Atomic in atomics, AtomicBool)]
impl Default for $Atomic {
    fn default() -> Self { $Atomic::new(Default::default()) }
}

#[each($Atomic $T in atomics, AtomicBool bool)]
impl From<$T> for $Atomic {
    fn from(value: $T) -> Self { $Atomic::new(value) }
}

#[each($Atomic in atomics, AtomicBool)]
impl fmt::Debug for $Atomic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Debug::fmt(&self.0.get(), f) }
}

pub const ATOMIC_BOOL_INIT: AtomicBool = AtomicBool::new(false);
pub const ATOMIC_ISIZE_INIT: AtomicIsize = AtomicIsize::new(0);
pub const ATOMIC_USIZE_INIT: AtomicUsize = AtomicUsize::new(0);
