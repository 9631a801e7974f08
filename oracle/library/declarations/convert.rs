// Written by scripts/census from Rust 1.95.0. Do not edit.
impl crate::panic::RefUnwindSafe for crate::convert::Infallible {}
impl Send for crate::convert::Infallible {}
impl Sync for crate::convert::Infallible {}
impl Unpin for crate::convert::Infallible {}
impl crate::panic::UnwindSafe for crate::convert::Infallible {}
pub const fn identity<T>(_: T) -> T;
#[const_impl] impl Clone for crate::convert::Infallible {}
#[const_impl] impl Eq for crate::convert::Infallible {}
#[const_impl] impl Ord for crate::convert::Infallible {}
#[const_impl] impl PartialEq for crate::convert::Infallible {}
#[const_impl] impl PartialOrd for crate::convert::Infallible {}
#[const_trait] pub trait AsMut<T> where T: ?Sized {
    fn as_mut(&mut self) -> &mut T;
}
#[const_impl] impl<T> AsMut<[T]> for [T] {}
#[const_impl] impl<T, U> AsMut<U> for &mut T where T: AsMut<U> + ?Sized, U: ?Sized {}
#[const_impl] impl<T, const N: usize> AsMut<[T]> for [T; N] {}
#[const_trait] pub trait AsRef<T> where T: ?Sized {
    fn as_ref(&self) -> &T;
}
#[const_impl] impl<T> AsRef<[T]> for [T] {}
#[const_impl] impl<T, U> AsRef<U> for &T where T: AsRef<U> + ?Sized, U: ?Sized {}
#[const_impl] impl<T, U> AsRef<U> for &mut T where T: AsRef<U> + ?Sized, U: ?Sized {}
#[const_impl] impl<T, const N: usize> AsRef<[T]> for [T; N] {}
#[unstable] pub trait FloatToInt<Int>: Sized + crate::opaque::Sealed {
}
#[const_trait] pub trait From<T>: Sized {
    fn from(_: T) -> Self;
}
#[const_impl] impl From<!> for crate::convert::Infallible {}
impl<T> From<[T; 1]> for(T,) {}
impl<T> From<[T; 2]> for(T, T,) {}
impl<T> From<[T; 3]> for(T, T, T,) {}
impl<T> From<[T; 4]> for(T, T, T, T,) {}
impl<T> From<[T; 5]> for(T, T, T, T, T,) {}
impl<T> From<[T; 6]> for(T, T, T, T, T, T,) {}
impl<T> From<[T; 7]> for(T, T, T, T, T, T, T,) {}
impl<T> From<[T; 8]> for(T, T, T, T, T, T, T, T,) {}
impl<T> From<[T; 9]> for(T, T, T, T, T, T, T, T, T,) {}
impl<T> From<[T; 10]> for(T, T, T, T, T, T, T, T, T, T,) {}
impl<T> From<[T; 11]> for(T, T, T, T, T, T, T, T, T, T, T,) {}
impl<T> From<[T; 12]> for(T, T, T, T, T, T, T, T, T, T, T, T,) {}
impl<T> From<(T,)> for [T; 1] {}
impl<T> From<(T, T,)> for [T; 2] {}
impl<T> From<(T, T, T,)> for [T; 3] {}
impl<T> From<(T, T, T, T,)> for [T; 4] {}
impl<T> From<(T, T, T, T, T,)> for [T; 5] {}
impl<T> From<(T, T, T, T, T, T,)> for [T; 6] {}
impl<T> From<(T, T, T, T, T, T, T,)> for [T; 7] {}
impl<T> From<(T, T, T, T, T, T, T, T,)> for [T; 8] {}
impl<T> From<(T, T, T, T, T, T, T, T, T,)> for [T; 9] {}
impl<T> From<(T, T, T, T, T, T, T, T, T, T,)> for [T; 10] {}
impl<T> From<(T, T, T, T, T, T, T, T, T, T, T,)> for [T; 11] {}
impl<T> From<(T, T, T, T, T, T, T, T, T, T, T, T,)> for [T; 12] {}
#[const_impl] impl<T> From<crate::num::NonZero<T>> for T where T: crate::num::ZeroablePrimitive {}
#[const_impl] impl<T> From<T> for T {}
impl<T, const N: usize> From<crate::simd::Mask<T, N>> for [bool; N] where T: crate::simd::MaskElement {}
impl<T, const N: usize> From<crate::simd::Simd<T, N>> for [T; N] where T: crate::simd::SimdElement {}
#[const_trait] pub trait Into<T>: Sized {
    fn into(self) -> T;
}
#[const_impl] impl<T, U> Into<U> for T where U: From<T> {}
#[const_trait] pub trait TryFrom<T>: Sized {
    type Error;
    fn try_from(_: T) -> crate::result::Result<Self, Self::Error>;
}
#[const_impl] impl crate::convert::TryFrom<i8> for bool { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i16> for bool { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i32> for bool { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i64> for bool { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i128> for bool { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u8> for bool { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u16> for bool { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u32> for bool { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u64> for bool { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u128> for bool { type Error = crate::num::TryFromIntError; }
#[const_impl] impl<'a, T, const N: usize> crate::convert::TryFrom<&'a [T]> for &'a [T; N] { type Error = crate::array::TryFromSliceError; }
#[const_impl] impl<'a, T, const N: usize> crate::convert::TryFrom<&'a mut [T]> for &'a mut [T; N] { type Error = crate::array::TryFromSliceError; }
impl<T, const N: usize> crate::convert::TryFrom<Vec<T>> for [T; N] { type Error = Vec<T>; }
#[const_impl] impl<T, U> crate::convert::TryFrom<U> for T where U: Into<T> { type Error = crate::convert::Infallible; }
#[const_impl] impl<T, const N: usize> crate::convert::TryFrom<&[T]> for [T; N] where T: Copy { type Error = crate::array::TryFromSliceError; }
#[const_impl] impl<T, const N: usize> crate::convert::TryFrom<&mut [T]> for [T; N] where T: Copy { type Error = crate::array::TryFromSliceError; }
#[const_trait] pub trait TryInto<T>: Sized {
    type Error;
    fn try_into(self) -> crate::result::Result<T, Self::Error>;
}
#[const_impl] impl<T, U> crate::convert::TryInto<U> for T where U: crate::convert::TryFrom<T> { type Error = <U as crate::convert::TryFrom<T>>::Error; }
impl crate::error::Error for crate::convert::Infallible { fn source(); fn description(); fn cause(); }
impl crate::fmt::Debug for crate::convert::Infallible {}
impl crate::fmt::Display for crate::convert::Infallible {}
impl crate::hash::Hash for crate::convert::Infallible {}
impl crate::process::Termination for crate::convert::Infallible {}
#[derive(Copy)] pub enum Infallible {
}
