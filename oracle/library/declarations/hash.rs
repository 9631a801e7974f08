// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<H> crate::hash::BuildHasherDefault<H> {
    pub const fn new() -> crate::hash::BuildHasherDefault<H>;
}
impl crate::hash::DefaultHasher {
    #[const_unstable] pub fn new() -> crate::hash::DefaultHasher;
}
impl crate::hash::RandomState {
    pub fn new() -> crate::hash::RandomState;
}
impl crate::hash::SipHasher {
    pub fn new() -> crate::hash::SipHasher;
    pub fn new_with_keys(_: u64, _: u64) -> crate::hash::SipHasher;
}
impl<H> crate::panic::RefUnwindSafe for crate::hash::BuildHasherDefault<H> {}
impl<H> Send for crate::hash::BuildHasherDefault<H> {}
impl<H> Sync for crate::hash::BuildHasherDefault<H> {}
impl<H> Unpin for crate::hash::BuildHasherDefault<H> {}
impl<H> crate::panic::UnwindSafe for crate::hash::BuildHasherDefault<H> {}
impl crate::panic::RefUnwindSafe for crate::hash::DefaultHasher {}
impl Send for crate::hash::DefaultHasher {}
impl Sync for crate::hash::DefaultHasher {}
impl Unpin for crate::hash::DefaultHasher {}
impl crate::panic::UnwindSafe for crate::hash::DefaultHasher {}
impl crate::panic::RefUnwindSafe for crate::hash::RandomState {}
impl Send for crate::hash::RandomState {}
impl Sync for crate::hash::RandomState {}
impl Unpin for crate::hash::RandomState {}
impl crate::panic::UnwindSafe for crate::hash::RandomState {}
impl crate::panic::RefUnwindSafe for crate::hash::SipHasher {}
impl Send for crate::hash::SipHasher {}
impl Sync for crate::hash::SipHasher {}
impl Unpin for crate::hash::SipHasher {}
impl crate::panic::UnwindSafe for crate::hash::SipHasher {}
impl Clone for crate::hash::DefaultHasher {}
impl Clone for crate::hash::RandomState {}
impl Clone for crate::hash::SipHasher {}
impl<H> Clone for crate::hash::BuildHasherDefault<H> {}
impl<H> Eq for crate::hash::BuildHasherDefault<H> {}
impl<H> PartialEq for crate::hash::BuildHasherDefault<H> {}
#[const_impl] impl Default for crate::hash::DefaultHasher {}
impl Default for crate::hash::RandomState {}
impl Default for crate::hash::SipHasher {}
#[const_impl] impl<H> Default for crate::hash::BuildHasherDefault<H> {}
impl crate::fmt::Debug for crate::hash::DefaultHasher {}
impl crate::fmt::Debug for crate::hash::RandomState {}
impl crate::fmt::Debug for crate::hash::SipHasher {}
impl<H> crate::fmt::Debug for crate::hash::BuildHasherDefault<H> {}
pub trait BuildHasher {
    type Hasher: crate::hash::Hasher;
    fn build_hasher(&self) -> Self::Hasher;
    #[provided] fn hash_one<T>(&self, _: T) -> u64 where T: crate::hash::Hash, Self: Sized, Self::Hasher: crate::hash::Hasher;
}
impl crate::hash::BuildHasher for crate::hash::RandomState { type Hasher = crate::hash::DefaultHasher; }
impl<H> crate::hash::BuildHasher for crate::hash::BuildHasherDefault<H> where H: Default + crate::hash::Hasher { type Hasher = H; }
pub trait Hash {
    fn hash<H>(&self, _: &mut H) where H: crate::hash::Hasher;
    #[provided] fn hash_slice<H>(_: &[Self], _: &mut H) where H: crate::hash::Hasher, Self: Sized;
}
impl crate::hash::Hash for bool {}
impl crate::hash::Hash for ! {}
impl crate::hash::Hash for() {}
impl<F: crate::marker::FnPtr> crate::hash::Hash for F {}
impl<T> crate::hash::Hash for *const T where T: ?Sized {}
impl<T> crate::hash::Hash for *mut T where T: ?Sized {}
impl<T> crate::hash::Hash for &T where T: crate::hash::Hash + ?Sized {}
impl<T> crate::hash::Hash for &mut T where T: crate::hash::Hash + ?Sized {}
impl<T> crate::hash::Hash for [T] where T: crate::hash::Hash {}
impl<T0> crate::hash::Hash for(T0,) where T0: crate::hash::Hash {}
impl<T0, T1> crate::hash::Hash for(T0, T1,) where T0: crate::hash::Hash, T1: crate::hash::Hash {}
impl<T0, T1, T2> crate::hash::Hash for(T0, T1, T2,) where T0: crate::hash::Hash, T1: crate::hash::Hash, T2: crate::hash::Hash {}
impl<T0, T1, T2, T3> crate::hash::Hash for(T0, T1, T2, T3,) where T0: crate::hash::Hash, T1: crate::hash::Hash, T2: crate::hash::Hash, T3: crate::hash::Hash {}
impl<T0, T1, T2, T3, T4> crate::hash::Hash for(T0, T1, T2, T3, T4,) where T0: crate::hash::Hash, T1: crate::hash::Hash, T2: crate::hash::Hash, T3: crate::hash::Hash, T4: crate::hash::Hash {}
impl<T0, T1, T2, T3, T4, T5> crate::hash::Hash for(T0, T1, T2, T3, T4, T5,) where T0: crate::hash::Hash, T1: crate::hash::Hash, T2: crate::hash::Hash, T3: crate::hash::Hash, T4: crate::hash::Hash, T5: crate::hash::Hash {}
impl<T0, T1, T2, T3, T4, T5, T6> crate::hash::Hash for(T0, T1, T2, T3, T4, T5, T6,) where T0: crate::hash::Hash, T1: crate::hash::Hash, T2: crate::hash::Hash, T3: crate::hash::Hash, T4: crate::hash::Hash, T5: crate::hash::Hash, T6: crate::hash::Hash {}
impl<T0, T1, T2, T3, T4, T5, T6, T7> crate::hash::Hash for(T0, T1, T2, T3, T4, T5, T6, T7,) where T0: crate::hash::Hash, T1: crate::hash::Hash, T2: crate::hash::Hash, T3: crate::hash::Hash, T4: crate::hash::Hash, T5: crate::hash::Hash, T6: crate::hash::Hash, T7: crate::hash::Hash {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8> crate::hash::Hash for(T0, T1, T2, T3, T4, T5, T6, T7, T8,) where T0: crate::hash::Hash, T1: crate::hash::Hash, T2: crate::hash::Hash, T3: crate::hash::Hash, T4: crate::hash::Hash, T5: crate::hash::Hash, T6: crate::hash::Hash, T7: crate::hash::Hash, T8: crate::hash::Hash {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9> crate::hash::Hash for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9,) where T0: crate::hash::Hash, T1: crate::hash::Hash, T2: crate::hash::Hash, T3: crate::hash::Hash, T4: crate::hash::Hash, T5: crate::hash::Hash, T6: crate::hash::Hash, T7: crate::hash::Hash, T8: crate::hash::Hash, T9: crate::hash::Hash {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10> crate::hash::Hash for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10,) where T0: crate::hash::Hash, T1: crate::hash::Hash, T2: crate::hash::Hash, T3: crate::hash::Hash, T4: crate::hash::Hash, T5: crate::hash::Hash, T6: crate::hash::Hash, T7: crate::hash::Hash, T8: crate::hash::Hash, T9: crate::hash::Hash, T10: crate::hash::Hash {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11> crate::hash::Hash for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11,) where T0: crate::hash::Hash, T1: crate::hash::Hash, T2: crate::hash::Hash, T3: crate::hash::Hash, T4: crate::hash::Hash, T5: crate::hash::Hash, T6: crate::hash::Hash, T7: crate::hash::Hash, T8: crate::hash::Hash, T9: crate::hash::Hash, T10: crate::hash::Hash, T11: crate::hash::Hash {}
impl<T, const N: usize> crate::hash::Hash for [T; N] where T: crate::hash::Hash {}
pub trait Hasher {
    fn finish(&self) -> u64;
    fn write(&mut self, _: &[u8]);
    #[provided] fn write_u8(&mut self, _: u8);
    #[provided] fn write_u16(&mut self, _: u16);
    #[provided] fn write_u32(&mut self, _: u32);
    #[provided] fn write_u64(&mut self, _: u64);
    #[provided] fn write_u128(&mut self, _: u128);
    #[provided] fn write_usize(&mut self, _: usize);
    #[provided] fn write_i8(&mut self, _: i8);
    #[provided] fn write_i16(&mut self, _: i16);
    #[provided] fn write_i32(&mut self, _: i32);
    #[provided] fn write_i64(&mut self, _: i64);
    #[provided] fn write_i128(&mut self, _: i128);
    #[provided] fn write_isize(&mut self, _: isize);
    #[provided] #[unstable] fn write_length_prefix(self) where Self: Sized;
    #[provided] #[unstable] fn write_str(self) where Self: Sized;
}
impl crate::hash::Hasher for crate::hash::DefaultHasher {}
impl crate::hash::Hasher for crate::hash::SipHasher {}
impl<H> crate::hash::Hasher for &mut H where H: crate::hash::Hasher + ?Sized {}
#[declared] #[variances = "+"] pub struct BuildHasherDefault<H> { _0: () }
#[declared] pub struct DefaultHasher { _0: () }
#[declared] pub struct RandomState { _0: () }
#[declared] pub struct SipHasher { _0: () }
pub use crate::derives::Hash;
