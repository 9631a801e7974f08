//! Shared ownership. With one thread `Arc` works as `Rc` does, so the impls here serve both.

use crate::clone::CloneToUninit;
use crate::fmt;
use crate::intrinsics;
use crate::marker::{PhantomData, Unsize};
use crate::ops::{CoerceUnsized, Deref};
use crate::sync::{self, Arc};

/// The strong owners together hold one weak count.
pub(crate) struct Counts {
    strong: usize,
    weak: usize,
}

#[lang = "rc"]
pub struct Rc<T: ?Sized> {
    value: *const T,
    counts: *mut Counts,
    owns: PhantomData<T>,
}

#[lang = "weak"]
pub struct Weak<T: ?Sized> {
    value: *const T,
    counts: *mut Counts,
}

fn new_counts(strong: usize) -> *mut Counts { Box::into_raw(Box::new(Counts { strong, weak: 1 })) }

fn counts<'a>(pointer: *mut Counts) -> &'a mut Counts { unsafe { &mut *pointer } }

#[each($Rc $Weak in Rc Weak, Arc sync::Weak)]
impl<T> $Rc<T> {
    pub fn new(value: T) -> $Rc<T> { $Rc::<T>::from(Box::new(value)) }
    pub fn new_cyclic<F: FnOnce(&$Weak<T>) -> T>(make: F) -> $Rc<T> {
        let weak = $Weak { value: intrinsics::allocate::<T>(1), counts: new_counts(0) };
        intrinsics::write(weak.value as *mut T, make(&weak));
        *counts(weak.counts) = Counts { strong: 1, weak: counts(weak.counts).weak + 1 };
        $Rc { value: weak.value, counts: weak.counts, owns: PhantomData }
    }
    pub fn try_unwrap(this: Self) -> Result<T, Self> {
        if counts(this.counts).strong != 1 { return Err(this) }
        counts(this.counts).strong = 0;
        let last = $Weak { value: this.value, counts: this.counts };
        intrinsics::forget(this);
        Ok(intrinsics::read(last.value))
    }
    pub fn into_inner(this: Self) -> Option<T> { $Rc::try_unwrap(this).ok() }
    pub fn unwrap_or_clone(this: Self) -> T where T: Clone {
        $Rc::try_unwrap(this).unwrap_or_else(|shared| T::clone(&shared))
    }
}

#[each($Rc $Weak in Rc Weak, Arc sync::Weak)]
impl<T: ?Sized + CloneToUninit> $Rc<T> {
    pub fn make_mut(this: &mut Self) -> &mut T {
        if counts(this.counts).strong != 1 {
            *this = $Rc::from(T::__boxed_clone(this));
        } else if counts(this.counts).weak != 1 {
            let moved = T::__boxed_move(this.value);
            counts(this.counts).strong = 0;
            counts(this.counts).weak -= 1;
            intrinsics::write(this, $Rc::from(moved));
        }
        unsafe { &mut *(this.value as *mut T) }
    }
}

#[each($Rc $Weak in Rc Weak, Arc sync::Weak)]
impl<T: ?Sized> $Rc<T> {
    pub fn strong_count(this: &Self) -> usize { counts(this.counts).strong }
    pub fn weak_count(this: &Self) -> usize { counts(this.counts).weak - 1 }
    pub fn ptr_eq(this: &Self, other: &Self) -> bool { this.counts == other.counts }
    pub fn as_ptr(this: &Self) -> *const T { this.value }
    pub fn downgrade(this: &Self) -> $Weak<T> {
        counts(this.counts).weak += 1;
        $Weak { value: this.value, counts: this.counts }
    }
    pub fn get_mut(this: &mut Self) -> Option<&mut T> {
        let Counts { strong: 1, weak: 1 } = counts(this.counts) else { return None };
        Some(unsafe { &mut *(this.value as *mut T) })
    }
}

#[each($Weak in Weak, sync::Weak)]
impl<T> $Weak<T> {
    /// It has no counts, and owns no memory.
    pub const fn new() -> $Weak<T> { $Weak { value: intrinsics::dangling(), counts: intrinsics::null() } }
}

#[each($Rc $Weak in Rc Weak, Arc sync::Weak)]
impl<T: ?Sized> $Weak<T> {
    pub fn strong_count(&self) -> usize { if self.counts.is_null() { 0 } else { counts(self.counts).strong } }
    pub fn ptr_eq(&self, other: &Self) -> bool { self.counts == other.counts }
    pub fn weak_count(&self) -> usize {
        if self.strong_count() == 0 { 0 } else { counts(self.counts).weak - 1 }
    }
    pub fn upgrade(&self) -> Option<$Rc<T>> {
        if self.strong_count() == 0 { return None }
        counts(self.counts).strong += 1;
        Some($Rc { value: self.value, counts: self.counts, owns: PhantomData })
    }
}

