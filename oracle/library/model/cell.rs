//! Values that change behind a shared reference.

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::intrinsics;
use crate::marker::PhantomData;
use crate::mem;
use crate::ops::{Deref, DerefMut};
use crate::sync::{LazyLock, OnceLock};

#[lang = "unsafe_cell"]
#[repr(transparent)]
pub struct UnsafeCell<T: ?Sized> {
    value: T,
}

#[repr(transparent)]
pub struct Cell<T: ?Sized> {
    value: UnsafeCell<T>,
}

pub struct RefCell<T: ?Sized> {
    // The number of readers, or -1 for a writer.
    borrow: Cell<isize>,
    value: UnsafeCell<T>,
}

impl<T: ?Sized> !Sync for UnsafeCell<T> {}

impl<T> UnsafeCell<T> {
    pub const fn new(value: T) -> UnsafeCell<T> { UnsafeCell { value } }
    pub const fn into_inner(self) -> T { self.value }
}

impl<T: ?Sized> UnsafeCell<T> {
    pub const fn get(&self) -> *mut T { &raw const self.value as *mut T }
    pub const fn get_mut(&mut self) -> &mut T { &mut self.value }
}

impl<T> Cell<T> {
    pub const fn new(value: T) -> Cell<T> { Cell { value: UnsafeCell { value } } }
    pub const fn get(&self) -> T where T: Copy { self.value.value }
    pub fn set(&self, value: T) { self.replace(value); }
    pub const fn replace(&self, value: T) -> T {
        let old = intrinsics::read(&self.value.value);
        intrinsics::write(&raw const self.value.value as *mut T, value);
        old
    }
    pub fn swap(&self, other: &Self) { intrinsics::swap(self.as_ptr(), other.as_ptr()) }
    pub fn take(&self) -> T where T: Default { self.replace(T::default()) }
    pub fn update(&self, f: impl FnOnce(T) -> T) where T: Copy { self.set(f(self.get())) }
    pub const fn into_inner(self) -> T { self.value.value }
}

impl<T: ?Sized> Cell<T> {
    pub const fn as_ptr(&self) -> *mut T { self.value.get() }
    pub const fn get_mut(&mut self) -> &mut T { &mut self.value.value }
}

#[each($Cell in UnsafeCell, Cell, RefCell)]
impl<T: Default> Default for $Cell<T> {
    fn default() -> Self { $Cell::new(T::default()) }
}

#[each($Cell in UnsafeCell, Cell, RefCell)]
impl<T> From<T> for $Cell<T> {
    fn from(value: T) -> Self { $Cell::new(value) }
}

impl<T: Copy> Clone for Cell<T> {
    fn clone(&self) -> Self { Cell::new(self.get()) }
}

impl<T: Clone> Clone for RefCell<T> {
    fn clone(&self) -> Self { RefCell::new(T::clone(&self.borrow())) }
}

#[each($Cell $Bound $read in Cell Copy get(), RefCell ?Sized borrow().deref())]
impl<T: PartialEq + $Bound> PartialEq for $Cell<T> {
    fn eq(&self, other: &Self) -> bool { self.$read == other.$read }
}

#[each($Cell $Bound in Cell Copy, RefCell ?Sized)]
impl<T: Eq + $Bound> Eq for $Cell<T> {}

#[each($Cell $Bound $read in Cell Copy get(), RefCell ?Sized borrow())]
impl<T: PartialOrd + $Bound> PartialOrd for $Cell<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        T::partial_cmp(&self.$read, &other.$read)
    }
}

#[each($Cell $Bound $read in Cell Copy get(), RefCell ?Sized borrow())]
impl<T: Ord + $Bound> Ord for $Cell<T> {
    fn cmp(&self, other: &Self) -> Ordering { T::cmp(&self.$read, &other.$read) }
}

impl<T: ?Sized> Debug for UnsafeCell<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str("UnsafeCell { .. }") }
}

impl<T: Copy + Debug> Debug for Cell<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct_fields("Cell", &["value"], &[&self.get()])
    }
}

impl<T: ?Sized + Debug> Debug for RefCell<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.try_borrow() {
            Ok(value) => f.debug_struct_fields("RefCell", &["value"], &[&value]),
            Err(_) => f.debug_struct_fields("RefCell", &["value"], &[&format_args!("<borrowed>")]),
        }
    }
}

#[derive(Debug)]
#[non_exhaustive]
pub struct BorrowError;

#[derive(Debug)]
#[non_exhaustive]
pub struct BorrowMutError;

#[each($Error $how in BorrowError "mutably ", BorrowMutError "")]
impl Display for $Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(concat!("RefCell already ", $how, "borrowed"))
    }
}

#[each($Error in BorrowError, BorrowMutError)]
impl crate::error::Error for $Error {}

struct Loan<'b>(&'b Cell<isize>);

impl Drop for Loan<'_> {
    fn drop(&mut self) {
        let holders = self.0.get();
        self.0.replace(if holders < 0 { 0 } else { holders - 1 });
    }
}

pub struct Ref<'b, T: ?Sized + 'b> {
    value: *const T,
    borrow: Loan<'b>,
}

pub struct RefMut<'b, T: ?Sized + 'b> {
    value: *mut T,
    borrow: Loan<'b>,
    marker: PhantomData<&'b mut T>,
}

