//! The methods of the integer types.

use super::ParseIntError;
use crate::intrinsics;

#[each($T $U $S $BITS in integers)]
impl $T {
    pub const MAX: $T = if $T::MIN == 0 { !0 } else { !$T::MIN };
    pub const MIN: $T = if !(0 as $T) > 0 { 0 } else { 1 << ($BITS - 1) };
    pub const BITS: u32 = $BITS;

    #[promotable]
    pub const fn min_value() -> $T { $T::MIN }
    #[promotable]
    pub const fn max_value() -> $T { $T::MAX }
    pub const fn from_str_radix(text: &str, radix: u32) -> Result<$T, ParseIntError> {
        match super::read_integer(text, radix, $T::MIN as $U as u128, $T::MAX as u128) {
            Ok(bits) => Ok(bits as $T),
            Err(error) => Err(error),
        }
    }
    pub const fn count_ones(self) -> u32 { intrinsics::count_ones(self) }
    pub const fn count_zeros(self) -> u32 { intrinsics::count_ones(!self) }
    pub const fn leading_zeros(self) -> u32 { intrinsics::leading_zeros(self) }
    pub const fn trailing_zeros(self) -> u32 { intrinsics::trailing_zeros(self) }
    pub const fn leading_ones(self) -> u32 { intrinsics::leading_zeros(!self) }
    pub const fn trailing_ones(self) -> u32 { intrinsics::trailing_zeros(!self) }
    pub const fn swap_bytes(self) -> $T { intrinsics::swap_bytes(self) }
    pub const fn reverse_bits(self) -> $T { intrinsics::reverse_bits(self) }
    pub const fn rotate_left(self, n: u32) -> $T {
        self.wrapping_shl(n) | (self as $U).wrapping_shr($BITS - n % $BITS) as $T
    }
    pub const fn rotate_right(self, n: u32) -> $T { self.rotate_left($BITS - n % $BITS) }
    pub const fn overflowing_add(self, rhs: $T) -> ($T, bool) { intrinsics::overflowing_add(self, rhs) }
    pub const fn overflowing_sub(self, rhs: $T) -> ($T, bool) { intrinsics::overflowing_sub(self, rhs) }
    pub const fn overflowing_mul(self, rhs: $T) -> ($T, bool) { intrinsics::overflowing_mul(self, rhs) }
    pub const fn wrapping_add(self, rhs: $T) -> $T { intrinsics::wrapping_add(self, rhs) }
    pub const fn wrapping_sub(self, rhs: $T) -> $T { intrinsics::wrapping_sub(self, rhs) }
    pub const fn wrapping_mul(self, rhs: $T) -> $T { intrinsics::wrapping_mul(self, rhs) }
    pub const fn wrapping_div(self, rhs: $T) -> $T { if rhs == !0 && $T::MIN != 0 { self.wrapping_neg() } else { self / rhs } }
    pub const fn wrapping_rem(self, rhs: $T) -> $T { if rhs == !0 && $T::MIN != 0 { 0 } else { self % rhs } }
    pub const fn wrapping_neg(self) -> $T { intrinsics::wrapping_sub(0, self) }
    pub const fn wrapping_shl(self, n: u32) -> $T { self << (n % $BITS) }
    pub const fn wrapping_shr(self, n: u32) -> $T { self >> (n % $BITS) }
    pub const fn wrapping_pow(self, exponent: u32) -> $T { self.overflowing_pow(exponent).0 }
    pub const fn overflowing_pow(self, exponent: u32) -> ($T, bool) {
        if exponent < 2 { return (if exponent == 0 { 1 } else { self }, false) }
        let (half, first) = self.overflowing_pow(exponent / 2);
        let (square, second) = intrinsics::overflowing_mul(half, half);
        let (power, third) = intrinsics::overflowing_mul(square, if exponent % 2 == 1 { self } else { 1 });
        (power, first || second || third)
    }
    pub const fn checked_add(self, rhs: $T) -> Option<$T> { exact(intrinsics::overflowing_add(self, rhs)) }
    pub const fn checked_sub(self, rhs: $T) -> Option<$T> { exact(intrinsics::overflowing_sub(self, rhs)) }
    pub const fn checked_mul(self, rhs: $T) -> Option<$T> { exact(intrinsics::overflowing_mul(self, rhs)) }
    pub const fn checked_pow(self, exponent: u32) -> Option<$T> { exact(self.overflowing_pow(exponent)) }
    pub const fn checked_neg(self) -> Option<$T> { exact(intrinsics::overflowing_sub(0, self)) }
    pub const fn checked_div(self, rhs: $T) -> Option<$T> {
        if rhs == 0 || (self != 0 && self == $T::MIN && rhs == !0) { None } else { Some(self / rhs) }
    }
    pub const fn checked_rem(self, rhs: $T) -> Option<$T> {
        if self.checked_div(rhs).is_none() { None } else { Some(self % rhs) }
    }
    pub const fn checked_shl(self, n: u32) -> Option<$T> { if n < $BITS { Some(self << n) } else { None } }
    pub const fn checked_shr(self, n: u32) -> Option<$T> { if n < $BITS { Some(self >> n) } else { None } }
    pub const fn saturating_add(self, rhs: $T) -> $T {
        self.checked_add(rhs).unwrap_or(if rhs > 0 { $T::MAX } else { $T::MIN })
    }
    pub const fn saturating_sub(self, rhs: $T) -> $T {
        self.checked_sub(rhs).unwrap_or(if rhs > 0 { $T::MIN } else { $T::MAX })
    }
    pub const fn saturating_mul(self, rhs: $T) -> $T {
        self.checked_mul(rhs).unwrap_or(if (self > 0) == (rhs > 0) { $T::MAX } else { $T::MIN })
    }
    pub const fn saturating_pow(self, exponent: u32) -> $T {
        self.checked_pow(exponent).unwrap_or(if self > 0 || exponent % 2 == 0 { $T::MAX } else { $T::MIN })
    }
    pub const fn pow(self, exponent: u32) -> $T {
        let (power, overflows) = self.overflowing_pow(exponent);
        if overflows { panic!("attempt to multiply with overflow") }
        power
    }
    pub const fn div_euclid(self, rhs: $T) -> $T {
        if self % rhs >= 0 { self / rhs } else if rhs > 0 { self / rhs - 1 } else { self / rhs + 1 }
    }
    pub const fn rem_euclid(self, rhs: $T) -> $T {
        if self % rhs >= 0 { self % rhs } else if rhs > 0 { self % rhs + rhs } else { self % rhs - rhs }
    }
    pub const fn abs_diff(self, other: $T) -> $U {
        (if self < other { other.wrapping_sub(self) } else { self.wrapping_sub(other) }) as $U
    }
    pub const fn isqrt(self) -> $T {
        assert!(self >= 0, "argument of integer square root cannot be negative");
        if self < 2 { return self }
        let above = (self >> 2u8).isqrt() * 2 + 1;
        if above > self / above { above - 1 } else { above }
    }
    pub const fn ilog(self, base: $T) -> u32 {
        assert!(self > 0 && base >= 2, "argument of integer logarithm must be positive");
        if self < base { 0 } else { (self / base).ilog(base) + 1 }
    }
    pub const fn ilog2(self) -> u32 { self.ilog(2) }
    pub const fn ilog10(self) -> u32 { self.ilog(10) }
}

