// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<T> crate::mem::ManuallyDrop<T> {
    pub const fn new(_: T) -> crate::mem::ManuallyDrop<T>;
    pub const fn into_inner(_: crate::mem::ManuallyDrop<T>) -> T;
    #[const_unstable] pub unsafe fn take(_: &mut crate::mem::ManuallyDrop<T>) -> T;
}
impl<T> crate::mem::ManuallyDrop<T> where T: ?Sized {
    #[const_unstable] pub unsafe fn drop(_: &mut crate::mem::ManuallyDrop<T>);
}
impl<T> crate::mem::MaybeUninit<T> {
    pub const fn new(_: T) -> crate::mem::MaybeUninit<T>;
    pub const fn uninit() -> crate::mem::MaybeUninit<T>;
    pub const fn zeroed() -> crate::mem::MaybeUninit<T>;
    pub const fn write(&mut self, _: T) -> &mut T;
    pub const fn as_ptr(&self) -> *const T;
    pub const fn as_mut_ptr(&mut self) -> *mut T;
    pub const unsafe fn assume_init(self) -> T;
    pub const unsafe fn assume_init_read(&self) -> T;
    #[const_unstable] pub unsafe fn assume_init_drop(&mut self);
    pub const unsafe fn assume_init_ref(&self) -> &T;
    pub const unsafe fn assume_init_mut(&mut self) -> &mut T;
    #[unstable] pub fn array_assume_init();
    #[unstable] pub fn as_bytes(self);
    #[unstable] pub fn as_bytes_mut(self);
}
impl<T, const N: usize> crate::mem::MaybeUninit<[T; N]> {
    #[unstable] pub fn transpose(self);
}
impl<T> crate::panic::RefUnwindSafe for crate::mem::Discriminant<T> where<T as crate::marker::DiscriminantKind>::Discriminant: crate::panic::RefUnwindSafe {}
impl<T> Send for crate::mem::Discriminant<T> {}
impl<T> Sync for crate::mem::Discriminant<T> {}
impl<T> Unpin for crate::mem::Discriminant<T> {}
impl<T> crate::panic::UnwindSafe for crate::mem::Discriminant<T> where<T as crate::marker::DiscriminantKind>::Discriminant: crate::panic::UnwindSafe {}
impl<T> crate::panic::RefUnwindSafe for crate::mem::ManuallyDrop<T> where T: crate::panic::RefUnwindSafe + ?Sized {}
impl<T> Send for crate::mem::ManuallyDrop<T> where T: Send + ?Sized {}
impl<T> Sync for crate::mem::ManuallyDrop<T> where T: Sync + ?Sized {}
impl<T> Unpin for crate::mem::ManuallyDrop<T> where T: Unpin + ?Sized {}
impl<T> crate::panic::UnwindSafe for crate::mem::ManuallyDrop<T> where T: crate::panic::UnwindSafe + ?Sized {}
impl<T> crate::panic::RefUnwindSafe for crate::mem::MaybeUninit<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for crate::mem::MaybeUninit<T> where T: Send {}
impl<T> Sync for crate::mem::MaybeUninit<T> where T: Sync {}
impl<T> Unpin for crate::mem::MaybeUninit<T> where T: Unpin {}
impl<T> crate::panic::UnwindSafe for crate::mem::MaybeUninit<T> where T: crate::panic::UnwindSafe {}
pub const fn align_of<T>() -> usize;
pub const fn align_of_val<T>(_: &T) -> usize where T: ?Sized;
pub const fn discriminant<T>(_: &T) -> crate::mem::Discriminant<T>;
#[const_unstable] pub fn drop<T>(_: T);
pub const fn forget<T>(_: T);
pub fn min_align_of<T>() -> usize;
pub fn min_align_of_val<T>(_: &T) -> usize where T: ?Sized;
pub const fn needs_drop<T>() -> bool where T: ?Sized;
pub const fn replace<T>(_: &mut T, _: T) -> T;
pub const fn size_of<T>() -> usize;
pub const fn size_of_val<T>(_: &T) -> usize where T: ?Sized;
pub const fn swap<T>(_: &mut T, _: &mut T);
#[const_unstable] pub fn take<T>(_: &mut T) -> T where T: Default;
pub const unsafe fn transmute <Src, Dst>(_: Src) -> Dst;
pub const unsafe fn transmute_copy<Src, Dst>(_: &Src) -> Dst;
pub unsafe fn uninitialized<T>() -> T;
pub const unsafe fn zeroed<T>() -> T;
impl<T> crate::cell::CloneFromCell for crate::mem::ManuallyDrop<T> where T: crate::cell::CloneFromCell {}
impl<T> Clone for crate::mem::Discriminant<T> {}
impl<T> Clone for crate::mem::ManuallyDrop<T> where T: Clone + ?Sized {}
impl<T> Clone for crate::mem::MaybeUninit<T> where T: Copy {}
impl<T> Eq for crate::mem::Discriminant<T> {}
impl<T> Eq for crate::mem::ManuallyDrop<T> where T: Eq + ?Sized {}
impl<T> Ord for crate::mem::ManuallyDrop<T> where T: Ord + ?Sized {}
impl<T> PartialEq for crate::mem::Discriminant<T> {}
impl<T> PartialEq for crate::mem::ManuallyDrop<T> where T: PartialEq + ?Sized {}
impl<T> PartialOrd for crate::mem::ManuallyDrop<T> where T: PartialOrd + ?Sized {}
impl<T, const N: usize> AsMut<[crate::mem::MaybeUninit<T>; N]> for crate::mem::MaybeUninit<[T; N]> {}
impl<T, const N: usize> AsMut<[crate::mem::MaybeUninit<T>]> for crate::mem::MaybeUninit<[T; N]> {}
impl<T, const N: usize> AsRef<[crate::mem::MaybeUninit<T>; N]> for crate::mem::MaybeUninit<[T; N]> {}
impl<T, const N: usize> AsRef<[crate::mem::MaybeUninit<T>]> for crate::mem::MaybeUninit<[T; N]> {}
impl<T, const N: usize> From<crate::mem::MaybeUninit<[T; N]>> for [crate::mem::MaybeUninit<T>; N] {}
impl<T, const N: usize> From<[crate::mem::MaybeUninit<T>; N]> for crate::mem::MaybeUninit<[T; N]> {}
impl<T> Default for crate::mem::ManuallyDrop<T> where T: Default + ?Sized {}
impl<T> crate::fmt::Debug for crate::mem::Discriminant<T> {}
impl<T> crate::fmt::Debug for crate::mem::ManuallyDrop<T> where T: crate::fmt::Debug + ?Sized {}
impl<T> crate::fmt::Debug for crate::mem::MaybeUninit<T> {}
impl<T> crate::hash::Hash for crate::mem::Discriminant<T> {}
impl<T> crate::hash::Hash for crate::mem::ManuallyDrop<T> where T: crate::hash::Hash + ?Sized {}
impl<T> Copy for crate::mem::Discriminant<T> {}
impl<T> Copy for crate::mem::ManuallyDrop<T> where T: Copy + ?Sized {}
impl<T> Copy for crate::mem::MaybeUninit<T> where T: Copy {}
impl<T> crate::marker::StructuralPartialEq for crate::mem::ManuallyDrop<T> where T: ?Sized {}
#[const_impl] impl<T> crate::ops::Deref for crate::mem::ManuallyDrop<T> where T: ?Sized { type Target = T; }
#[const_impl] impl<T> crate::ops::DerefMut for crate::mem::ManuallyDrop<T> where T: ?Sized {}
#[declared] #[variances = "o"] pub struct Discriminant<T> { _0: <T as crate::marker::DiscriminantKind>::Discriminant }
#[declared] #[variances = "+"] pub struct ManuallyDrop<T> where T: ?Sized { _0: T }
#[declared] #[variances = "+"] pub union MaybeUninit<T> { _0: T }
#[unmodelled] macro_rules! r#offset_of {}
#[unstable] pub struct Assume {}
#[unstable] pub struct DropGuard {}
#[unstable] pub struct MaybeDangling {}
#[unstable] pub trait TransmuteFrom {}
#[unstable] pub fn align_of_val_raw();
#[unstable] pub fn conjure_zst();
#[unstable] pub fn copy();
#[unstable] pub fn forget_unsized();
#[unstable] pub fn size_of_val_raw();
#[unstable] pub fn variant_count();
#[unstable] pub mod type_info {
}
