// Written by scripts/census from Rust 1.95.0. Do not edit.
#[unstable] pub unsafe trait MaskElement: crate::simd::SimdElement<Mask = Self> + crate::simd::SimdCast + crate::opaque::Sealed {
}
#[unstable] pub unsafe trait SimdElement: crate::opaque::Sealed + Copy {
    type Mask: crate::simd::MaskElement;
}
impl<T> crate::simd::SimdElement for *const T where T: crate::ptr::Pointee<Metadata = ()> { type Mask = isize; }
impl<T> crate::opaque::Sealed for *const T {}
impl<T> crate::simd::SimdElement for *mut T where T: crate::ptr::Pointee<Metadata = ()> { type Mask = isize; }
impl<T> crate::opaque::Sealed for *mut T {}
#[unstable] pub trait SimdCast: crate::opaque::Sealed + crate::simd::SimdElement {
}
#[unstable] pub struct Mask<T, const N: usize> {}
#[unstable] pub struct Simd<T, const N: usize> {}
