// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<T> crate::ptr::NonNull<T> {
    pub const fn without_provenance(_: crate::num::NonZero<usize>) -> crate::ptr::NonNull<T>;
    pub const fn dangling() -> crate::ptr::NonNull<T>;
    pub fn with_exposed_provenance(_: crate::num::NonZero<usize>) -> crate::ptr::NonNull<T>;
    #[unstable] pub fn as_uninit_ref(self);
    #[unstable] pub fn as_uninit_mut(self);
    #[unstable] pub fn cast_array(self);
}
impl<T> crate::ptr::NonNull<T> where T: ?Sized {
    pub const unsafe fn new_unchecked(_: *mut T) -> crate::ptr::NonNull<T>;
    pub const fn new(_: *mut T) -> Option<crate::ptr::NonNull<T>>;
    pub const fn from_ref(_: &T) -> crate::ptr::NonNull<T>;
    pub const fn from_mut(_: &mut T) -> crate::ptr::NonNull<T>;
    #[unstable] pub fn from_raw_parts();
    #[unstable] pub fn to_raw_parts(self);
    pub fn addr(self) -> crate::num::NonZero<usize>;
    pub fn expose_provenance(self) -> crate::num::NonZero<usize>;
    pub fn with_addr(self, _: crate::num::NonZero<usize>) -> crate::ptr::NonNull<T>;
    pub fn map_addr(self, _: impl FnOnce(crate::num::NonZero<usize>) -> crate::num::NonZero<usize>) -> crate::ptr::NonNull<T>;
    pub const fn as_ptr(self) -> *mut T;
    pub const unsafe fn as_ref<'a>(&self) -> &'a T;
    pub const unsafe fn as_mut<'a>(&mut self) -> &'a mut T;
    pub const fn cast<U>(self) -> crate::ptr::NonNull<U>;
    #[unstable] pub fn try_cast_aligned(self);
    pub const unsafe fn offset(self, _: isize) -> crate::ptr::NonNull<T>;
    pub const unsafe fn byte_offset(self, _: isize) -> crate::ptr::NonNull<T>;
    pub const unsafe fn add(self, _: usize) -> crate::ptr::NonNull<T>;
    pub const unsafe fn byte_add(self, _: usize) -> crate::ptr::NonNull<T>;
    pub const unsafe fn sub(self, _: usize) -> crate::ptr::NonNull<T>;
    pub const unsafe fn byte_sub(self, _: usize) -> crate::ptr::NonNull<T>;
    pub const unsafe fn offset_from(self, _: crate::ptr::NonNull<T>) -> isize;
    pub const unsafe fn byte_offset_from<U>(self, _: crate::ptr::NonNull<U>) -> isize where U: ?Sized;
    pub const unsafe fn offset_from_unsigned(self, _: crate::ptr::NonNull<T>) -> usize;
    pub const unsafe fn byte_offset_from_unsigned<U>(self, _: crate::ptr::NonNull<U>) -> usize where U: ?Sized;
    pub const unsafe fn read(self) -> T;
    pub unsafe fn read_volatile(self) -> T;
    pub const unsafe fn read_unaligned(self) -> T;
    pub const unsafe fn copy_to(self, _: crate::ptr::NonNull<T>, _: usize);
    pub const unsafe fn copy_to_nonoverlapping(self, _: crate::ptr::NonNull<T>, _: usize);
    pub const unsafe fn copy_from(self, _: crate::ptr::NonNull<T>, _: usize);
    pub const unsafe fn copy_from_nonoverlapping(self, _: crate::ptr::NonNull<T>, _: usize);
    #[const_unstable] pub unsafe fn drop_in_place(self);
    pub const unsafe fn write(self, _: T);
    pub const unsafe fn write_bytes(self, _: u8, _: usize);
    pub unsafe fn write_volatile(self, _: T);
    pub const unsafe fn write_unaligned(self, _: T);
    pub const unsafe fn replace(self, _: T) -> T;
    pub const unsafe fn swap(self, _: crate::ptr::NonNull<T>);
    pub fn align_offset(self, _: usize) -> usize;
    pub fn is_aligned(self) -> bool;
    #[unstable] pub fn is_aligned_to(self);
}
impl<T> crate::ptr::NonNull<T> {
    #[unstable] pub fn cast_uninit(self);
    #[unstable] pub fn cast_slice(self);
}
impl<T> crate::ptr::NonNull<crate::mem::MaybeUninit<T>> {
    #[unstable] pub fn cast_init(self);
}
impl<T> crate::ptr::NonNull<[T]> {
    pub const fn slice_from_raw_parts(_: crate::ptr::NonNull<T>, _: usize) -> crate::ptr::NonNull<[T]>;
    pub const fn len(self) -> usize;
    pub const fn is_empty(self) -> bool;
    #[unstable] pub fn as_non_null_ptr(self);
    #[unstable] pub fn as_mut_ptr(self);
    #[unstable] pub fn as_uninit_slice(self);
    #[unstable] pub fn as_uninit_slice_mut(self);
    #[unstable] pub fn get_unchecked_mut(self);
}
impl<T> *const T where T: ?Sized {
    pub const fn is_null(self) -> bool;
    pub const fn cast<U>(self) -> *const U;
    #[unstable] pub fn try_cast_aligned(self);
    #[unstable] pub fn with_metadata_of(self);
    pub const fn cast_mut(self) -> *mut T;
    pub fn addr(self) -> usize;
    pub fn expose_provenance(self) -> usize;
    pub fn with_addr(self, _: usize) -> *const T;
    pub fn map_addr(self, _: impl FnOnce(usize) -> usize) -> *const T;
    #[unstable] pub fn to_raw_parts(self);
    pub const unsafe fn as_ref<'a>(self) -> Option<&'a T>;
    pub const unsafe fn as_ref_unchecked<'a>(self) -> &'a T;
    #[unstable] pub fn as_uninit_ref(self);
    pub const unsafe fn offset(self, _: isize) -> *const T;
    pub const unsafe fn byte_offset(self, _: isize) -> *const T;
    pub const fn wrapping_offset(self, _: isize) -> *const T;
    pub const fn wrapping_byte_offset(self, _: isize) -> *const T;
    #[unstable] pub fn mask(self);
    pub const unsafe fn offset_from(self, _: *const T) -> isize;
    pub const unsafe fn byte_offset_from<U>(self, _: *const U) -> isize where U: ?Sized;
    pub const unsafe fn offset_from_unsigned(self, _: *const T) -> usize;
    pub const unsafe fn byte_offset_from_unsigned<U>(self, _: *const U) -> usize where U: ?Sized;
    #[unstable] pub fn guaranteed_eq(self);
    #[unstable] pub fn guaranteed_ne(self);
    pub const unsafe fn add(self, _: usize) -> *const T;
    pub const unsafe fn byte_add(self, _: usize) -> *const T;
    pub const unsafe fn sub(self, _: usize) -> *const T;
    pub const unsafe fn byte_sub(self, _: usize) -> *const T;
    pub const fn wrapping_add(self, _: usize) -> *const T;
    pub const fn wrapping_byte_add(self, _: usize) -> *const T;
    pub const fn wrapping_sub(self, _: usize) -> *const T;
    pub const fn wrapping_byte_sub(self, _: usize) -> *const T;
    pub const unsafe fn read(self) -> T;
    pub unsafe fn read_volatile(self) -> T;
    pub const unsafe fn read_unaligned(self) -> T;
    pub const unsafe fn copy_to(self, _: *mut T, _: usize);
    pub const unsafe fn copy_to_nonoverlapping(self, _: *mut T, _: usize);
    pub fn align_offset(self, _: usize) -> usize;
    pub fn is_aligned(self) -> bool;
    #[unstable] pub fn is_aligned_to(self);
}
impl<T> *const T {
    #[unstable] pub fn cast_uninit(self);
    #[unstable] pub fn cast_slice(self);
}
impl<T> *const crate::mem::MaybeUninit<T> {
    #[unstable] pub fn cast_init(self);
}
impl<T> *const [T] {
    pub const fn len(self) -> usize;
    pub const fn is_empty(self) -> bool;
    #[unstable] pub fn as_ptr(self);
    pub const fn as_array<const N: usize>(self) -> Option<*const [T; N]>;
    #[unstable] pub fn get_unchecked(self);
    #[unstable] pub fn as_uninit_slice(self);
}
impl<T> *const T {
    #[unstable] pub fn cast_array(self);
}
impl<T, const N: usize> *const [T; N] {
    #[unstable] pub fn as_ptr(self);
    #[unstable] pub fn as_slice(self);
}
impl<T> *mut T where T: ?Sized {
    pub const fn is_null(self) -> bool;
    pub const fn cast<U>(self) -> *mut U;
    #[unstable] pub fn try_cast_aligned(self);
    #[unstable] pub fn with_metadata_of(self);
    pub const fn cast_const(self) -> *const T;
    pub fn addr(self) -> usize;
    pub fn expose_provenance(self) -> usize;
    pub fn with_addr(self, _: usize) -> *mut T;
    pub fn map_addr(self, _: impl FnOnce(usize) -> usize) -> *mut T;
    #[unstable] pub fn to_raw_parts(self);
    pub const unsafe fn as_ref<'a>(self) -> Option<&'a T>;
    pub const unsafe fn as_ref_unchecked<'a>(self) -> &'a T;
    #[unstable] pub fn as_uninit_ref(self);
    pub const unsafe fn offset(self, _: isize) -> *mut T;
    pub const unsafe fn byte_offset(self, _: isize) -> *mut T;
    pub const fn wrapping_offset(self, _: isize) -> *mut T;
    pub const fn wrapping_byte_offset(self, _: isize) -> *mut T;
    #[unstable] pub fn mask(self);
    pub const unsafe fn as_mut<'a>(self) -> Option<&'a mut T>;
    pub const unsafe fn as_mut_unchecked<'a>(self) -> &'a mut T;
    #[unstable] pub fn as_uninit_mut(self);
    #[unstable] pub fn guaranteed_eq(self);
    #[unstable] pub fn guaranteed_ne(self);
    pub const unsafe fn offset_from(self, _: *const T) -> isize;
    pub const unsafe fn byte_offset_from<U>(self, _: *const U) -> isize where U: ?Sized;
    pub const unsafe fn offset_from_unsigned(self, _: *const T) -> usize;
    pub const unsafe fn byte_offset_from_unsigned<U>(self, _: *mut U) -> usize where U: ?Sized;
    pub const unsafe fn add(self, _: usize) -> *mut T;
    pub const unsafe fn byte_add(self, _: usize) -> *mut T;
    pub const unsafe fn sub(self, _: usize) -> *mut T;
    pub const unsafe fn byte_sub(self, _: usize) -> *mut T;
    pub const fn wrapping_add(self, _: usize) -> *mut T;
    pub const fn wrapping_byte_add(self, _: usize) -> *mut T;
    pub const fn wrapping_sub(self, _: usize) -> *mut T;
    pub const fn wrapping_byte_sub(self, _: usize) -> *mut T;
    pub const unsafe fn read(self) -> T;
    pub unsafe fn read_volatile(self) -> T;
    pub const unsafe fn read_unaligned(self) -> T;
    pub const unsafe fn copy_to(self, _: *mut T, _: usize);
    pub const unsafe fn copy_to_nonoverlapping(self, _: *mut T, _: usize);
    pub const unsafe fn copy_from(self, _: *const T, _: usize);
    pub const unsafe fn copy_from_nonoverlapping(self, _: *const T, _: usize);
    #[const_unstable] pub unsafe fn drop_in_place(self);
    pub const unsafe fn write(self, _: T);
    pub const unsafe fn write_bytes(self, _: u8, _: usize);
    pub unsafe fn write_volatile(self, _: T);
    pub const unsafe fn write_unaligned(self, _: T);
    pub const unsafe fn replace(self, _: T) -> T;
    pub const unsafe fn swap(self, _: *mut T);
    pub fn align_offset(self, _: usize) -> usize;
    pub fn is_aligned(self) -> bool;
    #[unstable] pub fn is_aligned_to(self);
}
impl<T> *mut T {
    #[unstable] pub fn cast_uninit(self);
    #[unstable] pub fn cast_slice(self);
}
impl<T> *mut crate::mem::MaybeUninit<T> {
    #[unstable] pub fn cast_init(self);
}
impl<T> *mut [T] {
    pub const fn len(self) -> usize;
    pub const fn is_empty(self) -> bool;
    pub const fn as_mut_array<const N: usize>(self) -> Option<*mut [T; N]>;
    #[unstable] pub fn split_at_mut(self);
    #[unstable] pub fn split_at_mut_unchecked(self);
    #[unstable] pub fn as_mut_ptr(self);
    #[unstable] pub fn get_unchecked_mut(self);
    #[unstable] pub fn as_uninit_slice(self);
    #[unstable] pub fn as_uninit_slice_mut(self);
}
impl<T> *mut T {
    #[unstable] pub fn cast_array(self);
}
impl<T, const N: usize> *mut [T; N] {
    #[unstable] pub fn as_mut_ptr(self);
    #[unstable] pub fn as_mut_slice(self);
}
impl<T> crate::panic::RefUnwindSafe for crate::ptr::NonNull<T> where T: crate::panic::RefUnwindSafe + ?Sized {}
impl<T> Unpin for crate::ptr::NonNull<T> where T: ?Sized {}
pub fn addr_eq<T, U>(_: *const T, _: *const U) -> bool where T: ?Sized, U: ?Sized;
pub const unsafe fn copy<T>(_: *const T, _: *mut T, _: usize);
pub const unsafe fn copy_nonoverlapping<T>(_: *const T, _: *mut T, _: usize);
pub const fn dangling<T>() -> *const T;
pub const fn dangling_mut<T>() -> *mut T;
#[const_unstable] pub unsafe fn drop_in_place<T>(_: *mut T) where T: ?Sized;
pub fn eq<T>(_: *const T, _: *const T) -> bool where T: ?Sized;
pub fn fn_addr_eq<T, U>(_: T, _: U) -> bool where T: crate::marker::FnPtr, U: crate::marker::FnPtr;
pub const fn from_mut<T>(_: &mut T) -> *mut T where T: ?Sized;
pub const fn from_ref<T>(_: &T) -> *const T where T: ?Sized;
pub fn hash<T, S>(_: *const T, _: &mut S) where S: crate::hash::Hasher, T: ?Sized;
pub const fn null<T>() -> *const T;
pub const fn null_mut<T>() -> *mut T;
pub const unsafe fn read<T>(_: *const T) -> T;
pub const unsafe fn read_unaligned<T>(_: *const T) -> T;
pub unsafe fn read_volatile<T>(_: *const T) -> T;
pub const unsafe fn replace<T>(_: *mut T, _: T) -> T;
pub const fn slice_from_raw_parts<T>(_: *const T, _: usize) -> *const [T];
pub const fn slice_from_raw_parts_mut<T>(_: *mut T, _: usize) -> *mut [T];
pub const unsafe fn swap<T>(_: *mut T, _: *mut T);
pub const unsafe fn swap_nonoverlapping<T>(_: *mut T, _: *mut T, _: usize);
pub const fn with_exposed_provenance<T>(_: usize) -> *const T;
pub const fn with_exposed_provenance_mut<T>(_: usize) -> *mut T;
pub const fn without_provenance<T>(_: usize) -> *const T;
pub const fn without_provenance_mut<T>(_: usize) -> *mut T;
pub const unsafe fn write<T>(_: *mut T, _: T);
pub const unsafe fn write_bytes<T>(_: *mut T, _: u8, _: usize);
pub const unsafe fn write_unaligned<T>(_: *mut T, _: T);
pub unsafe fn write_volatile<T>(_: *mut T, _: T);
impl<T> Clone for crate::ptr::NonNull<T> where T: ?Sized {}
impl<T> Eq for crate::ptr::NonNull<T> where T: ?Sized {}
impl<T> Ord for crate::ptr::NonNull<T> where T: ?Sized {}
impl<T> PartialEq for crate::ptr::NonNull<T> where T: ?Sized {}
impl<T> PartialOrd for crate::ptr::NonNull<T> where T: ?Sized {}
#[const_impl] impl<T> From<&T> for crate::ptr::NonNull<T> where T: ?Sized {}
#[const_impl] impl<T> From<&mut T> for crate::ptr::NonNull<T> where T: ?Sized {}
impl<T> crate::fmt::Debug for crate::ptr::NonNull<T> where T: ?Sized {}
impl<T> crate::fmt::Pointer for crate::ptr::NonNull<T> where T: ?Sized {}
impl<T> crate::hash::Hash for crate::ptr::NonNull<T> where T: ?Sized {}
impl<T> Copy for crate::ptr::NonNull<T> where T: ?Sized {}
impl<T> !Send for crate::ptr::NonNull<T> where T: ?Sized {}
impl<T> !Sync for crate::ptr::NonNull<T> where T: ?Sized {}
impl<T> crate::panic::UnwindSafe for crate::ptr::NonNull<T> where T: crate::panic::RefUnwindSafe + ?Sized {}
#[unstable] pub trait Pointee {
    type Metadata: crate::fmt::Debug + Copy + Send + Sync + Ord + crate::hash::Hash + Unpin + crate::marker::Freeze;
}
#[declared] #[variances = "+"] pub struct NonNull<T> where T: ?Sized { _0: () }
#[unstable] pub struct Alignment<> {}
#[unmodelled] macro_rules! r#addr_of {}
#[unmodelled] macro_rules! r#addr_of_mut {}
#[unstable] pub struct DynMetadata {}
#[unstable] pub fn from_raw_parts();
#[unstable] pub fn from_raw_parts_mut();
#[unstable] pub fn metadata();
#[unstable] pub struct Thin {}
