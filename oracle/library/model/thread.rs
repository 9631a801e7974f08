//! The one thread that there is.

use crate::any::Any;
use crate::cell::{Cell, RefCell};
use crate::intrinsics;
use crate::rt::LocalSlot;

pub type Result<T> = crate::result::Result<T, Box<dyn Any + Send + 'static>>;

pub fn panicking() -> bool { intrinsics::panicking() }

pub struct LocalKey<T: 'static> {
    pub(crate) slot: fn() -> &'static LocalSlot<T>,
    pub(crate) initial: fn() -> T,
}

impl<T: 'static> LocalKey<T> {
    pub fn with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R {
        if crate::rt::has_visible_drop::<T>() {
            intrinsics::unsupported("a thread-local value with a destructor")
        }
        f((self.slot)().0.get_or_init(self.initial))
    }
}

impl<T: 'static> LocalKey<Cell<T>> {
    pub fn get(&'static self) -> T where T: Copy { self.with(|cell| cell.get()) }
    pub fn take(&'static self) -> T where T: Default { self.with(|cell| cell.take()) }
    pub fn replace(&'static self, value: T) -> T { self.with(|cell| cell.replace(value)) }
    pub fn set(&'static self, value: T) {
        if let Err(cell) = (self.slot)().0.set(Cell::new(value)) {
            self.replace(cell.into_inner());
        }
        self.with(|_| ())
    }
}

impl<T: 'static> LocalKey<RefCell<T>> {
    pub fn with_borrow<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R {
        self.with(|cell| f(&cell.borrow()))
    }
    pub fn with_borrow_mut<F: FnOnce(&mut T) -> R, R>(&'static self, f: F) -> R {
        self.with(|cell| f(&mut cell.borrow_mut()))
    }
    pub fn take(&'static self) -> T where T: Default { self.with(|cell| cell.take()) }
    pub fn replace(&'static self, value: T) -> T { self.with(|cell| cell.replace(value)) }
}
