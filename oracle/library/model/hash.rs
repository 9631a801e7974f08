//! Hashing. What exactly a type feeds to a hasher is not stable, so the model feeds nothing to a
//! hasher of the program's own.

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{unsupported, wrapping_mul};
use crate::marker::PhantomData;
use crate::rt::is_same;

pub trait Hash {
    fn hash<H: Hasher>(&self, state: &mut H);
    fn hash_slice<H: Hasher>(values: &[Self], state: &mut H) where Self: Sized {
        for value in values { Self::hash(value, state) }
    }
}

pub trait Hasher {
    fn finish(&self) -> u64;
    fn write(&mut self, bytes: &[u8]);
    fn write_u8(&mut self, value: u8) { self.write(&[value]) }
    fn write_u16(&mut self, value: u16) { self.write(&value.to_ne_bytes()) }
    fn write_u32(&mut self, value: u32) { self.write(&value.to_ne_bytes()) }
    fn write_u64(&mut self, value: u64) { self.write(&value.to_ne_bytes()) }
    fn write_usize(&mut self, value: usize) { self.write(&value.to_ne_bytes()) }
    fn write_i32(&mut self, value: i32) { self.write_u32(value as u32) }
    fn write_i64(&mut self, value: i64) { self.write_u64(value as u64) }
}

pub trait BuildHasher {
    type Hasher: Hasher;
    fn build_hasher(&self) -> Self::Hasher;
}

#[derive(Clone, Default)]
pub struct DefaultHasher(pub(crate) u64);

impl DefaultHasher {
    pub fn new() -> DefaultHasher { DefaultHasher(0) }
}

impl Hasher for DefaultHasher {
    fn finish(&self) -> u64 { unsupported("the value of a hash") }
    fn write(&mut self, bytes: &[u8]) {
        let mut i = bytes.len();
        while i > 0 {
            i -= 1;
            self.0 = wrapping_mul(self.0 ^ bytes[i] as u64, 0x9e37_79b9_7f4a_7c15);
        }
    }
    fn write_u64(&mut self, value: u64) {
        self.0 = wrapping_mul(self.0 ^ self.0 >> 32u8 ^ value, 0x9e37_79b9_7f4a_7c15)
    }
}

#[derive(Clone, Default)]
pub struct RandomState(());

impl RandomState {
    pub fn new() -> RandomState { RandomState(()) }
}

impl BuildHasher for RandomState {
    type Hasher = DefaultHasher;
    fn build_hasher(&self) -> DefaultHasher { DefaultHasher(0) }
}

pub struct BuildHasherDefault<H>(PhantomData<fn() -> H>);

impl<H> BuildHasherDefault<H> {
    pub const fn new() -> BuildHasherDefault<H> { BuildHasherDefault(PhantomData) }
}

impl<H: Default + Hasher> BuildHasher for BuildHasherDefault<H> {
    type Hasher = H;
    fn build_hasher(&self) -> H { H::default() }
}

impl<H> Clone for BuildHasherDefault<H> {
    fn clone(&self) -> Self { BuildHasherDefault::new() }
}

impl<H> Default for BuildHasherDefault<H> {
    fn default() -> Self { BuildHasherDefault::new() }
}

impl<H> PartialEq for BuildHasherDefault<H> {
    fn eq(&self, _: &Self) -> bool { true }
}

impl<H> Debug for BuildHasherDefault<H> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str("BuildHasherDefault") }
}

fn feed<H: Hasher>(state: &mut H, value: u64) {
    if !is_same::<H, DefaultHasher>() { unsupported("what a value feeds to a custom hasher") }
    state.write_u64(value)
}

#[each($T in integers, bool, char)]
impl Hash for $T {
    fn hash<H: Hasher>(&self, state: &mut H) { feed(state, *self as u64) }
}

impl Hash for str {
    fn hash<H: Hasher>(&self, state: &mut H) {
        feed(state, 1);
        state.write(self.as_bytes())
    }
}

impl<T: Hash> Hash for [T] {
    fn hash<H: Hasher>(&self, state: &mut H) {
        feed(state, self.len() as u64);
        T::hash_slice(self, state)
    }
}

#[each($P in &T, &mut T)]
impl<T: ?Sized + Hash> Hash for $P {
    fn hash<H: Hasher>(&self, state: &mut H) { T::hash(&**self, state) }
}

#[each($P in *const T, *mut T)]
impl<T: ?Sized> Hash for $P {
    fn hash<H: Hasher>(&self, state: &mut H) { feed(state, 0) }
}
