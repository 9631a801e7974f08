// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<T, const N: usize> crate::array::IntoIter<T, N> {
    pub fn new(_: [T; N]) -> crate::array::IntoIter<T, N>;
    #[unstable] pub fn new_unchecked();
    #[unstable] pub fn empty();
    pub fn as_slice(&self) -> &[T];
    pub fn as_mut_slice(&mut self) -> &mut [T];
}
impl<T, const N: usize> [crate::mem::MaybeUninit<T>; N] {
    #[unstable] pub fn transpose(self);
}
impl<const N: usize> [u8; N] {
    #[unstable] pub fn as_ascii(self);
    #[unstable] pub fn as_ascii_unchecked(self);
}
impl<T, const N: usize> [T; N] {
    #[const_unstable] pub fn map<F, U>(self, _: F) -> [U; N] where F: FnMut(T) -> U;
    #[unstable] pub fn try_map(self);
    pub const fn as_slice(&self) -> &[T];
    pub const fn as_mut_slice(&mut self) -> &mut [T];
    pub const fn each_ref(&self) -> [&T; N];
    pub const fn each_mut(&mut self) -> [&mut T; N];
    #[unstable] pub fn split_array_ref(self);
    #[unstable] pub fn split_array_mut(self);
    #[unstable] pub fn rsplit_array_ref(self);
    #[unstable] pub fn rsplit_array_mut(self);
}
impl<T, const N: usize> [Option<T>; N] {
    #[unstable] pub fn transpose(self);
}
impl<T, const N: usize> crate::panic::RefUnwindSafe for crate::array::IntoIter<T, N> where T: crate::panic::RefUnwindSafe {}
impl<T, const N: usize> Send for crate::array::IntoIter<T, N> where T: Send {}
impl<T, const N: usize> Sync for crate::array::IntoIter<T, N> where T: Sync {}
impl<T, const N: usize> Unpin for crate::array::IntoIter<T, N> where T: Unpin {}
impl<T, const N: usize> crate::panic::UnwindSafe for crate::array::IntoIter<T, N> where T: crate::panic::UnwindSafe {}
impl crate::panic::RefUnwindSafe for crate::array::TryFromSliceError {}
impl Send for crate::array::TryFromSliceError {}
impl Sync for crate::array::TryFromSliceError {}
impl Unpin for crate::array::TryFromSliceError {}
impl crate::panic::UnwindSafe for crate::array::TryFromSliceError {}
#[const_unstable] pub fn from_fn<T, const N: usize, F>(_: F) -> [T; N] where F: FnMut(usize) -> T;
pub const fn from_mut<T>(_: &mut T) -> &mut [T; 1];
pub const fn from_ref<T>(_: &T) -> &[T; 1];
pub fn repeat<T, const N: usize>(_: T) -> [T; N] where T: Clone;
impl Clone for crate::array::TryFromSliceError {}
impl<T, const N: usize> Clone for crate::array::IntoIter<T, N> where T: Clone {}
#[const_impl] impl From<crate::convert::Infallible> for crate::array::TryFromSliceError {}
impl<T, const N: usize> Default for crate::array::IntoIter<T, N> {}
impl crate::error::Error for crate::array::TryFromSliceError { fn source(); fn description(); fn cause(); }
impl crate::fmt::Debug for crate::array::TryFromSliceError {}
impl<T, const N: usize> crate::fmt::Debug for crate::array::IntoIter<T, N> where T: crate::fmt::Debug {}
impl crate::fmt::Display for crate::array::TryFromSliceError {}
impl<T, const N: usize> crate::iter::DoubleEndedIterator for crate::array::IntoIter<T, N> {}
impl<T, const N: usize> crate::iter::ExactSizeIterator for crate::array::IntoIter<T, N> {}
impl<T, const N: usize> crate::iter::FusedIterator for crate::array::IntoIter<T, N> {}
impl<T, const N: usize> Iterator for crate::array::IntoIter<T, N> { type Item = T; fn size_hint(); }
impl Copy for crate::array::TryFromSliceError {}
#[declared] impl<T, const N: usize> crate::ops::Drop for crate::array::IntoIter<T, N> {}
#[declared] #[variances = "+o"] pub struct IntoIter<T, const N: usize> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<*const T>, _2: T }
#[declared] pub struct TryFromSliceError { _0: () }
#[unstable] pub fn try_from_fn();