impl<T> RefCell<T> {
    pub const fn new(value: T) -> RefCell<T> {
        RefCell { borrow: Cell::new(0), value: UnsafeCell { value } }
    }
    pub const fn into_inner(self) -> T { self.value.value }
    pub fn replace(&self, value: T) -> T { mem::replace(&mut *self.borrow_mut(), value) }
    pub fn replace_with<F: FnOnce(&mut T) -> T>(&self, f: F) -> T {
        let place = &mut *self.borrow_mut();
        let value = f(place);
        mem::replace(place, value)
    }
    pub fn swap(&self, other: &Self) { mem::swap(&mut *self.borrow_mut(), &mut *other.borrow_mut()) }
    pub fn take(&self) -> T where T: Default { self.replace(T::default()) }
}

impl<T: ?Sized> RefCell<T> {
    pub fn try_borrow(&self) -> Result<Ref<'_, T>, BorrowError> {
        let holders = self.borrow.get();
        if holders < 0 { return Err(BorrowError) }
        self.borrow.replace(holders + 1);
        Ok(Ref { value: self.value.get(), borrow: Loan(&self.borrow) })
    }
    pub fn try_borrow_mut(&self) -> Result<RefMut<'_, T>, BorrowMutError> {
        if self.borrow.get() != 0 { return Err(BorrowMutError) }
        self.borrow.replace(-1);
        Ok(RefMut { value: self.value.get(), borrow: Loan(&self.borrow), marker: PhantomData })
    }
    pub fn borrow(&self) -> Ref<'_, T> {
        match self.try_borrow() { Ok(value) => value, Err(error) => panic!("{error}") }
    }
    pub fn borrow_mut(&self) -> RefMut<'_, T> {
        match self.try_borrow_mut() { Ok(value) => value, Err(error) => panic!("{error}") }
    }
    pub fn as_ptr(&self) -> *mut T { self.value.get() }
    pub fn get_mut(&mut self) -> &mut T { &mut self.value.value }
}

impl<'b, T: ?Sized> Ref<'b, T> {
    pub fn map<U: ?Sized, F: FnOnce(&T) -> &U>(whole: Ref<'b, T>, f: F) -> Ref<'b, U> {
        Ref { value: f(&*whole), borrow: whole.borrow }
    }
}

impl<'b, T: ?Sized> RefMut<'b, T> {
    pub fn map<U: ?Sized, F>(mut whole: RefMut<'b, T>, f: F) -> RefMut<'b, U>
    where F: FnOnce(&mut T) -> &mut U {
        RefMut { value: f(&mut *whole), borrow: whole.borrow, marker: PhantomData }
    }
}

#[each($Ref in Ref, RefMut)]
impl<T: ?Sized> Deref for $Ref<'_, T> {
    type Target = T;
    fn deref(&self) -> &T { unsafe { &*self.value } }
}

impl<T: ?Sized> DerefMut for RefMut<'_, T> {
    fn deref_mut(&mut self) -> &mut T { unsafe { &mut *self.value } }
}

#[each($Style in Debug, Display)]
#[each($Ref in Ref, RefMut)]
impl<T: ?Sized + $Style> $Style for $Ref<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { <T as $Style>::fmt(&**self, f) }
}

pub struct OnceCell<T> {
    value: UnsafeCell<Option<T>>,
}

#[each($Once in OnceCell, OnceLock)]
impl<T> $Once<T> {
    pub const fn new() -> $Once<T> { $Once { value: UnsafeCell::new(None) } }
    pub fn get(&self) -> Option<&T> { self.value.value.as_ref() }
    pub fn get_mut(&mut self) -> Option<&mut T> { self.value.value.as_mut() }
    pub fn set(&self, value: T) -> Result<(), T> {
        if self.get().is_some() { return Err(value) }
        Ok(intrinsics::write(self.value.get(), Some(value)))
    }
    pub fn get_or_init<F: FnOnce() -> T>(&self, make: F) -> &T {
        if self.get().is_none() && self.set(make()).is_err() {
            intrinsics::unsupported("a value that is needed to initialise itself")
        }
        self.get().unwrap()
    }
    pub fn take(&mut self) -> Option<T> { self.value.value.take() }
}

impl<T> OnceCell<T> {
    pub const fn into_inner(self) -> Option<T> { self.value.value }
}

#[each($Once in OnceCell, OnceLock)]
impl<T> Default for $Once<T> {
    fn default() -> Self { $Once::new() }
}

#[each($Once in OnceCell, OnceLock)]
impl<T: Clone> Clone for $Once<T> {
    fn clone(&self) -> Self { $Once { value: UnsafeCell::new(self.get().cloned()) } }
}

#[each($Once in OnceCell, OnceLock)]
impl<T: Debug> Debug for $Once<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.get() {
            Some(value) => f.debug_tuple_fields("$Once", &[value]),
            None => f.debug_tuple_fields("$Once", &[&format_args!("<uninit>")]),
        }
    }
}

pub struct LazyCell<T, F = fn() -> T> {
    value: OnceCell<T>,
    make: Cell<Option<F>>,
}

#[each($Lazy in LazyCell, LazyLock)]
impl<T, F: FnOnce() -> T> $Lazy<T, F> {
    pub const fn new(make: F) -> $Lazy<T, F> {
        $Lazy { value: OnceCell::new(), make: Cell::new(Some(make)) }
    }
    pub fn force(this: &$Lazy<T, F>) -> &T {
        this.value.get_or_init(|| match this.make.take() {
            Some(make) => make(),
            None => intrinsics::unsupported("a lazy value whose initialiser did not finish"),
        })
    }
}

#[each($Lazy in LazyCell, LazyLock)]
impl<T, F: FnOnce() -> T> Deref for $Lazy<T, F> {
    type Target = T;
    fn deref(&self) -> &T { $Lazy::force(self) }
}
