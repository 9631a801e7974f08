//! Traits that state what a type is, and types that hold nothing.

use crate::cell::UnsafeCell;
use crate::cmp::Ordering;
use crate::fmt;
use crate::hash::{Hash, Hasher};

#[lang = "sized"]
pub trait Sized {}

#[lang = "copy"]
pub trait Copy: Clone {}

#[lang = "send"]
pub unsafe auto trait Send {}

#[lang = "sync"]
pub unsafe auto trait Sync {}

#[lang = "unpin"]
pub auto trait Unpin {}

#[lang = "freeze"]
#[unstable]
pub unsafe auto trait Freeze {}

#[lang = "fn_ptr"]
#[unstable]
pub trait FnPtr: Copy {}

#[lang = "unsize"]
#[unstable]
pub trait Unsize<T: ?Sized> {}

#[lang = "structural_partial_eq"]
#[unstable]
pub trait StructuralPartialEq {}

// Its variance is built in.
#[lang = "phantom_data"]
#[unchecked]
pub struct PhantomData<T: ?Sized>;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PhantomPinned;

#[each($T in scalars, !)]
impl Copy for $T {}

#[each($P in &T, *const T, *mut T, PhantomData<T>)]
impl<T: ?Sized> Copy for $P {}

impl<T: Copy, const N: usize> Copy for [T; N] {}

#[each($Trait in Send, Sync)]
#[each($P in *const T, *mut T)]
impl<T: ?Sized> !$Trait for $P {}

unsafe impl<T: Sync + ?Sized> Send for &T {}

impl !Unpin for PhantomPinned {}

#[each($P in &T, &mut T, *const T, *mut T)]
impl<T: ?Sized> Unpin for $P {}

impl<T: ?Sized> !Freeze for UnsafeCell<T> {}

#[each($P in &T, &mut T, *const T, *mut T, PhantomData<T>)]
unsafe impl<T: ?Sized> Freeze for $P {}

impl<T: ?Sized> StructuralPartialEq for PhantomData<T> {}

impl<T: ?Sized> Clone for PhantomData<T> {
    fn clone(&self) -> Self { PhantomData }
}

impl<T: ?Sized> Default for PhantomData<T> {
    fn default() -> Self { PhantomData }
}

impl<T: ?Sized> PartialEq for PhantomData<T> {
    fn eq(&self, _: &Self) -> bool { true }
}

impl<T: ?Sized> Eq for PhantomData<T> {}

impl<T: ?Sized> PartialOrd for PhantomData<T> {
    fn partial_cmp(&self, _: &Self) -> Option<Ordering> { Some(Ordering::Equal) }
}

impl<T: ?Sized> Ord for PhantomData<T> {
    fn cmp(&self, _: &Self) -> Ordering { Ordering::Equal }
}

impl<T: ?Sized> Hash for PhantomData<T> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl<T: ?Sized> fmt::Debug for PhantomData<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "PhantomData<{}>", crate::any::type_name::<T>())
    }
}