#[each($Rc $Weak in Rc Weak, Arc sync::Weak)]
unsafe impl<#[may_dangle] T: ?Sized> Drop for $Rc<T> {
    fn drop(&mut self) {
        let counts = counts(self.counts);
        counts.strong -= 1;
        if counts.strong == 0 {
            let _last = $Weak { value: self.value, counts: self.counts };
            intrinsics::drop_in_place(self.value as *mut T);
        }
    }
}

#[each($Weak in Weak, sync::Weak)]
unsafe impl<#[may_dangle] T: ?Sized> Drop for $Weak<T> {
    fn drop(&mut self) {
        if self.counts.is_null() { return }
        let counts = counts(self.counts);
        counts.weak -= 1;
        if counts.weak == 0 {
            intrinsics::deallocate(self.value as *mut T);
            intrinsics::deallocate(self.counts);
        }
    }
}

#[each($Rc in Rc, Arc)]
impl<T: ?Sized> Clone for $Rc<T> {
    fn clone(&self) -> Self {
        counts(self.counts).strong += 1;
        $Rc { value: self.value, counts: self.counts, owns: PhantomData }
    }
}

#[each($Weak in Weak, sync::Weak)]
impl<T: ?Sized> Clone for $Weak<T> {
    fn clone(&self) -> Self {
        if !self.counts.is_null() { counts(self.counts).weak += 1 }
        $Weak { value: self.value, counts: self.counts }
    }
}

#[each($Rc in Rc, Arc)]
impl<T: ?Sized> Deref for $Rc<T> {
    type Target = T;
    fn deref(&self) -> &T { unsafe { &*self.value } }
}

#[each($P in Rc, Arc, Weak, sync::Weak)]
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<$P<U>> for $P<T> {}

#[each($Trait in Send, Sync)]
#[each($P in Rc, Weak)]
impl<T: ?Sized> !$Trait for $P<T> {}

#[each($Trait in Send, Sync)]
#[each($P in Arc, sync::Weak)]
unsafe impl<T: ?Sized + Sync + Send> $Trait for $P<T> {}

#[each($Rc in Rc, Arc)]
impl<T: ?Sized> Unpin for $Rc<T> {}

#[each($Rc in Rc, Arc)]
impl<T: Default> Default for $Rc<T> {
    fn default() -> Self { $Rc::new(T::default()) }
}

#[each($Rc in Rc, Arc)]
impl Default for $Rc<str> {
    fn default() -> Self { Self::from("") }
}

#[each($Rc in Rc, Arc)]
impl<T> Default for $Rc<[T]> {
    fn default() -> Self { Self::from(Vec::<T>::new()) }
}

#[each($Weak in Weak, sync::Weak)]
impl<T> Default for $Weak<T> {
    fn default() -> Self { $Weak::new() }
}

#[each($Weak in Weak, sync::Weak)]
impl<T: ?Sized> fmt::Debug for $Weak<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str("(Weak)") }
}

#[each($Rc in Rc, Arc)]
impl<T> From<T> for $Rc<T> {
    fn from(value: T) -> Self { $Rc::new(value) }
}

#[each($Rc in Rc, Arc)]
impl<T: ?Sized> From<Box<T>> for $Rc<T> {
    fn from(boxed: Box<T>) -> Self {
        $Rc { value: Box::into_raw(boxed), counts: new_counts(1), owns: PhantomData }
    }
}

#[each($Rc in Rc, Arc)]
#[each($Text in &str, String)]
impl From<$Text> for $Rc<str> {
    fn from(text: $Text) -> Self { Self::from(Box::<str>::from(text)) }
}

#[each($Rc in Rc, Arc)]
impl<T> From<Vec<T>> for $Rc<[T]> {
    fn from(elements: Vec<T>) -> Self { Self::from(elements.into_boxed_slice()) }
}

#[each($Rc in Rc, Arc)]
impl<T, const N: usize> From<[T; N]> for $Rc<[T]> {
    fn from(elements: [T; N]) -> Self { Self::from(crate::rt::listed(elements)) }
}

#[each($Rc in Rc, Arc)]
impl<T: Clone> From<&[T]> for $Rc<[T]> {
    fn from(elements: &[T]) -> Self { Self::from(elements.to_vec()) }
}
