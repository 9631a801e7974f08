//! Locks and shared ownership, as one thread sees them. `rc.rs` has the impls of `Arc`.

pub mod atomic;
mod signals;

pub use self::signals::{Barrier, Condvar, Once, ONCE_INIT};

use crate::cell::{Cell, OnceCell, UnsafeCell};
use crate::fmt::{self, Debug, Display, Formatter};
use crate::intrinsics;
use crate::marker::PhantomData;
use crate::ops::{Deref, DerefMut};
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::rc::Counts;

#[lang = "arc"]
pub struct Arc<T: ?Sized> {
    pub(crate) value: *const T,
    pub(crate) counts: *mut Counts,
    pub(crate) owns: PhantomData<T>,
}

pub struct Weak<T: ?Sized> {
    pub(crate) value: *const T,
    pub(crate) counts: *mut Counts,
}

pub struct PoisonError<T>(T);

pub type LockResult<T> = Result<T, PoisonError<T>>;

impl<T> PoisonError<T> {
    pub fn into_inner(self) -> T { self.0 }
    pub fn get_ref(&self) -> &T { &self.0 }
}

impl<T> Debug for PoisonError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str("PoisonError { .. }") }
}

impl<T> Display for PoisonError<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("poisoned lock: another task failed inside")
    }
}

impl<T> crate::error::Error for PoisonError<T> {}

struct Lock {
    // The number of readers, or -1 for a writer.
    holders: Cell<isize>,
    is_poisoned: Cell<bool>,
    was_panicking: Cell<bool>,
}

impl Lock {
    const fn new() -> Lock {
        Lock { holders: Cell::new(0), is_poisoned: Cell::new(false), was_panicking: Cell::new(false) }
    }
    fn take(&self, writes: bool) {
        let holders = self.holders.get();
        if holders < 0 || (writes && holders > 0) { intrinsics::unsupported("a deadlock") }
        self.holders.set(if writes { -1 } else { holders + 1 });
        self.was_panicking.set(intrinsics::panicking());
    }
    fn release(&self) {
        let holders = self.holders.get();
        if holders < 0 && intrinsics::panicking() && !self.was_panicking.get() {
            self.is_poisoned.set(true)
        }
        self.holders.set(holders - holders.signum());
    }
    fn checked<T>(&self, value: T) -> LockResult<T> {
        if self.is_poisoned.get() { Err(PoisonError(value)) } else { Ok(value) }
    }
}

pub struct Mutex<T: ?Sized> {
    state: Lock,
    data: UnsafeCell<T>,
}

pub struct RwLock<T: ?Sized> {
    state: Lock,
    data: UnsafeCell<T>,
}

#[must_use]
pub struct MutexGuard<'a, T: ?Sized + 'a>(&'a Lock, *mut T);

#[must_use]
pub struct RwLockReadGuard<'a, T: ?Sized + 'a>(&'a Lock, *const T);

#[must_use]
pub struct RwLockWriteGuard<'a, T: ?Sized + 'a>(&'a Lock, *mut T);

#[each($Lock in Mutex, RwLock)]
impl<T> $Lock<T> {
    pub const fn new(value: T) -> $Lock<T> { $Lock { state: Lock::new(), data: UnsafeCell::new(value) } }
    pub fn into_inner(self) -> LockResult<T> { self.state.checked(self.data.into_inner()) }
}

#[each($Lock $take $Guard in Mutex lock MutexGuard, RwLock write RwLockWriteGuard)]
impl<T: ?Sized> $Lock<T> {
    pub fn $take(&self) -> LockResult<$Guard<'_, T>> {
        self.state.take(true);
        self.state.checked($Guard(&self.state, self.data.get()))
    }
    pub fn is_poisoned(&self) -> bool { self.state.is_poisoned.get() }
    pub fn get_mut(&mut self) -> LockResult<&mut T> { self.state.checked(self.data.get_mut()) }
}

impl<T: ?Sized> RwLock<T> {
    pub fn read(&self) -> LockResult<RwLockReadGuard<'_, T>> {
        self.state.take(false);
        self.state.checked(RwLockReadGuard(&self.state, self.data.get()))
    }
}

#[each($Trait $Lock in Send Mutex, Sync Mutex, Send RwLock)]
unsafe impl<T: ?Sized + Send> $Trait for $Lock<T> {}

unsafe impl<T: ?Sized + Send + Sync> Sync for RwLock<T> {}

#[each($Trait in UnwindSafe, RefUnwindSafe)]
#[each($Lock in Mutex, RwLock)]
impl<T: ?Sized> $Trait for $Lock<T> {}

#[each($Lock in Mutex, RwLock)]
impl<T: Default> Default for $Lock<T> {
    fn default() -> Self { $Lock::new(T::default()) }
}

#[each($Lock in Mutex, RwLock)]
impl<T> From<T> for $Lock<T> {
    fn from(value: T) -> Self { $Lock::new(value) }
}

#[each($Lock $locked in Mutex "\"<locked>\"", RwLock "<locked>")]
impl<T: ?Sized + Debug> Debug for $Lock<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("$Lock");
        if self.state.holders.get() < 0 {
            fields.field("data", &format_args!($locked));
        } else {
            fields.field("data", &unsafe { &*self.data.get() });
        }
        fields.field("poisoned", &self.is_poisoned()).finish_non_exhaustive()
    }
}

#[each($Guard in MutexGuard, RwLockReadGuard, RwLockWriteGuard)]
impl<T: ?Sized> Drop for $Guard<'_, T> {
    fn drop(&mut self) { self.0.release() }
}

#[each($Guard in MutexGuard, RwLockReadGuard, RwLockWriteGuard)]
unsafe impl<T: ?Sized + Sync> Sync for $Guard<'_, T> {}

#[each($Guard in MutexGuard, RwLockReadGuard, RwLockWriteGuard)]
impl<T: ?Sized> Deref for $Guard<'_, T> {
    type Target = T;
    fn deref(&self) -> &T { unsafe { &*self.1 } }
}

#[each($Guard in MutexGuard, RwLockWriteGuard)]
impl<T: ?Sized> DerefMut for $Guard<'_, T> {
    fn deref_mut(&mut self) -> &mut T { unsafe { &mut *self.1 } }
}

#[each($Style in Debug, Display)]
#[each($Guard in MutexGuard, RwLockReadGuard, RwLockWriteGuard)]
impl<T: ?Sized + $Style> $Style for $Guard<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { <T as $Style>::fmt(&**self, f) }
}

/// `cell.rs` has its methods.
pub struct OnceLock<T> {
    pub(crate) value: UnsafeCell<Option<T>>,
}

unsafe impl<T: Sync + Send> Sync for OnceLock<T> {}

pub struct LazyLock<T, F = fn() -> T> {
    pub(crate) value: OnceCell<T>,
    pub(crate) make: Cell<Option<F>>,
}

unsafe impl<T: Sync + Send, F: Send> Sync for LazyLock<T, F> {}

// Unlike the cells, the real locks have destructors, which decides what they may borrow.
unsafe impl<#[may_dangle] T> Drop for OnceLock<T> {
    fn drop(&mut self) {}
}

impl<T, F> Drop for LazyLock<T, F> {
    fn drop(&mut self) {}
}
