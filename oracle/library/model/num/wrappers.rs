//! Integers that wrap around, and integers that are not zero.

use super::Saturating;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::ops::{Add, AddAssign, BitOr, Mul, MulAssign, Sub, SubAssign};

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Wrapping<T>(pub T);

#[each($Op $op in Add add, Sub sub, Mul mul)]
#[each($T in integers)]
#[each($Right in Wrapping<$T>, &Wrapping<$T>)]
impl $Op<$Right> for Wrapping<$T> {
    type Output = Wrapping<$T>;
    fn $op(self, rhs: $Right) -> Wrapping<$T> { Wrapping(self.0.wrapping_$op(rhs.0)) }
}

#[each($Op $op $sign in AddAssign add_assign +, SubAssign sub_assign -, MulAssign mul_assign *)]
#[each($T in integers)]
impl $Op<Wrapping<$T>> for Wrapping<$T> {
    fn $op(&mut self, rhs: Wrapping<$T>) { *self = *self $sign rhs }
}

#[each($Style in Debug, Display)]
impl<T: $Style> $Style for Wrapping<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { <T as $Style>::fmt(&self.0, f) }
}

#[unstable]
pub trait ZeroablePrimitive: Copy {}

#[each($T in integers)]
impl ZeroablePrimitive for $T {}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[lang = "non_zero"]
pub struct NonZero<T: ZeroablePrimitive>(T);

pub type NonZeroU8 = NonZero<u8>;
pub type NonZeroU16 = NonZero<u16>;
pub type NonZeroU32 = NonZero<u32>;
pub type NonZeroU64 = NonZero<u64>;
pub type NonZeroUsize = NonZero<usize>;
pub type NonZeroI32 = NonZero<i32>;
pub type NonZeroI64 = NonZero<i64>;

impl<T: ZeroablePrimitive> NonZero<T> {
    pub const fn new(value: T) -> Option<Self> {
        if crate::intrinsics::count_ones(value) == 0 { None } else { Some(NonZero(value)) }
    }
    pub const unsafe fn new_unchecked(value: T) -> Self { unsafe { Self::new(value).unwrap_unchecked() } }
    pub const fn get(self) -> T { self.0 }
}

#[each($T in integers)]
impl NonZero<$T> {
    pub const MIN: Self = NonZero(if $T::MIN == 0 { 1 } else { $T::MIN });
    pub const MAX: Self = NonZero($T::MAX);
}

#[each($Style in Debug, Display)]
impl<T: ZeroablePrimitive + $Style> $Style for NonZero<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { <T as $Style>::fmt(&self.0, f) }
}

impl<T: ZeroablePrimitive> From<NonZero<T>> for T {
    fn from(value: NonZero<T>) -> T { value.0 }
}

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOr<NonZero<T>> for T {
    type Output = NonZero<T>;
    fn bitor(self, rhs: NonZero<T>) -> NonZero<T> { NonZero(<T as BitOr>::bitor(self, rhs.0)) }
}

#[each($Op $op in Add add, Sub sub, Mul mul)]
#[each($T in integers)]
impl $Op for Saturating<$T> {
    type Output = Saturating<$T>;
    fn $op(self, rhs: Saturating<$T>) -> Saturating<$T> { Saturating(self.0.saturating_$op(rhs.0)) }
}

#[each($Op $op $sign in AddAssign add_assign +, SubAssign sub_assign -, MulAssign mul_assign *)]
#[each($T in integers)]
impl $Op for Saturating<$T> {
    fn $op(&mut self, rhs: Saturating<$T>) { *self = *self $sign rhs }
}

#[each($Style in Debug, Display)]
impl<T: $Style> $Style for Saturating<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { <T as $Style>::fmt(&self.0, f) }
}
