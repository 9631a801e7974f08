// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<T> crate::cell::Cell<T> {
    pub const fn new(_: T) -> crate::cell::Cell<T>;
    #[const_unstable] pub fn set(&self, _: T);
    pub fn swap(&self, _: &crate::cell::Cell<T>);
    pub const fn replace(&self, _: T) -> T;
    pub const fn into_inner(self) -> T;
}
impl<T> crate::cell::Cell<T> where T: Copy {
    pub const fn get(&self) -> T;
    #[const_unstable] pub fn update(&self, _: impl FnOnce(T) -> T);
}
impl<T> crate::cell::Cell<T> where T: ?Sized {
    pub const fn as_ptr(&self) -> *mut T;
    pub const fn get_mut(&mut self) -> &mut T;
    pub const fn from_mut(_: &mut T) -> &crate::cell::Cell<T>;
}
impl<T> crate::cell::Cell<T> where T: Default {
    #[const_unstable] pub fn take(&self) -> T where T: Default;
}
impl<T> crate::cell::Cell<[T]> {
    pub const fn as_slice_of_cells(&self) -> &[crate::cell::Cell<T>];
}
impl<T, const N: usize> crate::cell::Cell<[T; N]> {
    pub const fn as_array_of_cells(&self) -> &[crate::cell::Cell<T>; N];
}
impl<T> crate::cell::Cell<T> where T: crate::cell::CloneFromCell {
    #[unstable] pub fn get_cloned(self);
}
impl<T, F> crate::cell::LazyCell<T, F> where F: FnOnce() -> T {
    pub const fn new(_: F) -> crate::cell::LazyCell<T, F>;
    #[unstable] pub fn into_inner();
    pub fn force(_: &crate::cell::LazyCell<T, F>) -> &T;
    pub fn force_mut(_: &mut crate::cell::LazyCell<T, F>) -> &mut T;
}
impl<T, F> crate::cell::LazyCell<T, F> {
    pub fn get_mut(_: &mut crate::cell::LazyCell<T, F>) -> Option<&mut T>;
    pub fn get(_: &crate::cell::LazyCell<T, F>) -> Option<&T>;
}
impl<T> crate::cell::OnceCell<T> {
    pub const fn new() -> crate::cell::OnceCell<T>;
    pub fn get(&self) -> Option<&T>;
    pub fn get_mut(&mut self) -> Option<&mut T>;
    pub fn set(&self, _: T) -> crate::result::Result<(), T>;
    #[unstable] pub fn try_insert(self);
    pub fn get_or_init<F>(&self, _: F) -> &T where F: FnOnce() -> T;
    #[unstable] pub fn get_mut_or_init(self);
    #[unstable] pub fn get_or_try_init(self);
    #[unstable] pub fn get_mut_or_try_init(self);
    pub const fn into_inner(self) -> Option<T>;
    pub fn take(&mut self) -> Option<T>;
}
impl<'b, T> crate::cell::Ref<'b, T> where T: ?Sized {
    #[const_unstable] pub fn clone(_: &crate::cell::Ref<'b, T>) -> crate::cell::Ref<'b, T>;
    pub fn map<U, F>(_: crate::cell::Ref<'b, T>, _: F) -> crate::cell::Ref<'b, U> where F: FnOnce(&T) -> &U, U: ?Sized;
    pub fn filter_map<U, F>(_: crate::cell::Ref<'b, T>, _: F) -> crate::result::Result<crate::cell::Ref<'b, U>, crate::cell::Ref<'b, T>> where F: FnOnce(&T) -> Option<&U>, U: ?Sized;
    #[unstable] pub fn try_map();
    pub fn map_split<U, V, F>(_: crate::cell::Ref<'b, T>, _: F) -> (crate::cell::Ref<'b, U>, crate::cell::Ref<'b, V>) where F: FnOnce(&T) -> (&U, &V), U: ?Sized, V: ?Sized;
    #[unstable] pub fn leak();
}
impl<T> crate::cell::RefCell<T> {
    pub const fn new(_: T) -> crate::cell::RefCell<T>;
    pub const fn into_inner(self) -> T;
    #[const_unstable] pub fn replace(&self, _: T) -> T;
    pub fn replace_with<F>(&self, _: F) -> T where F: FnOnce(&mut T) -> T;
    #[const_unstable] pub fn swap(&self, _: &crate::cell::RefCell<T>);
}
impl<T> crate::cell::RefCell<T> where T: ?Sized {
    #[const_unstable] pub fn borrow(&self) -> crate::cell::Ref<'_, T>;
    #[const_unstable] pub fn try_borrow(&self) -> crate::result::Result<crate::cell::Ref<'_, T>, crate::cell::BorrowError>;
    #[const_unstable] pub fn borrow_mut(&self) -> crate::cell::RefMut<'_, T>;
    #[const_unstable] pub fn try_borrow_mut(&self) -> crate::result::Result<crate::cell::RefMut<'_, T>, crate::cell::BorrowMutError>;
    #[const_unstable] pub fn as_ptr(&self) -> *mut T;
    #[const_unstable] pub fn get_mut(&mut self) -> &mut T;
    #[unstable] pub fn undo_leak(self);
    #[const_unstable] pub unsafe fn try_borrow_unguarded(&self) -> crate::result::Result<&T, crate::cell::BorrowError>;
}
impl<T> crate::cell::RefCell<T> where T: Default {
    pub fn take(&self) -> T;
}
impl<'b, T> crate::cell::RefMut<'b, T> where T: ?Sized {
    pub fn map<U, F>(_: crate::cell::RefMut<'b, T>, _: F) -> crate::cell::RefMut<'b, U> where F: FnOnce(&mut T) -> &mut U, U: ?Sized;
    pub fn filter_map<U, F>(_: crate::cell::RefMut<'b, T>, _: F) -> crate::result::Result<crate::cell::RefMut<'b, U>, crate::cell::RefMut<'b, T>> where F: FnOnce(&mut T) -> Option<&mut U>, U: ?Sized;
    #[unstable] pub fn try_map();
    pub fn map_split<U, V, F>(_: crate::cell::RefMut<'b, T>, _: F) -> (crate::cell::RefMut<'b, U>, crate::cell::RefMut<'b, V>) where F: FnOnce(&mut T) -> (&mut U, &mut V), U: ?Sized, V: ?Sized;
    #[unstable] pub fn leak();
}
impl<T> crate::cell::UnsafeCell<T> {
    pub const fn new(_: T) -> crate::cell::UnsafeCell<T>;
    pub const fn into_inner(self) -> T;
    #[unstable] pub fn replace(self);
}
impl<T> crate::cell::UnsafeCell<T> where T: ?Sized {
    pub const fn from_mut(_: &mut T) -> &mut crate::cell::UnsafeCell<T>;
    pub const fn get(&self) -> *mut T;
    pub const fn get_mut(&mut self) -> &mut T;
    pub const fn raw_get(_: *const crate::cell::UnsafeCell<T>) -> *mut T;
    #[unstable] pub fn as_ref_unchecked(self);
    #[unstable] pub fn as_mut_unchecked(self);
}
impl crate::panic::RefUnwindSafe for crate::cell::BorrowError {}
impl Send for crate::cell::BorrowError {}
impl Sync for crate::cell::BorrowError {}
impl Unpin for crate::cell::BorrowError {}
impl crate::panic::UnwindSafe for crate::cell::BorrowError {}
impl crate::panic::RefUnwindSafe for crate::cell::BorrowMutError {}
impl Send for crate::cell::BorrowMutError {}
impl Sync for crate::cell::BorrowMutError {}
impl Unpin for crate::cell::BorrowMutError {}
impl crate::panic::UnwindSafe for crate::cell::BorrowMutError {}
impl<T> !crate::panic::RefUnwindSafe for crate::cell::Cell<T> {}
impl<T> Unpin for crate::cell::Cell<T> where T: Unpin + ?Sized {}
impl<T> crate::panic::UnwindSafe for crate::cell::Cell<T> where T: crate::panic::UnwindSafe + ?Sized {}
impl<T, F = fn() -> T> !crate::panic::RefUnwindSafe for crate::cell::LazyCell<T, F> {}
impl<T, F> Send for crate::cell::LazyCell<T, F> where F: Send, T: Send {}
impl<T, F = fn() -> T> !Sync for crate::cell::LazyCell<T, F> {}
impl<T, F> Unpin for crate::cell::LazyCell<T, F> where F: Unpin, T: Unpin {}
impl<T, F> crate::panic::UnwindSafe for crate::cell::LazyCell<T, F> where F: crate::panic::UnwindSafe, T: crate::panic::UnwindSafe {}
impl<T> !crate::panic::RefUnwindSafe for crate::cell::OnceCell<T> {}
impl<T> Send for crate::cell::OnceCell<T> where T: Send {}
impl<T> Unpin for crate::cell::OnceCell<T> where T: Unpin {}
impl<T> crate::panic::UnwindSafe for crate::cell::OnceCell<T> where T: crate::panic::UnwindSafe {}
impl<'b, T> !crate::panic::RefUnwindSafe for crate::cell::Ref<'b, T> {}
impl<'b, T> !Send for crate::cell::Ref<'b, T> {}
impl<'b, T> !Sync for crate::cell::Ref<'b, T> {}
impl<'b, T> Unpin for crate::cell::Ref<'b, T> where T: ?Sized {}
impl<'b, T> !crate::panic::UnwindSafe for crate::cell::Ref<'b, T> {}
impl<T> !crate::panic::RefUnwindSafe for crate::cell::RefCell<T> {}
impl<T> Unpin for crate::cell::RefCell<T> where T: Unpin + ?Sized {}
impl<T> crate::panic::UnwindSafe for crate::cell::RefCell<T> where T: crate::panic::UnwindSafe + ?Sized {}
impl<'b, T> !crate::panic::RefUnwindSafe for crate::cell::RefMut<'b, T> {}
impl<'b, T> !Send for crate::cell::RefMut<'b, T> {}
impl<'b, T> !Sync for crate::cell::RefMut<'b, T> {}
impl<'b, T> Unpin for crate::cell::RefMut<'b, T> where T: ?Sized {}
impl<'b, T> !crate::panic::UnwindSafe for crate::cell::RefMut<'b, T> {}
impl<T> Send for crate::cell::UnsafeCell<T> where T: Send + ?Sized {}
impl<T> Unpin for crate::cell::UnsafeCell<T> where T: Unpin + ?Sized {}
impl<T> crate::panic::UnwindSafe for crate::cell::UnsafeCell<T> where T: crate::panic::UnwindSafe + ?Sized {}
#[unstable] pub unsafe trait CloneFromCell: Clone {
}
impl<T0> crate::cell::CloneFromCell for(T0,) where T0: crate::cell::CloneFromCell {}
impl<T0, T1> crate::cell::CloneFromCell for(T0, T1,) where T0: crate::cell::CloneFromCell, T1: crate::cell::CloneFromCell {}
impl<T0, T1, T2> crate::cell::CloneFromCell for(T0, T1, T2,) where T0: crate::cell::CloneFromCell, T1: crate::cell::CloneFromCell, T2: crate::cell::CloneFromCell {}
impl<T0, T1, T2, T3> crate::cell::CloneFromCell for(T0, T1, T2, T3,) where T0: crate::cell::CloneFromCell, T1: crate::cell::CloneFromCell, T2: crate::cell::CloneFromCell, T3: crate::cell::CloneFromCell {}
impl<T0, T1, T2, T3, T4> crate::cell::CloneFromCell for(T0, T1, T2, T3, T4,) where T0: crate::cell::CloneFromCell, T1: crate::cell::CloneFromCell, T2: crate::cell::CloneFromCell, T3: crate::cell::CloneFromCell, T4: crate::cell::CloneFromCell {}
impl<T0, T1, T2, T3, T4, T5> crate::cell::CloneFromCell for(T0, T1, T2, T3, T4, T5,) where T0: crate::cell::CloneFromCell, T1: crate::cell::CloneFromCell, T2: crate::cell::CloneFromCell, T3: crate::cell::CloneFromCell, T4: crate::cell::CloneFromCell, T5: crate::cell::CloneFromCell {}
impl<T0, T1, T2, T3, T4, T5, T6> crate::cell::CloneFromCell for(T0, T1, T2, T3, T4, T5, T6,) where T0: crate::cell::CloneFromCell, T1: crate::cell::CloneFromCell, T2: crate::cell::CloneFromCell, T3: crate::cell::CloneFromCell, T4: crate::cell::CloneFromCell, T5: crate::cell::CloneFromCell, T6: crate::cell::CloneFromCell {}
impl<T0, T1, T2, T3, T4, T5, T6, T7> crate::cell::CloneFromCell for(T0, T1, T2, T3, T4, T5, T6, T7,) where T0: crate::cell::CloneFromCell, T1: crate::cell::CloneFromCell, T2: crate::cell::CloneFromCell, T3: crate::cell::CloneFromCell, T4: crate::cell::CloneFromCell, T5: crate::cell::CloneFromCell, T6: crate::cell::CloneFromCell, T7: crate::cell::CloneFromCell {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8> crate::cell::CloneFromCell for(T0, T1, T2, T3, T4, T5, T6, T7, T8,) where T0: crate::cell::CloneFromCell, T1: crate::cell::CloneFromCell, T2: crate::cell::CloneFromCell, T3: crate::cell::CloneFromCell, T4: crate::cell::CloneFromCell, T5: crate::cell::CloneFromCell, T6: crate::cell::CloneFromCell, T7: crate::cell::CloneFromCell, T8: crate::cell::CloneFromCell {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9> crate::cell::CloneFromCell for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9,) where T0: crate::cell::CloneFromCell, T1: crate::cell::CloneFromCell, T2: crate::cell::CloneFromCell, T3: crate::cell::CloneFromCell, T4: crate::cell::CloneFromCell, T5: crate::cell::CloneFromCell, T6: crate::cell::CloneFromCell, T7: crate::cell::CloneFromCell, T8: crate::cell::CloneFromCell, T9: crate::cell::CloneFromCell {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10> crate::cell::CloneFromCell for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10,) where T0: crate::cell::CloneFromCell, T1: crate::cell::CloneFromCell, T2: crate::cell::CloneFromCell, T3: crate::cell::CloneFromCell, T4: crate::cell::CloneFromCell, T5: crate::cell::CloneFromCell, T6: crate::cell::CloneFromCell, T7: crate::cell::CloneFromCell, T8: crate::cell::CloneFromCell, T9: crate::cell::CloneFromCell, T10: crate::cell::CloneFromCell {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11> crate::cell::CloneFromCell for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11,) where T0: crate::cell::CloneFromCell, T1: crate::cell::CloneFromCell, T2: crate::cell::CloneFromCell, T3: crate::cell::CloneFromCell, T4: crate::cell::CloneFromCell, T5: crate::cell::CloneFromCell, T6: crate::cell::CloneFromCell, T7: crate::cell::CloneFromCell, T8: crate::cell::CloneFromCell, T9: crate::cell::CloneFromCell, T10: crate::cell::CloneFromCell, T11: crate::cell::CloneFromCell {}
impl<T, const N: usize> crate::cell::CloneFromCell for [T; N] where T: crate::cell::CloneFromCell {}
impl<T> Clone for crate::cell::Cell<T> where T: Copy {}
impl<T> Clone for crate::cell::OnceCell<T> where T: Clone {}
impl<T> Clone for crate::cell::RefCell<T> where T: Clone {}
impl<T> Eq for crate::cell::Cell<T> where T: Eq + Copy {}
impl<T> Eq for crate::cell::OnceCell<T> where T: Eq {}
impl<T> Eq for crate::cell::RefCell<T> where T: Eq + ?Sized {}
impl<T> Ord for crate::cell::Cell<T> where T: Ord + Copy {}
impl<T> Ord for crate::cell::RefCell<T> where T: Ord + ?Sized {}
impl<T> PartialEq for crate::cell::Cell<T> where T: PartialEq + Copy {}
impl<T> PartialEq for crate::cell::OnceCell<T> where T: PartialEq {}
impl<T> PartialEq for crate::cell::RefCell<T> where T: PartialEq + ?Sized {}
impl<T> PartialOrd for crate::cell::Cell<T> where T: PartialOrd + Copy {}
impl<T> PartialOrd for crate::cell::RefCell<T> where T: PartialOrd + ?Sized {}
impl<T> AsRef<[crate::cell::Cell<T>]> for crate::cell::Cell<[T]> {}
impl<T, const N: usize> AsRef<[crate::cell::Cell<T>; N]> for crate::cell::Cell<[T; N]> {}
impl<T, const N: usize> AsRef<[crate::cell::Cell<T>]> for crate::cell::Cell<[T; N]> {}
#[const_impl] impl<T> From<T> for crate::cell::Cell<T> {}
#[const_impl] impl<T> From<T> for crate::cell::OnceCell<T> {}
#[const_impl] impl<T> From<T> for crate::cell::RefCell<T> {}
#[const_impl] impl<T> From<T> for crate::cell::UnsafeCell<T> {}
#[const_impl] impl<T> Default for crate::cell::Cell<T> where T: Default {}
impl<T> Default for crate::cell::LazyCell<T> where T: Default {}
#[const_impl] impl<T> Default for crate::cell::OnceCell<T> {}
#[const_impl] impl<T> Default for crate::cell::RefCell<T> where T: Default {}
#[const_impl] impl<T> Default for crate::cell::UnsafeCell<T> where T: Default {}
impl crate::error::Error for crate::cell::BorrowError { fn source(); fn description(); fn cause(); }
impl crate::error::Error for crate::cell::BorrowMutError { fn source(); fn description(); fn cause(); }
impl<T> crate::fmt::Debug for crate::cell::Cell<T> where T: Copy + crate::fmt::Debug {}
impl<T> crate::fmt::Debug for crate::cell::OnceCell<T> where T: crate::fmt::Debug {}
impl<T> crate::fmt::Debug for crate::cell::Ref<'_, T> where T: crate::fmt::Debug + ?Sized {}
impl<T> crate::fmt::Debug for crate::cell::RefCell<T> where T: crate::fmt::Debug + ?Sized {}
impl<T> crate::fmt::Debug for crate::cell::RefMut<'_, T> where T: crate::fmt::Debug + ?Sized {}
impl<T> crate::fmt::Debug for crate::cell::UnsafeCell<T> where T: ?Sized {}
impl<T, F> crate::fmt::Debug for crate::cell::LazyCell<T, F> where T: crate::fmt::Debug {}
impl crate::fmt::Display for crate::cell::BorrowError {}
impl crate::fmt::Display for crate::cell::BorrowMutError {}
impl<T> crate::fmt::Display for crate::cell::Ref<'_, T> where T: crate::fmt::Display + ?Sized {}
impl<T> crate::fmt::Display for crate::cell::RefMut<'_, T> where T: crate::fmt::Display + ?Sized {}
impl<T> Send for crate::cell::Cell<T> where T: Send + ?Sized {}
impl<T> Send for crate::cell::RefCell<T> where T: Send + ?Sized {}
impl<T> !Sync for crate::cell::Cell<T> where T: ?Sized {}
impl<T> !Sync for crate::cell::OnceCell<T> {}
impl<T> !Sync for crate::cell::RefCell<T> where T: ?Sized {}
impl<T> !Sync for crate::cell::UnsafeCell<T> where T: ?Sized {}
#[const_impl] impl<T> crate::ops::Deref for crate::cell::Ref<'_, T> where T: ?Sized { type Target = T; }
#[const_impl] impl<T> crate::ops::Deref for crate::cell::RefMut<'_, T> where T: ?Sized { type Target = T; }
impl<T, F> crate::ops::Deref for crate::cell::LazyCell<T, F> where F: FnOnce() -> T { type Target = T; }
#[const_impl] impl<T> crate::ops::DerefMut for crate::cell::RefMut<'_, T> where T: ?Sized {}
impl<T, F> crate::ops::DerefMut for crate::cell::LazyCell<T, F> where F: FnOnce() -> T {}
impl<T> !crate::panic::RefUnwindSafe for crate::cell::UnsafeCell<T> where T: ?Sized {}
#[declared] #[variances = "o"] pub struct Cell<T> where T: ?Sized { _0: crate::cell::UnsafeCell<()>, _1: T }
#[declared] #[variances = "oo"] pub struct LazyCell<T, F = fn() -> T> { _0: crate::cell::UnsafeCell<()>, _1: T, _2: F }
#[declared] #[variances = "o"] pub struct OnceCell<T> { _0: crate::cell::UnsafeCell<()>, _1: T }
#[declared] #[variances = "++"] pub struct Ref<'b, T> where T: 'b + ?Sized { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<&'b ()>, _2: crate::opaque::Borrower<*const T> }
#[declared] #[variances = "o"] pub struct RefCell<T> where T: ?Sized { _0: crate::cell::UnsafeCell<()>, _1: T }
#[declared] #[variances = "+o"] pub struct RefMut<'b, T> where T: 'b + ?Sized { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<&'b ()>, _2: crate::opaque::Borrower<*const T> }
#[declared] #[variances = "o"] pub struct UnsafeCell<T> where T: ?Sized { _0: crate::cell::UnsafeCell<()>, _1: T }
#[derive(Debug)] #[non_exhaustive] pub struct BorrowError {
}
#[derive(Debug)] #[non_exhaustive] pub struct BorrowMutError {
}
#[unstable] pub struct SyncUnsafeCell {}