#[each($T $N in byte_counts)]
impl $T {
    pub const fn to_le_bytes(self) -> [u8; $N] { intrinsics::transmute(self) }
    pub const fn to_ne_bytes(self) -> [u8; $N] { intrinsics::transmute(self) }
    pub const fn to_be_bytes(self) -> [u8; $N] { intrinsics::transmute(self.swap_bytes()) }
    pub const fn from_le_bytes(bytes: [u8; $N]) -> $T { intrinsics::transmute(bytes) }
    pub const fn from_ne_bytes(bytes: [u8; $N]) -> $T { intrinsics::transmute(bytes) }
    pub const fn from_be_bytes(bytes: [u8; $N]) -> $T { $T::from_le_bytes(bytes).swap_bytes() }
}

#[each($T $U in signed)]
impl $T {
    pub const fn abs(self) -> $T { if self < 0 { -self } else { self } }
    pub const fn unsigned_abs(self) -> $U { self.abs_diff(0) }
    pub const fn wrapping_abs(self) -> $T { self.abs_diff(0) as $T }
    pub const fn checked_abs(self) -> Option<$T> { if self < 0 { self.checked_neg() } else { Some(self) } }
    pub const fn signum(self) -> $T { (self > 0) as $T - (self < 0) as $T }
    pub const fn is_positive(self) -> bool { self > 0 }
    pub const fn is_negative(self) -> bool { self < 0 }
}

#[each($T $U $S in unsigned)]
impl $T {
    pub const fn div_ceil(self, rhs: $T) -> $T { self / rhs + (self % rhs != 0) as $T }
    pub const fn is_multiple_of(self, rhs: $T) -> bool { if rhs == 0 { self == 0 } else { self % rhs == 0 } }
    pub const fn next_multiple_of(self, rhs: $T) -> $T { self.div_ceil(rhs) * rhs }
    pub const fn is_power_of_two(self) -> bool { intrinsics::count_ones(self) == 1 }
    pub const fn next_power_of_two(self) -> $T {
        if self <= 1 { 1 } else { ($T::MAX >> (self - 1).leading_zeros()) + 1 }
    }
    pub const fn checked_add_signed(self, rhs: $S) -> Option<$T> {
        if rhs < 0 { self.checked_sub(rhs.unsigned_abs()) } else { self.checked_add(rhs as $T) }
    }
}

const fn exact<T: Copy>((value, overflows): (T, bool)) -> Option<T> {
    if overflows { None } else { Some(value) }
}
