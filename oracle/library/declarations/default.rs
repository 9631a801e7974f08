// Written by scripts/census from Rust 1.95.0. Do not edit.
#[const_trait] pub trait Default: Sized {
    fn default() -> Self;
}
#[const_impl] impl Default for bool {}
#[const_impl] impl Default for() {}
#[const_impl] impl<T> Default for &[T] {}
#[const_impl] impl<T> Default for &mut [T] {}
impl<T> Default for [T; 0] {}
impl<T> Default for [T; 1] where T: Default {}
impl<T> Default for [T; 2] where T: Default {}
impl<T> Default for [T; 3] where T: Default {}
impl<T> Default for [T; 4] where T: Default {}
impl<T> Default for [T; 5] where T: Default {}
impl<T> Default for [T; 6] where T: Default {}
impl<T> Default for [T; 7] where T: Default {}
impl<T> Default for [T; 8] where T: Default {}
impl<T> Default for [T; 9] where T: Default {}
impl<T> Default for [T; 10] where T: Default {}
impl<T> Default for [T; 11] where T: Default {}
impl<T> Default for [T; 12] where T: Default {}
impl<T> Default for [T; 13] where T: Default {}
impl<T> Default for [T; 14] where T: Default {}
impl<T> Default for [T; 15] where T: Default {}
impl<T> Default for [T; 16] where T: Default {}
impl<T> Default for [T; 17] where T: Default {}
impl<T> Default for [T; 18] where T: Default {}
impl<T> Default for [T; 19] where T: Default {}
impl<T> Default for [T; 20] where T: Default {}
impl<T> Default for [T; 21] where T: Default {}
impl<T> Default for [T; 22] where T: Default {}
impl<T> Default for [T; 23] where T: Default {}
impl<T> Default for [T; 24] where T: Default {}
impl<T> Default for [T; 25] where T: Default {}
impl<T> Default for [T; 26] where T: Default {}
impl<T> Default for [T; 27] where T: Default {}
impl<T> Default for [T; 28] where T: Default {}
impl<T> Default for [T; 29] where T: Default {}
impl<T> Default for [T; 30] where T: Default {}
impl<T> Default for [T; 31] where T: Default {}
impl<T> Default for [T; 32] where T: Default {}
impl<T> Default for *const T {}
impl<T> Default for *mut T {}
impl<T0> Default for(T0,) where T0: Default {}
impl<T0, T1> Default for(T0, T1,) where T0: Default, T1: Default {}
impl<T0, T1, T2> Default for(T0, T1, T2,) where T0: Default, T1: Default, T2: Default {}
impl<T0, T1, T2, T3> Default for(T0, T1, T2, T3,) where T0: Default, T1: Default, T2: Default, T3: Default {}
impl<T0, T1, T2, T3, T4> Default for(T0, T1, T2, T3, T4,) where T0: Default, T1: Default, T2: Default, T3: Default, T4: Default {}
impl<T0, T1, T2, T3, T4, T5> Default for(T0, T1, T2, T3, T4, T5,) where T0: Default, T1: Default, T2: Default, T3: Default, T4: Default, T5: Default {}
impl<T0, T1, T2, T3, T4, T5, T6> Default for(T0, T1, T2, T3, T4, T5, T6,) where T0: Default, T1: Default, T2: Default, T3: Default, T4: Default, T5: Default, T6: Default {}
impl<T0, T1, T2, T3, T4, T5, T6, T7> Default for(T0, T1, T2, T3, T4, T5, T6, T7,) where T0: Default, T1: Default, T2: Default, T3: Default, T4: Default, T5: Default, T6: Default, T7: Default {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8> Default for(T0, T1, T2, T3, T4, T5, T6, T7, T8,) where T0: Default, T1: Default, T2: Default, T3: Default, T4: Default, T5: Default, T6: Default, T7: Default, T8: Default {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9> Default for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9,) where T0: Default, T1: Default, T2: Default, T3: Default, T4: Default, T5: Default, T6: Default, T7: Default, T8: Default, T9: Default {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10> Default for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10,) where T0: Default, T1: Default, T2: Default, T3: Default, T4: Default, T5: Default, T6: Default, T7: Default, T8: Default, T9: Default, T10: Default {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11> Default for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11,) where T0: Default, T1: Default, T2: Default, T3: Default, T4: Default, T5: Default, T6: Default, T7: Default, T8: Default, T9: Default, T10: Default, T11: Default {}
pub use crate::derives::Default;
