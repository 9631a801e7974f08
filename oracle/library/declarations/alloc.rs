// Written by scripts/census from Rust 1.95.0. Do not edit.
impl crate::alloc::Layout {
    pub const fn from_size_align(_: usize, _: usize) -> crate::result::Result<crate::alloc::Layout, crate::alloc::LayoutError>;
    #[unstable] pub fn from_size_alignment();
    pub const unsafe fn from_size_align_unchecked(_: usize, _: usize) -> crate::alloc::Layout;
    #[unstable] pub fn from_size_alignment_unchecked();
    pub const fn size(&self) -> usize;
    pub const fn align(&self) -> usize;
    #[unstable] pub fn alignment(self);
    pub const fn new<T>() -> crate::alloc::Layout;
    pub const fn for_value<T>(_: &T) -> crate::alloc::Layout where T: ?Sized;
    #[unstable] pub fn for_value_raw();
    pub const fn dangling_ptr(&self) -> crate::ptr::NonNull<u8>;
    pub const fn align_to(&self, _: usize) -> crate::result::Result<crate::alloc::Layout, crate::alloc::LayoutError>;
    #[unstable] pub fn adjust_alignment_to(self);
    #[unstable] pub fn padding_needed_for(self);
    pub const fn pad_to_align(&self) -> crate::alloc::Layout;
    pub const fn repeat(&self, _: usize) -> crate::result::Result<(crate::alloc::Layout, usize), crate::alloc::LayoutError>;
    pub const fn extend(&self, _: crate::alloc::Layout) -> crate::result::Result<(crate::alloc::Layout, usize), crate::alloc::LayoutError>;
    pub const fn repeat_packed(&self, _: usize) -> crate::result::Result<crate::alloc::Layout, crate::alloc::LayoutError>;
    pub const fn extend_packed(&self, _: crate::alloc::Layout) -> crate::result::Result<crate::alloc::Layout, crate::alloc::LayoutError>;
    pub const fn array<T>(_: usize) -> crate::result::Result<crate::alloc::Layout, crate::alloc::LayoutError>;
}
impl crate::panic::RefUnwindSafe for crate::alloc::Layout {}
impl Send for crate::alloc::Layout {}
impl Sync for crate::alloc::Layout {}
impl Unpin for crate::alloc::Layout {}
impl crate::panic::UnwindSafe for crate::alloc::Layout {}
pub type LayoutErr = crate::alloc::LayoutError;
impl crate::panic::RefUnwindSafe for crate::alloc::LayoutError {}
impl Send for crate::alloc::LayoutError {}
impl Sync for crate::alloc::LayoutError {}
impl Unpin for crate::alloc::LayoutError {}
impl crate::panic::UnwindSafe for crate::alloc::LayoutError {}
impl crate::panic::RefUnwindSafe for crate::alloc::System {}
impl Send for crate::alloc::System {}
impl Sync for crate::alloc::System {}
impl Unpin for crate::alloc::System {}
impl crate::panic::UnwindSafe for crate::alloc::System {}
pub unsafe fn alloc(_: crate::alloc::Layout) -> *mut u8;
pub unsafe fn alloc_zeroed(_: crate::alloc::Layout) -> *mut u8;
pub unsafe fn dealloc(_: *mut u8, _: crate::alloc::Layout);
#[const_unstable] pub fn handle_alloc_error(_: crate::alloc::Layout) -> !;
pub unsafe fn realloc(_: *mut u8, _: crate::alloc::Layout, _: usize) -> *mut u8;
pub unsafe trait GlobalAlloc {
    unsafe fn alloc(&self, _: crate::alloc::Layout) -> *mut u8;
    unsafe fn dealloc(&self, _: *mut u8, _: crate::alloc::Layout);
    #[provided] unsafe fn alloc_zeroed(&self, _: crate::alloc::Layout) -> *mut u8;
    #[provided] unsafe fn realloc(&self, _: *mut u8, _: crate::alloc::Layout, _: usize) -> *mut u8;
}
impl crate::alloc::GlobalAlloc for crate::alloc::System {}
impl Clone for crate::alloc::Layout {}
impl Eq for crate::alloc::Layout {}
impl PartialEq for crate::alloc::Layout {}
impl crate::error::Error for crate::alloc::LayoutError { fn source(); fn description(); fn cause(); }
impl crate::fmt::Debug for crate::alloc::Layout {}
impl crate::fmt::Display for crate::alloc::LayoutError {}
impl crate::hash::Hash for crate::alloc::Layout {}
impl Copy for crate::alloc::Layout {}
impl crate::marker::StructuralPartialEq for crate::alloc::Layout {}
impl crate::marker::StructuralPartialEq for crate::alloc::LayoutError {}
#[declared] pub struct Layout { _0: () }
#[derive(Clone, Debug, Eq, PartialEq)] #[non_exhaustive] pub struct LayoutError;
#[derive(Clone, Copy, Debug, Default)] pub struct System;
#[unstable] pub struct AllocError {}
#[unstable] pub struct Global {}
#[unstable] pub trait Allocator {}
#[unstable] pub fn set_alloc_error_hook();
#[unstable] pub fn take_alloc_error_hook();
