//! Descriptions of memory. Allocation by bytes has no body, since the interpreter has no bytes.

use crate::intrinsics;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Layout {
    size: usize,
    align: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LayoutError;

impl Layout {
    pub const fn new<T>() -> Layout {
        Layout { size: intrinsics::size_of::<T>(), align: intrinsics::align_of::<T>() }
    }
    pub const fn from_size_align(size: usize, align: usize) -> Result<Layout, LayoutError> {
        let fits = align.is_power_of_two() && size <= isize::MAX as usize + 1 - align;
        if fits { Ok(Layout { size, align }) } else { Err(LayoutError) }
    }
    pub const fn size(&self) -> usize { self.size }
    pub const fn align(&self) -> usize { self.align }
}
