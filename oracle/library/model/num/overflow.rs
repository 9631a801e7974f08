//! The rarer ways in which an operation on integers can deal with overflow.

#[each($T $U $S $BITS in integers)]
impl $T {
    pub const fn from_be(value: $T) -> $T { value.swap_bytes() }
    pub const fn from_le(value: $T) -> $T { value }
    pub const fn to_be(self) -> $T { self.swap_bytes() }
    pub const fn to_le(self) -> $T { self }
    pub const fn strict_add(self, rhs: $T) -> $T { self + rhs }
    pub const fn strict_sub(self, rhs: $T) -> $T { self - rhs }
    pub const fn strict_mul(self, rhs: $T) -> $T { self * rhs }
    pub const fn strict_div(self, rhs: $T) -> $T { self / rhs }
    pub const fn strict_rem(self, rhs: $T) -> $T { self % rhs }
    pub const fn strict_shl(self, n: u32) -> $T { self << n }
    pub const fn strict_shr(self, n: u32) -> $T { self >> n }
    pub const fn strict_pow(self, exponent: u32) -> $T { self.pow(exponent) }
    pub const fn unbounded_shl(self, n: u32) -> $T { self.checked_shl(n).unwrap_or(0) }
    pub const fn unbounded_shr(self, n: u32) -> $T { self.checked_shr(n).unwrap_or(self >> ($BITS - 1) >> 1u8) }
    pub const fn saturating_div(self, rhs: $T) -> $T {
        if self.overflowing_div(rhs).1 { $T::MAX } else { self / rhs }
    }
    pub const fn overflowing_div(self, rhs: $T) -> ($T, bool) {
        (self.wrapping_div(rhs), self.checked_div(rhs).is_none())
    }
    pub const fn overflowing_rem(self, rhs: $T) -> ($T, bool) {
        (self.wrapping_rem(rhs), self.checked_div(rhs).is_none())
    }
    pub const fn overflowing_neg(self) -> ($T, bool) { (0 as $T).overflowing_sub(self) }
    pub const fn overflowing_shl(self, n: u32) -> ($T, bool) { (self.wrapping_shl(n), n >= $BITS) }
    pub const fn overflowing_shr(self, n: u32) -> ($T, bool) { (self.wrapping_shr(n), n >= $BITS) }
    pub const fn checked_div_euclid(self, rhs: $T) -> Option<$T> {
        self.checked_div(rhs)?;
        Some(self.div_euclid(rhs))
    }
    pub const fn checked_rem_euclid(self, rhs: $T) -> Option<$T> {
        self.checked_div(rhs)?;
        Some(self.rem_euclid(rhs))
    }
    pub const fn wrapping_div_euclid(self, rhs: $T) -> $T { self.overflowing_div_euclid(rhs).0 }
    pub const fn wrapping_rem_euclid(self, rhs: $T) -> $T { self.overflowing_rem_euclid(rhs).0 }
    pub const fn overflowing_div_euclid(self, rhs: $T) -> ($T, bool) {
        if self.overflowing_div(rhs).1 { (self, true) } else { (self.div_euclid(rhs), false) }
    }
    pub const fn overflowing_rem_euclid(self, rhs: $T) -> ($T, bool) {
        if self.overflowing_rem(rhs).1 { (0, true) } else { (self.rem_euclid(rhs), false) }
    }
    pub const fn checked_ilog(self, base: $T) -> Option<u32> {
        if self > 0 && base >= 2 { Some(self.ilog(base)) } else { None }
    }
    pub const fn checked_ilog2(self) -> Option<u32> { self.checked_ilog(2) }
    pub const fn checked_ilog10(self) -> Option<u32> { self.checked_ilog(10) }
    pub const fn midpoint(self, rhs: $T) -> $T {
        let below = (self & rhs) + ((self ^ rhs) >> 1u8);
        if below < 0 { below + ((self ^ rhs) & 1) } else { below }
    }
}

#[each($T $U in signed)]
impl $T {
    pub const fn cast_unsigned(self) -> $U { self as $U }
    pub const fn saturating_neg(self) -> $T { (0 as $T).saturating_sub(self) }
    pub const fn saturating_abs(self) -> $T { self.checked_abs().unwrap_or($T::MAX) }
    pub const fn overflowing_abs(self) -> ($T, bool) { (self.wrapping_abs(), self == $T::MIN) }
}

#[each($T $U $S in unsigned)]
impl $T {
    pub const fn cast_signed(self) -> $S { self as $S }
    pub const fn wrapping_add_signed(self, rhs: $S) -> $T { self.wrapping_add(rhs as $T) }
    pub const fn saturating_add_signed(self, rhs: $S) -> $T {
        self.checked_add_signed(rhs).unwrap_or(if rhs < 0 { 0 } else { $T::MAX })
    }
    pub const fn checked_next_power_of_two(self) -> Option<$T> {
        if self > $T::MAX / 2 + 1 { None } else { Some(self.next_power_of_two()) }
    }
}
