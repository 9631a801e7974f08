// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<T> crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive {
    pub const fn new(_: T) -> Option<crate::num::NonZero<T>>;
    pub const unsafe fn new_unchecked(_: T) -> crate::num::NonZero<T>;
    #[unstable] pub fn from_mut();
    #[unstable] pub fn from_mut_unchecked();
    pub const fn get(self) -> T;
}
impl crate::num::NonZero<u8> {
    pub const BITS: u32;
    pub const MIN: crate::num::NonZero<u8>;
    pub const MAX: crate::num::NonZero<u8>;
    pub const fn leading_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    #[unstable] pub fn isolate_highest_one(self);
    #[unstable] pub fn isolate_lowest_one(self);
    #[unstable] pub fn highest_one(self);
    #[unstable] pub fn lowest_one(self);
    pub const fn count_ones(self) -> crate::num::NonZero<u32>;
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    #[unstable] pub fn reverse_bits(self);
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    pub const fn checked_add(self, _: u8) -> Option<crate::num::NonZero<u8>>;
    pub const fn saturating_add(self, _: u8) -> crate::num::NonZero<u8>;
    #[unstable] pub fn unchecked_add(self);
    pub const fn checked_next_power_of_two(self) -> Option<crate::num::NonZero<u8>>;
    pub const fn ilog2(self) -> u32;
    pub const fn ilog10(self) -> u32;
    pub const fn midpoint(self, _: crate::num::NonZero<u8>) -> crate::num::NonZero<u8>;
    pub const fn is_power_of_two(self) -> bool;
    pub const fn isqrt(self) -> crate::num::NonZero<u8>;
    pub const fn cast_signed(self) -> crate::num::NonZero<i8>;
    #[unstable] pub fn bit_width(self);
    pub const fn checked_mul(self, _: crate::num::NonZero<u8>) -> Option<crate::num::NonZero<u8>>;
    pub const fn saturating_mul(self, _: crate::num::NonZero<u8>) -> crate::num::NonZero<u8>;
    #[unstable] pub fn unchecked_mul(self);
    pub const fn checked_pow(self, _: u32) -> Option<crate::num::NonZero<u8>>;
    pub const fn saturating_pow(self, _: u32) -> crate::num::NonZero<u8>;
    #[unstable] pub fn from_ascii();
    #[unstable] pub fn from_ascii_radix();
    #[unstable] pub fn from_str_radix();
}
impl crate::num::NonZero<u8> {
    pub const fn div_ceil(self, _: crate::num::NonZero<u8>) -> crate::num::NonZero<u8>;
}
impl crate::num::NonZero<u16> {
    pub const BITS: u32;
    pub const MIN: crate::num::NonZero<u16>;
    pub const MAX: crate::num::NonZero<u16>;
    pub const fn leading_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    #[unstable] pub fn isolate_highest_one(self);
    #[unstable] pub fn isolate_lowest_one(self);
    #[unstable] pub fn highest_one(self);
    #[unstable] pub fn lowest_one(self);
    pub const fn count_ones(self) -> crate::num::NonZero<u32>;
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    #[unstable] pub fn reverse_bits(self);
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    pub const fn checked_add(self, _: u16) -> Option<crate::num::NonZero<u16>>;
    pub const fn saturating_add(self, _: u16) -> crate::num::NonZero<u16>;
    #[unstable] pub fn unchecked_add(self);
    pub const fn checked_next_power_of_two(self) -> Option<crate::num::NonZero<u16>>;
    pub const fn ilog2(self) -> u32;
    pub const fn ilog10(self) -> u32;
    pub const fn midpoint(self, _: crate::num::NonZero<u16>) -> crate::num::NonZero<u16>;
    pub const fn is_power_of_two(self) -> bool;
    pub const fn isqrt(self) -> crate::num::NonZero<u16>;
    pub const fn cast_signed(self) -> crate::num::NonZero<i16>;
    #[unstable] pub fn bit_width(self);
    pub const fn checked_mul(self, _: crate::num::NonZero<u16>) -> Option<crate::num::NonZero<u16>>;
    pub const fn saturating_mul(self, _: crate::num::NonZero<u16>) -> crate::num::NonZero<u16>;
    #[unstable] pub fn unchecked_mul(self);
    pub const fn checked_pow(self, _: u32) -> Option<crate::num::NonZero<u16>>;
    pub const fn saturating_pow(self, _: u32) -> crate::num::NonZero<u16>;
    #[unstable] pub fn from_ascii();
    #[unstable] pub fn from_ascii_radix();
    #[unstable] pub fn from_str_radix();
}
impl crate::num::NonZero<u16> {
    pub const fn div_ceil(self, _: crate::num::NonZero<u16>) -> crate::num::NonZero<u16>;
}
impl crate::num::NonZero<u32> {
    pub const BITS: u32;
    pub const MIN: crate::num::NonZero<u32>;
    pub const MAX: crate::num::NonZero<u32>;
    pub const fn leading_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    #[unstable] pub fn isolate_highest_one(self);
    #[unstable] pub fn isolate_lowest_one(self);
    #[unstable] pub fn highest_one(self);
    #[unstable] pub fn lowest_one(self);
    pub const fn count_ones(self) -> crate::num::NonZero<u32>;
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    #[unstable] pub fn reverse_bits(self);
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    pub const fn checked_add(self, _: u32) -> Option<crate::num::NonZero<u32>>;
    pub const fn saturating_add(self, _: u32) -> crate::num::NonZero<u32>;
    #[unstable] pub fn unchecked_add(self);
    pub const fn checked_next_power_of_two(self) -> Option<crate::num::NonZero<u32>>;
    pub const fn ilog2(self) -> u32;
    pub const fn ilog10(self) -> u32;
    pub const fn midpoint(self, _: crate::num::NonZero<u32>) -> crate::num::NonZero<u32>;
    pub const fn is_power_of_two(self) -> bool;
    pub const fn isqrt(self) -> crate::num::NonZero<u32>;
    pub const fn cast_signed(self) -> crate::num::NonZero<i32>;
    #[unstable] pub fn bit_width(self);
    pub const fn checked_mul(self, _: crate::num::NonZero<u32>) -> Option<crate::num::NonZero<u32>>;
    pub const fn saturating_mul(self, _: crate::num::NonZero<u32>) -> crate::num::NonZero<u32>;
    #[unstable] pub fn unchecked_mul(self);
    pub const fn checked_pow(self, _: u32) -> Option<crate::num::NonZero<u32>>;
    pub const fn saturating_pow(self, _: u32) -> crate::num::NonZero<u32>;
    #[unstable] pub fn from_ascii();
    #[unstable] pub fn from_ascii_radix();
    #[unstable] pub fn from_str_radix();
}
impl crate::num::NonZero<u32> {
    pub const fn div_ceil(self, _: crate::num::NonZero<u32>) -> crate::num::NonZero<u32>;
}
impl crate::num::NonZero<u64> {
    pub const BITS: u32;
    pub const MIN: crate::num::NonZero<u64>;
    pub const MAX: crate::num::NonZero<u64>;
    pub const fn leading_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    #[unstable] pub fn isolate_highest_one(self);
    #[unstable] pub fn isolate_lowest_one(self);
    #[unstable] pub fn highest_one(self);
    #[unstable] pub fn lowest_one(self);
    pub const fn count_ones(self) -> crate::num::NonZero<u32>;
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    #[unstable] pub fn reverse_bits(self);
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    pub const fn checked_add(self, _: u64) -> Option<crate::num::NonZero<u64>>;
    pub const fn saturating_add(self, _: u64) -> crate::num::NonZero<u64>;
    #[unstable] pub fn unchecked_add(self);
    pub const fn checked_next_power_of_two(self) -> Option<crate::num::NonZero<u64>>;
    pub const fn ilog2(self) -> u32;
    pub const fn ilog10(self) -> u32;
    pub const fn midpoint(self, _: crate::num::NonZero<u64>) -> crate::num::NonZero<u64>;
    pub const fn is_power_of_two(self) -> bool;
    pub const fn isqrt(self) -> crate::num::NonZero<u64>;
    pub const fn cast_signed(self) -> crate::num::NonZero<i64>;
    #[unstable] pub fn bit_width(self);
    pub const fn checked_mul(self, _: crate::num::NonZero<u64>) -> Option<crate::num::NonZero<u64>>;
    pub const fn saturating_mul(self, _: crate::num::NonZero<u64>) -> crate::num::NonZero<u64>;
    #[unstable] pub fn unchecked_mul(self);
    pub const fn checked_pow(self, _: u32) -> Option<crate::num::NonZero<u64>>;
    pub const fn saturating_pow(self, _: u32) -> crate::num::NonZero<u64>;
    #[unstable] pub fn from_ascii();
    #[unstable] pub fn from_ascii_radix();
    #[unstable] pub fn from_str_radix();
}
impl crate::num::NonZero<u64> {
    pub const fn div_ceil(self, _: crate::num::NonZero<u64>) -> crate::num::NonZero<u64>;
}
impl crate::num::NonZero<u128> {
    pub const BITS: u32;
    pub const MIN: crate::num::NonZero<u128>;
    pub const MAX: crate::num::NonZero<u128>;
    pub const fn leading_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    #[unstable] pub fn isolate_highest_one(self);
    #[unstable] pub fn isolate_lowest_one(self);
    #[unstable] pub fn highest_one(self);
    #[unstable] pub fn lowest_one(self);
    pub const fn count_ones(self) -> crate::num::NonZero<u32>;
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    #[unstable] pub fn reverse_bits(self);
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    pub const fn checked_add(self, _: u128) -> Option<crate::num::NonZero<u128>>;
    pub const fn saturating_add(self, _: u128) -> crate::num::NonZero<u128>;
    #[unstable] pub fn unchecked_add(self);
    pub const fn checked_next_power_of_two(self) -> Option<crate::num::NonZero<u128>>;
    pub const fn ilog2(self) -> u32;
    pub const fn ilog10(self) -> u32;
    pub const fn midpoint(self, _: crate::num::NonZero<u128>) -> crate::num::NonZero<u128>;
    pub const fn is_power_of_two(self) -> bool;
    pub const fn isqrt(self) -> crate::num::NonZero<u128>;
    pub const fn cast_signed(self) -> crate::num::NonZero<i128>;
    #[unstable] pub fn bit_width(self);
    pub const fn checked_mul(self, _: crate::num::NonZero<u128>) -> Option<crate::num::NonZero<u128>>;
    pub const fn saturating_mul(self, _: crate::num::NonZero<u128>) -> crate::num::NonZero<u128>;
    #[unstable] pub fn unchecked_mul(self);
    pub const fn checked_pow(self, _: u32) -> Option<crate::num::NonZero<u128>>;
    pub const fn saturating_pow(self, _: u32) -> crate::num::NonZero<u128>;
    #[unstable] pub fn from_ascii();
    #[unstable] pub fn from_ascii_radix();
    #[unstable] pub fn from_str_radix();
}
impl crate::num::NonZero<u128> {
    pub const fn div_ceil(self, _: crate::num::NonZero<u128>) -> crate::num::NonZero<u128>;
}
impl crate::num::NonZero<usize> {
    pub const BITS: u32;
    pub const MIN: crate::num::NonZero<usize>;
    pub const MAX: crate::num::NonZero<usize>;
    pub const fn leading_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    #[unstable] pub fn isolate_highest_one(self);
    #[unstable] pub fn isolate_lowest_one(self);
    #[unstable] pub fn highest_one(self);
    #[unstable] pub fn lowest_one(self);
    pub const fn count_ones(self) -> crate::num::NonZero<u32>;
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    #[unstable] pub fn reverse_bits(self);
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    pub const fn checked_add(self, _: usize) -> Option<crate::num::NonZero<usize>>;
    pub const fn saturating_add(self, _: usize) -> crate::num::NonZero<usize>;
    #[unstable] pub fn unchecked_add(self);
    pub const fn checked_next_power_of_two(self) -> Option<crate::num::NonZero<usize>>;
    pub const fn ilog2(self) -> u32;
    pub const fn ilog10(self) -> u32;
    pub const fn midpoint(self, _: crate::num::NonZero<usize>) -> crate::num::NonZero<usize>;
    pub const fn is_power_of_two(self) -> bool;
    pub const fn isqrt(self) -> crate::num::NonZero<usize>;
    pub const fn cast_signed(self) -> crate::num::NonZero<isize>;
    #[unstable] pub fn bit_width(self);
    pub const fn checked_mul(self, _: crate::num::NonZero<usize>) -> Option<crate::num::NonZero<usize>>;
    pub const fn saturating_mul(self, _: crate::num::NonZero<usize>) -> crate::num::NonZero<usize>;
    #[unstable] pub fn unchecked_mul(self);
    pub const fn checked_pow(self, _: u32) -> Option<crate::num::NonZero<usize>>;
    pub const fn saturating_pow(self, _: u32) -> crate::num::NonZero<usize>;
    #[unstable] pub fn from_ascii();
    #[unstable] pub fn from_ascii_radix();
    #[unstable] pub fn from_str_radix();
}
impl crate::num::NonZero<usize> {
    pub const fn div_ceil(self, _: crate::num::NonZero<usize>) -> crate::num::NonZero<usize>;
}
impl crate::num::NonZero<i8> {
    pub const BITS: u32;
    pub const MIN: crate::num::NonZero<i8>;
    pub const MAX: crate::num::NonZero<i8>;
    pub const fn leading_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    #[unstable] pub fn isolate_highest_one(self);
    #[unstable] pub fn isolate_lowest_one(self);
    #[unstable] pub fn highest_one(self);
    #[unstable] pub fn lowest_one(self);
    pub const fn count_ones(self) -> crate::num::NonZero<u32>;
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    #[unstable] pub fn reverse_bits(self);
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    pub const fn abs(self) -> crate::num::NonZero<i8>;
    pub const fn checked_abs(self) -> Option<crate::num::NonZero<i8>>;
    pub const fn overflowing_abs(self) -> (crate::num::NonZero<i8>, bool);
    pub const fn saturating_abs(self) -> crate::num::NonZero<i8>;
    pub const fn wrapping_abs(self) -> crate::num::NonZero<i8>;
    pub const fn unsigned_abs(self) -> crate::num::NonZero<u8>;
    pub const fn is_positive(self) -> bool;
    pub const fn is_negative(self) -> bool;
    pub const fn checked_neg(self) -> Option<crate::num::NonZero<i8>>;
    pub const fn overflowing_neg(self) -> (crate::num::NonZero<i8>, bool);
    pub const fn saturating_neg(self) -> crate::num::NonZero<i8>;
    pub const fn wrapping_neg(self) -> crate::num::NonZero<i8>;
    pub const fn cast_unsigned(self) -> crate::num::NonZero<u8>;
    pub const fn checked_mul(self, _: crate::num::NonZero<i8>) -> Option<crate::num::NonZero<i8>>;
    pub const fn saturating_mul(self, _: crate::num::NonZero<i8>) -> crate::num::NonZero<i8>;
    #[unstable] pub fn unchecked_mul(self);
    pub const fn checked_pow(self, _: u32) -> Option<crate::num::NonZero<i8>>;
    pub const fn saturating_pow(self, _: u32) -> crate::num::NonZero<i8>;
    #[unstable] pub fn from_ascii();
    #[unstable] pub fn from_ascii_radix();
    #[unstable] pub fn from_str_radix();
}
impl crate::num::NonZero<i16> {
    pub const BITS: u32;
    pub const MIN: crate::num::NonZero<i16>;
    pub const MAX: crate::num::NonZero<i16>;
    pub const fn leading_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    #[unstable] pub fn isolate_highest_one(self);
    #[unstable] pub fn isolate_lowest_one(self);
    #[unstable] pub fn highest_one(self);
    #[unstable] pub fn lowest_one(self);
    pub const fn count_ones(self) -> crate::num::NonZero<u32>;
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    #[unstable] pub fn reverse_bits(self);
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    pub const fn abs(self) -> crate::num::NonZero<i16>;
    pub const fn checked_abs(self) -> Option<crate::num::NonZero<i16>>;
    pub const fn overflowing_abs(self) -> (crate::num::NonZero<i16>, bool);
    pub const fn saturating_abs(self) -> crate::num::NonZero<i16>;
    pub const fn wrapping_abs(self) -> crate::num::NonZero<i16>;
    pub const fn unsigned_abs(self) -> crate::num::NonZero<u16>;
    pub const fn is_positive(self) -> bool;
    pub const fn is_negative(self) -> bool;
    pub const fn checked_neg(self) -> Option<crate::num::NonZero<i16>>;
    pub const fn overflowing_neg(self) -> (crate::num::NonZero<i16>, bool);
    pub const fn saturating_neg(self) -> crate::num::NonZero<i16>;
    pub const fn wrapping_neg(self) -> crate::num::NonZero<i16>;
    pub const fn cast_unsigned(self) -> crate::num::NonZero<u16>;
    pub const fn checked_mul(self, _: crate::num::NonZero<i16>) -> Option<crate::num::NonZero<i16>>;
    pub const fn saturating_mul(self, _: crate::num::NonZero<i16>) -> crate::num::NonZero<i16>;
    #[unstable] pub fn unchecked_mul(self);
    pub const fn checked_pow(self, _: u32) -> Option<crate::num::NonZero<i16>>;
    pub const fn saturating_pow(self, _: u32) -> crate::num::NonZero<i16>;
    #[unstable] pub fn from_ascii();
    #[unstable] pub fn from_ascii_radix();
    #[unstable] pub fn from_str_radix();
}
impl crate::num::NonZero<i32> {
    pub const BITS: u32;
    pub const MIN: crate::num::NonZero<i32>;
    pub const MAX: crate::num::NonZero<i32>;
    pub const fn leading_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    #[unstable] pub fn isolate_highest_one(self);
    #[unstable] pub fn isolate_lowest_one(self);
    #[unstable] pub fn highest_one(self);
    #[unstable] pub fn lowest_one(self);
    pub const fn count_ones(self) -> crate::num::NonZero<u32>;
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    #[unstable] pub fn reverse_bits(self);
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    pub const fn abs(self) -> crate::num::NonZero<i32>;
    pub const fn checked_abs(self) -> Option<crate::num::NonZero<i32>>;
    pub const fn overflowing_abs(self) -> (crate::num::NonZero<i32>, bool);
    pub const fn saturating_abs(self) -> crate::num::NonZero<i32>;
    pub const fn wrapping_abs(self) -> crate::num::NonZero<i32>;
    pub const fn unsigned_abs(self) -> crate::num::NonZero<u32>;
    pub const fn is_positive(self) -> bool;
    pub const fn is_negative(self) -> bool;
    pub const fn checked_neg(self) -> Option<crate::num::NonZero<i32>>;
    pub const fn overflowing_neg(self) -> (crate::num::NonZero<i32>, bool);
    pub const fn saturating_neg(self) -> crate::num::NonZero<i32>;
    pub const fn wrapping_neg(self) -> crate::num::NonZero<i32>;
    pub const fn cast_unsigned(self) -> crate::num::NonZero<u32>;
    pub const fn checked_mul(self, _: crate::num::NonZero<i32>) -> Option<crate::num::NonZero<i32>>;
    pub const fn saturating_mul(self, _: crate::num::NonZero<i32>) -> crate::num::NonZero<i32>;
    #[unstable] pub fn unchecked_mul(self);
    pub const fn checked_pow(self, _: u32) -> Option<crate::num::NonZero<i32>>;
    pub const fn saturating_pow(self, _: u32) -> crate::num::NonZero<i32>;
    #[unstable] pub fn from_ascii();
    #[unstable] pub fn from_ascii_radix();
    #[unstable] pub fn from_str_radix();
}
impl crate::num::NonZero<i64> {
    pub const BITS: u32;
    pub const MIN: crate::num::NonZero<i64>;
    pub const MAX: crate::num::NonZero<i64>;
    pub const fn leading_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    #[unstable] pub fn isolate_highest_one(self);
    #[unstable] pub fn isolate_lowest_one(self);
    #[unstable] pub fn highest_one(self);
    #[unstable] pub fn lowest_one(self);
    pub const fn count_ones(self) -> crate::num::NonZero<u32>;
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    #[unstable] pub fn reverse_bits(self);
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    pub const fn abs(self) -> crate::num::NonZero<i64>;
    pub const fn checked_abs(self) -> Option<crate::num::NonZero<i64>>;
    pub const fn overflowing_abs(self) -> (crate::num::NonZero<i64>, bool);
    pub const fn saturating_abs(self) -> crate::num::NonZero<i64>;
    pub const fn wrapping_abs(self) -> crate::num::NonZero<i64>;
    pub const fn unsigned_abs(self) -> crate::num::NonZero<u64>;
    pub const fn is_positive(self) -> bool;
    pub const fn is_negative(self) -> bool;
    pub const fn checked_neg(self) -> Option<crate::num::NonZero<i64>>;
    pub const fn overflowing_neg(self) -> (crate::num::NonZero<i64>, bool);
    pub const fn saturating_neg(self) -> crate::num::NonZero<i64>;
    pub const fn wrapping_neg(self) -> crate::num::NonZero<i64>;
    pub const fn cast_unsigned(self) -> crate::num::NonZero<u64>;
    pub const fn checked_mul(self, _: crate::num::NonZero<i64>) -> Option<crate::num::NonZero<i64>>;
    pub const fn saturating_mul(self, _: crate::num::NonZero<i64>) -> crate::num::NonZero<i64>;
    #[unstable] pub fn unchecked_mul(self);
    pub const fn checked_pow(self, _: u32) -> Option<crate::num::NonZero<i64>>;
    pub const fn saturating_pow(self, _: u32) -> crate::num::NonZero<i64>;
    #[unstable] pub fn from_ascii();
    #[unstable] pub fn from_ascii_radix();
    #[unstable] pub fn from_str_radix();
}
impl crate::num::NonZero<i128> {
    pub const BITS: u32;
    pub const MIN: crate::num::NonZero<i128>;
    pub const MAX: crate::num::NonZero<i128>;
    pub const fn leading_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    #[unstable] pub fn isolate_highest_one(self);
    #[unstable] pub fn isolate_lowest_one(self);
    #[unstable] pub fn highest_one(self);
    #[unstable] pub fn lowest_one(self);
    pub const fn count_ones(self) -> crate::num::NonZero<u32>;
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    #[unstable] pub fn reverse_bits(self);
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    pub const fn abs(self) -> crate::num::NonZero<i128>;
    pub const fn checked_abs(self) -> Option<crate::num::NonZero<i128>>;
    pub const fn overflowing_abs(self) -> (crate::num::NonZero<i128>, bool);
    pub const fn saturating_abs(self) -> crate::num::NonZero<i128>;
    pub const fn wrapping_abs(self) -> crate::num::NonZero<i128>;
    pub const fn unsigned_abs(self) -> crate::num::NonZero<u128>;
    pub const fn is_positive(self) -> bool;
    pub const fn is_negative(self) -> bool;
    pub const fn checked_neg(self) -> Option<crate::num::NonZero<i128>>;
    pub const fn overflowing_neg(self) -> (crate::num::NonZero<i128>, bool);
    pub const fn saturating_neg(self) -> crate::num::NonZero<i128>;
    pub const fn wrapping_neg(self) -> crate::num::NonZero<i128>;
    pub const fn cast_unsigned(self) -> crate::num::NonZero<u128>;
    pub const fn checked_mul(self, _: crate::num::NonZero<i128>) -> Option<crate::num::NonZero<i128>>;
    pub const fn saturating_mul(self, _: crate::num::NonZero<i128>) -> crate::num::NonZero<i128>;
    #[unstable] pub fn unchecked_mul(self);
    pub const fn checked_pow(self, _: u32) -> Option<crate::num::NonZero<i128>>;
    pub const fn saturating_pow(self, _: u32) -> crate::num::NonZero<i128>;
    #[unstable] pub fn from_ascii();
    #[unstable] pub fn from_ascii_radix();
    #[unstable] pub fn from_str_radix();
}
impl crate::num::NonZero<isize> {
    pub const BITS: u32;
    pub const MIN: crate::num::NonZero<isize>;
    pub const MAX: crate::num::NonZero<isize>;
    pub const fn leading_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    #[unstable] pub fn isolate_highest_one(self);
    #[unstable] pub fn isolate_lowest_one(self);
    #[unstable] pub fn highest_one(self);
    #[unstable] pub fn lowest_one(self);
    pub const fn count_ones(self) -> crate::num::NonZero<u32>;
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    #[unstable] pub fn reverse_bits(self);
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    pub const fn abs(self) -> crate::num::NonZero<isize>;
    pub const fn checked_abs(self) -> Option<crate::num::NonZero<isize>>;
    pub const fn overflowing_abs(self) -> (crate::num::NonZero<isize>, bool);
    pub const fn saturating_abs(self) -> crate::num::NonZero<isize>;
    pub const fn wrapping_abs(self) -> crate::num::NonZero<isize>;
    pub const fn unsigned_abs(self) -> crate::num::NonZero<usize>;
    pub const fn is_positive(self) -> bool;
    pub const fn is_negative(self) -> bool;
    pub const fn checked_neg(self) -> Option<crate::num::NonZero<isize>>;
    pub const fn overflowing_neg(self) -> (crate::num::NonZero<isize>, bool);
    pub const fn saturating_neg(self) -> crate::num::NonZero<isize>;
    pub const fn wrapping_neg(self) -> crate::num::NonZero<isize>;
    pub const fn cast_unsigned(self) -> crate::num::NonZero<usize>;
    pub const fn checked_mul(self, _: crate::num::NonZero<isize>) -> Option<crate::num::NonZero<isize>>;
    pub const fn saturating_mul(self, _: crate::num::NonZero<isize>) -> crate::num::NonZero<isize>;
    #[unstable] pub fn unchecked_mul(self);
    pub const fn checked_pow(self, _: u32) -> Option<crate::num::NonZero<isize>>;
    pub const fn saturating_pow(self, _: u32) -> crate::num::NonZero<isize>;
    #[unstable] pub fn from_ascii();
    #[unstable] pub fn from_ascii_radix();
    #[unstable] pub fn from_str_radix();
}
impl crate::num::ParseIntError {
    pub const fn kind(&self) -> &crate::num::IntErrorKind;
}
impl crate::num::Saturating<usize> {
    pub const MIN: crate::num::Saturating<usize>;
    pub const MAX: crate::num::Saturating<usize>;
    pub const BITS: u32;
    pub const fn count_ones(self) -> u32;
    pub const fn count_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    pub const fn rotate_left(self, _: u32) -> crate::num::Saturating<usize>;
    pub const fn rotate_right(self, _: u32) -> crate::num::Saturating<usize>;
    pub const fn swap_bytes(self) -> crate::num::Saturating<usize>;
    pub const fn reverse_bits(self) -> crate::num::Saturating<usize>;
    pub const fn from_be(_: crate::num::Saturating<usize>) -> crate::num::Saturating<usize>;
    pub const fn from_le(_: crate::num::Saturating<usize>) -> crate::num::Saturating<usize>;
    pub const fn to_be(self) -> crate::num::Saturating<usize>;
    pub const fn to_le(self) -> crate::num::Saturating<usize>;
    pub const fn pow(self, _: u32) -> crate::num::Saturating<usize>;
}
impl crate::num::Saturating<u8> {
    pub const MIN: crate::num::Saturating<u8>;
    pub const MAX: crate::num::Saturating<u8>;
    pub const BITS: u32;
    pub const fn count_ones(self) -> u32;
    pub const fn count_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    pub const fn rotate_left(self, _: u32) -> crate::num::Saturating<u8>;
    pub const fn rotate_right(self, _: u32) -> crate::num::Saturating<u8>;
    pub const fn swap_bytes(self) -> crate::num::Saturating<u8>;
    pub const fn reverse_bits(self) -> crate::num::Saturating<u8>;
    pub const fn from_be(_: crate::num::Saturating<u8>) -> crate::num::Saturating<u8>;
    pub const fn from_le(_: crate::num::Saturating<u8>) -> crate::num::Saturating<u8>;
    pub const fn to_be(self) -> crate::num::Saturating<u8>;
    pub const fn to_le(self) -> crate::num::Saturating<u8>;
    pub const fn pow(self, _: u32) -> crate::num::Saturating<u8>;
}
impl crate::num::Saturating<u16> {
    pub const MIN: crate::num::Saturating<u16>;
    pub const MAX: crate::num::Saturating<u16>;
    pub const BITS: u32;
    pub const fn count_ones(self) -> u32;
    pub const fn count_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    pub const fn rotate_left(self, _: u32) -> crate::num::Saturating<u16>;
    pub const fn rotate_right(self, _: u32) -> crate::num::Saturating<u16>;
    pub const fn swap_bytes(self) -> crate::num::Saturating<u16>;
    pub const fn reverse_bits(self) -> crate::num::Saturating<u16>;
    pub const fn from_be(_: crate::num::Saturating<u16>) -> crate::num::Saturating<u16>;
    pub const fn from_le(_: crate::num::Saturating<u16>) -> crate::num::Saturating<u16>;
    pub const fn to_be(self) -> crate::num::Saturating<u16>;
    pub const fn to_le(self) -> crate::num::Saturating<u16>;
    pub const fn pow(self, _: u32) -> crate::num::Saturating<u16>;
}
impl crate::num::Saturating<u32> {
    pub const MIN: crate::num::Saturating<u32>;
    pub const MAX: crate::num::Saturating<u32>;
    pub const BITS: u32;
    pub const fn count_ones(self) -> u32;
    pub const fn count_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    pub const fn rotate_left(self, _: u32) -> crate::num::Saturating<u32>;
    pub const fn rotate_right(self, _: u32) -> crate::num::Saturating<u32>;
    pub const fn swap_bytes(self) -> crate::num::Saturating<u32>;
    pub const fn reverse_bits(self) -> crate::num::Saturating<u32>;
    pub const fn from_be(_: crate::num::Saturating<u32>) -> crate::num::Saturating<u32>;
    pub const fn from_le(_: crate::num::Saturating<u32>) -> crate::num::Saturating<u32>;
    pub const fn to_be(self) -> crate::num::Saturating<u32>;
    pub const fn to_le(self) -> crate::num::Saturating<u32>;
    pub const fn pow(self, _: u32) -> crate::num::Saturating<u32>;
}
impl crate::num::Saturating<u64> {
    pub const MIN: crate::num::Saturating<u64>;
    pub const MAX: crate::num::Saturating<u64>;
    pub const BITS: u32;
    pub const fn count_ones(self) -> u32;
    pub const fn count_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    pub const fn rotate_left(self, _: u32) -> crate::num::Saturating<u64>;
    pub const fn rotate_right(self, _: u32) -> crate::num::Saturating<u64>;
    pub const fn swap_bytes(self) -> crate::num::Saturating<u64>;
    pub const fn reverse_bits(self) -> crate::num::Saturating<u64>;
    pub const fn from_be(_: crate::num::Saturating<u64>) -> crate::num::Saturating<u64>;
    pub const fn from_le(_: crate::num::Saturating<u64>) -> crate::num::Saturating<u64>;
    pub const fn to_be(self) -> crate::num::Saturating<u64>;
    pub const fn to_le(self) -> crate::num::Saturating<u64>;
    pub const fn pow(self, _: u32) -> crate::num::Saturating<u64>;
}
impl crate::num::Saturating<u128> {
    pub const MIN: crate::num::Saturating<u128>;
    pub const MAX: crate::num::Saturating<u128>;
    pub const BITS: u32;
    pub const fn count_ones(self) -> u32;
    pub const fn count_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    pub const fn rotate_left(self, _: u32) -> crate::num::Saturating<u128>;
    pub const fn rotate_right(self, _: u32) -> crate::num::Saturating<u128>;
    pub const fn swap_bytes(self) -> crate::num::Saturating<u128>;
    pub const fn reverse_bits(self) -> crate::num::Saturating<u128>;
    pub const fn from_be(_: crate::num::Saturating<u128>) -> crate::num::Saturating<u128>;
    pub const fn from_le(_: crate::num::Saturating<u128>) -> crate::num::Saturating<u128>;
    pub const fn to_be(self) -> crate::num::Saturating<u128>;
    pub const fn to_le(self) -> crate::num::Saturating<u128>;
    pub const fn pow(self, _: u32) -> crate::num::Saturating<u128>;
}
impl crate::num::Saturating<isize> {
    pub const MIN: crate::num::Saturating<isize>;
    pub const MAX: crate::num::Saturating<isize>;
    pub const BITS: u32;
    pub const fn count_ones(self) -> u32;
    pub const fn count_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    pub const fn rotate_left(self, _: u32) -> crate::num::Saturating<isize>;
    pub const fn rotate_right(self, _: u32) -> crate::num::Saturating<isize>;
    pub const fn swap_bytes(self) -> crate::num::Saturating<isize>;
    pub const fn reverse_bits(self) -> crate::num::Saturating<isize>;
    pub const fn from_be(_: crate::num::Saturating<isize>) -> crate::num::Saturating<isize>;
    pub const fn from_le(_: crate::num::Saturating<isize>) -> crate::num::Saturating<isize>;
    pub const fn to_be(self) -> crate::num::Saturating<isize>;
    pub const fn to_le(self) -> crate::num::Saturating<isize>;
    pub const fn pow(self, _: u32) -> crate::num::Saturating<isize>;
}
impl crate::num::Saturating<i8> {
    pub const MIN: crate::num::Saturating<i8>;
    pub const MAX: crate::num::Saturating<i8>;
    pub const BITS: u32;
    pub const fn count_ones(self) -> u32;
    pub const fn count_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    pub const fn rotate_left(self, _: u32) -> crate::num::Saturating<i8>;
    pub const fn rotate_right(self, _: u32) -> crate::num::Saturating<i8>;
    pub const fn swap_bytes(self) -> crate::num::Saturating<i8>;
    pub const fn reverse_bits(self) -> crate::num::Saturating<i8>;
    pub const fn from_be(_: crate::num::Saturating<i8>) -> crate::num::Saturating<i8>;
    pub const fn from_le(_: crate::num::Saturating<i8>) -> crate::num::Saturating<i8>;
    pub const fn to_be(self) -> crate::num::Saturating<i8>;
    pub const fn to_le(self) -> crate::num::Saturating<i8>;
    pub const fn pow(self, _: u32) -> crate::num::Saturating<i8>;
}
impl crate::num::Saturating<i16> {
    pub const MIN: crate::num::Saturating<i16>;
    pub const MAX: crate::num::Saturating<i16>;
    pub const BITS: u32;
    pub const fn count_ones(self) -> u32;
    pub const fn count_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    pub const fn rotate_left(self, _: u32) -> crate::num::Saturating<i16>;
    pub const fn rotate_right(self, _: u32) -> crate::num::Saturating<i16>;
    pub const fn swap_bytes(self) -> crate::num::Saturating<i16>;
    pub const fn reverse_bits(self) -> crate::num::Saturating<i16>;
    pub const fn from_be(_: crate::num::Saturating<i16>) -> crate::num::Saturating<i16>;
    pub const fn from_le(_: crate::num::Saturating<i16>) -> crate::num::Saturating<i16>;
    pub const fn to_be(self) -> crate::num::Saturating<i16>;
    pub const fn to_le(self) -> crate::num::Saturating<i16>;
    pub const fn pow(self, _: u32) -> crate::num::Saturating<i16>;
}
impl crate::num::Saturating<i32> {
    pub const MIN: crate::num::Saturating<i32>;
    pub const MAX: crate::num::Saturating<i32>;
    pub const BITS: u32;
    pub const fn count_ones(self) -> u32;
    pub const fn count_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    pub const fn rotate_left(self, _: u32) -> crate::num::Saturating<i32>;
    pub const fn rotate_right(self, _: u32) -> crate::num::Saturating<i32>;
    pub const fn swap_bytes(self) -> crate::num::Saturating<i32>;
    pub const fn reverse_bits(self) -> crate::num::Saturating<i32>;
    pub const fn from_be(_: crate::num::Saturating<i32>) -> crate::num::Saturating<i32>;
    pub const fn from_le(_: crate::num::Saturating<i32>) -> crate::num::Saturating<i32>;
    pub const fn to_be(self) -> crate::num::Saturating<i32>;
    pub const fn to_le(self) -> crate::num::Saturating<i32>;
    pub const fn pow(self, _: u32) -> crate::num::Saturating<i32>;
}
impl crate::num::Saturating<i64> {
    pub const MIN: crate::num::Saturating<i64>;
    pub const MAX: crate::num::Saturating<i64>;
    pub const BITS: u32;
    pub const fn count_ones(self) -> u32;
    pub const fn count_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    pub const fn rotate_left(self, _: u32) -> crate::num::Saturating<i64>;
    pub const fn rotate_right(self, _: u32) -> crate::num::Saturating<i64>;
    pub const fn swap_bytes(self) -> crate::num::Saturating<i64>;
    pub const fn reverse_bits(self) -> crate::num::Saturating<i64>;
    pub const fn from_be(_: crate::num::Saturating<i64>) -> crate::num::Saturating<i64>;
    pub const fn from_le(_: crate::num::Saturating<i64>) -> crate::num::Saturating<i64>;
    pub const fn to_be(self) -> crate::num::Saturating<i64>;
    pub const fn to_le(self) -> crate::num::Saturating<i64>;
    pub const fn pow(self, _: u32) -> crate::num::Saturating<i64>;
}
impl crate::num::Saturating<i128> {
    pub const MIN: crate::num::Saturating<i128>;
    pub const MAX: crate::num::Saturating<i128>;
    pub const BITS: u32;
    pub const fn count_ones(self) -> u32;
    pub const fn count_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    pub const fn rotate_left(self, _: u32) -> crate::num::Saturating<i128>;
    pub const fn rotate_right(self, _: u32) -> crate::num::Saturating<i128>;
    pub const fn swap_bytes(self) -> crate::num::Saturating<i128>;
    pub const fn reverse_bits(self) -> crate::num::Saturating<i128>;
    pub const fn from_be(_: crate::num::Saturating<i128>) -> crate::num::Saturating<i128>;
    pub const fn from_le(_: crate::num::Saturating<i128>) -> crate::num::Saturating<i128>;
    pub const fn to_be(self) -> crate::num::Saturating<i128>;
    pub const fn to_le(self) -> crate::num::Saturating<i128>;
    pub const fn pow(self, _: u32) -> crate::num::Saturating<i128>;
}
impl crate::num::Saturating<isize> {
    pub const fn leading_zeros(self) -> u32;
    pub const fn abs(self) -> crate::num::Saturating<isize>;
    pub const fn signum(self) -> crate::num::Saturating<isize>;
    pub const fn is_positive(self) -> bool;
    pub const fn is_negative(self) -> bool;
}
impl crate::num::Saturating<i8> {
    pub const fn leading_zeros(self) -> u32;
    pub const fn abs(self) -> crate::num::Saturating<i8>;
    pub const fn signum(self) -> crate::num::Saturating<i8>;
    pub const fn is_positive(self) -> bool;
    pub const fn is_negative(self) -> bool;
}
impl crate::num::Saturating<i16> {
    pub const fn leading_zeros(self) -> u32;
    pub const fn abs(self) -> crate::num::Saturating<i16>;
    pub const fn signum(self) -> crate::num::Saturating<i16>;
    pub const fn is_positive(self) -> bool;
    pub const fn is_negative(self) -> bool;
}
impl crate::num::Saturating<i32> {
    pub const fn leading_zeros(self) -> u32;
    pub const fn abs(self) -> crate::num::Saturating<i32>;
    pub const fn signum(self) -> crate::num::Saturating<i32>;
    pub const fn is_positive(self) -> bool;
    pub const fn is_negative(self) -> bool;
}
impl crate::num::Saturating<i64> {
    pub const fn leading_zeros(self) -> u32;
    pub const fn abs(self) -> crate::num::Saturating<i64>;
    pub const fn signum(self) -> crate::num::Saturating<i64>;
    pub const fn is_positive(self) -> bool;
    pub const fn is_negative(self) -> bool;
}
impl crate::num::Saturating<i128> {
    pub const fn leading_zeros(self) -> u32;
    pub const fn abs(self) -> crate::num::Saturating<i128>;
    pub const fn signum(self) -> crate::num::Saturating<i128>;
    pub const fn is_positive(self) -> bool;
    pub const fn is_negative(self) -> bool;
}
impl crate::num::Saturating<usize> {
    pub const fn leading_zeros(self) -> u32;
    pub const fn is_power_of_two(self) -> bool;
}
impl crate::num::Saturating<u8> {
    pub const fn leading_zeros(self) -> u32;
    pub const fn is_power_of_two(self) -> bool;
}
impl crate::num::Saturating<u16> {
    pub const fn leading_zeros(self) -> u32;
    pub const fn is_power_of_two(self) -> bool;
}
impl crate::num::Saturating<u32> {
    pub const fn leading_zeros(self) -> u32;
    pub const fn is_power_of_two(self) -> bool;
}
impl crate::num::Saturating<u64> {
    pub const fn leading_zeros(self) -> u32;
    pub const fn is_power_of_two(self) -> bool;
}
impl crate::num::Saturating<u128> {
    pub const fn leading_zeros(self) -> u32;
    pub const fn is_power_of_two(self) -> bool;
}
impl crate::num::Wrapping<usize> {
    #[unstable] pub fn MIN();
    #[unstable] pub fn MAX();
    #[unstable] pub fn BITS();
    #[unstable] pub fn count_ones(self);
    #[unstable] pub fn count_zeros(self);
    #[unstable] pub fn trailing_zeros(self);
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    pub const fn reverse_bits(self) -> crate::num::Wrapping<usize>;
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    #[unstable] pub fn pow(self);
}
impl crate::num::Wrapping<u8> {
    #[unstable] pub fn MIN();
    #[unstable] pub fn MAX();
    #[unstable] pub fn BITS();
    #[unstable] pub fn count_ones(self);
    #[unstable] pub fn count_zeros(self);
    #[unstable] pub fn trailing_zeros(self);
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    pub const fn reverse_bits(self) -> crate::num::Wrapping<u8>;
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    #[unstable] pub fn pow(self);
}
impl crate::num::Wrapping<u16> {
    #[unstable] pub fn MIN();
    #[unstable] pub fn MAX();
    #[unstable] pub fn BITS();
    #[unstable] pub fn count_ones(self);
    #[unstable] pub fn count_zeros(self);
    #[unstable] pub fn trailing_zeros(self);
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    pub const fn reverse_bits(self) -> crate::num::Wrapping<u16>;
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    #[unstable] pub fn pow(self);
}
impl crate::num::Wrapping<u32> {
    #[unstable] pub fn MIN();
    #[unstable] pub fn MAX();
    #[unstable] pub fn BITS();
    #[unstable] pub fn count_ones(self);
    #[unstable] pub fn count_zeros(self);
    #[unstable] pub fn trailing_zeros(self);
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    pub const fn reverse_bits(self) -> crate::num::Wrapping<u32>;
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    #[unstable] pub fn pow(self);
}
impl crate::num::Wrapping<u64> {
    #[unstable] pub fn MIN();
    #[unstable] pub fn MAX();
    #[unstable] pub fn BITS();
    #[unstable] pub fn count_ones(self);
    #[unstable] pub fn count_zeros(self);
    #[unstable] pub fn trailing_zeros(self);
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    pub const fn reverse_bits(self) -> crate::num::Wrapping<u64>;
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    #[unstable] pub fn pow(self);
}
impl crate::num::Wrapping<u128> {
    #[unstable] pub fn MIN();
    #[unstable] pub fn MAX();
    #[unstable] pub fn BITS();
    #[unstable] pub fn count_ones(self);
    #[unstable] pub fn count_zeros(self);
    #[unstable] pub fn trailing_zeros(self);
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    pub const fn reverse_bits(self) -> crate::num::Wrapping<u128>;
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    #[unstable] pub fn pow(self);
}
impl crate::num::Wrapping<isize> {
    #[unstable] pub fn MIN();
    #[unstable] pub fn MAX();
    #[unstable] pub fn BITS();
    #[unstable] pub fn count_ones(self);
    #[unstable] pub fn count_zeros(self);
    #[unstable] pub fn trailing_zeros(self);
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    pub const fn reverse_bits(self) -> crate::num::Wrapping<isize>;
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    #[unstable] pub fn pow(self);
}
impl crate::num::Wrapping<i8> {
    #[unstable] pub fn MIN();
    #[unstable] pub fn MAX();
    #[unstable] pub fn BITS();
    #[unstable] pub fn count_ones(self);
    #[unstable] pub fn count_zeros(self);
    #[unstable] pub fn trailing_zeros(self);
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    pub const fn reverse_bits(self) -> crate::num::Wrapping<i8>;
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    #[unstable] pub fn pow(self);
}
impl crate::num::Wrapping<i16> {
    #[unstable] pub fn MIN();
    #[unstable] pub fn MAX();
    #[unstable] pub fn BITS();
    #[unstable] pub fn count_ones(self);
    #[unstable] pub fn count_zeros(self);
    #[unstable] pub fn trailing_zeros(self);
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    pub const fn reverse_bits(self) -> crate::num::Wrapping<i16>;
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    #[unstable] pub fn pow(self);
}
impl crate::num::Wrapping<i32> {
    #[unstable] pub fn MIN();
    #[unstable] pub fn MAX();
    #[unstable] pub fn BITS();
    #[unstable] pub fn count_ones(self);
    #[unstable] pub fn count_zeros(self);
    #[unstable] pub fn trailing_zeros(self);
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    pub const fn reverse_bits(self) -> crate::num::Wrapping<i32>;
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    #[unstable] pub fn pow(self);
}
impl crate::num::Wrapping<i64> {
    #[unstable] pub fn MIN();
    #[unstable] pub fn MAX();
    #[unstable] pub fn BITS();
    #[unstable] pub fn count_ones(self);
    #[unstable] pub fn count_zeros(self);
    #[unstable] pub fn trailing_zeros(self);
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    pub const fn reverse_bits(self) -> crate::num::Wrapping<i64>;
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    #[unstable] pub fn pow(self);
}
impl crate::num::Wrapping<i128> {
    #[unstable] pub fn MIN();
    #[unstable] pub fn MAX();
    #[unstable] pub fn BITS();
    #[unstable] pub fn count_ones(self);
    #[unstable] pub fn count_zeros(self);
    #[unstable] pub fn trailing_zeros(self);
    #[unstable] pub fn rotate_left(self);
    #[unstable] pub fn rotate_right(self);
    #[unstable] pub fn swap_bytes(self);
    pub const fn reverse_bits(self) -> crate::num::Wrapping<i128>;
    #[unstable] pub fn from_be();
    #[unstable] pub fn from_le();
    #[unstable] pub fn to_be(self);
    #[unstable] pub fn to_le(self);
    #[unstable] pub fn pow(self);
}
impl crate::num::Wrapping<isize> {
    #[unstable] pub fn leading_zeros(self);
    #[unstable] pub fn abs(self);
    #[unstable] pub fn signum(self);
    #[unstable] pub fn is_positive(self);
    #[unstable] pub fn is_negative(self);
}
impl crate::num::Wrapping<i8> {
    #[unstable] pub fn leading_zeros(self);
    #[unstable] pub fn abs(self);
    #[unstable] pub fn signum(self);
    #[unstable] pub fn is_positive(self);
    #[unstable] pub fn is_negative(self);
}
impl crate::num::Wrapping<i16> {
    #[unstable] pub fn leading_zeros(self);
    #[unstable] pub fn abs(self);
    #[unstable] pub fn signum(self);
    #[unstable] pub fn is_positive(self);
    #[unstable] pub fn is_negative(self);
}
impl crate::num::Wrapping<i32> {
    #[unstable] pub fn leading_zeros(self);
    #[unstable] pub fn abs(self);
    #[unstable] pub fn signum(self);
    #[unstable] pub fn is_positive(self);
    #[unstable] pub fn is_negative(self);
}
impl crate::num::Wrapping<i64> {
    #[unstable] pub fn leading_zeros(self);
    #[unstable] pub fn abs(self);
    #[unstable] pub fn signum(self);
    #[unstable] pub fn is_positive(self);
    #[unstable] pub fn is_negative(self);
}
impl crate::num::Wrapping<i128> {
    #[unstable] pub fn leading_zeros(self);
    #[unstable] pub fn abs(self);
    #[unstable] pub fn signum(self);
    #[unstable] pub fn is_positive(self);
    #[unstable] pub fn is_negative(self);
}
impl crate::num::Wrapping<usize> {
    #[unstable] pub fn leading_zeros(self);
    #[unstable] pub fn is_power_of_two(self);
    #[unstable] pub fn next_power_of_two(self);
}
impl crate::num::Wrapping<u8> {
    #[unstable] pub fn leading_zeros(self);
    #[unstable] pub fn is_power_of_two(self);
    #[unstable] pub fn next_power_of_two(self);
}
impl crate::num::Wrapping<u16> {
    #[unstable] pub fn leading_zeros(self);
    #[unstable] pub fn is_power_of_two(self);
    #[unstable] pub fn next_power_of_two(self);
}
impl crate::num::Wrapping<u32> {
    #[unstable] pub fn leading_zeros(self);
    #[unstable] pub fn is_power_of_two(self);
    #[unstable] pub fn next_power_of_two(self);
}
impl crate::num::Wrapping<u64> {
    #[unstable] pub fn leading_zeros(self);
    #[unstable] pub fn is_power_of_two(self);
    #[unstable] pub fn next_power_of_two(self);
}
impl crate::num::Wrapping<u128> {
    #[unstable] pub fn leading_zeros(self);
    #[unstable] pub fn is_power_of_two(self);
    #[unstable] pub fn next_power_of_two(self);
}
impl crate::panic::RefUnwindSafe for crate::num::FpCategory {}
impl Send for crate::num::FpCategory {}
impl Sync for crate::num::FpCategory {}
impl Unpin for crate::num::FpCategory {}
impl crate::panic::UnwindSafe for crate::num::FpCategory {}
impl crate::panic::RefUnwindSafe for crate::num::IntErrorKind {}
impl Send for crate::num::IntErrorKind {}
impl Sync for crate::num::IntErrorKind {}
impl Unpin for crate::num::IntErrorKind {}
impl crate::panic::UnwindSafe for crate::num::IntErrorKind {}
pub type NonZeroI128 = crate::num::NonZero<i128>;
pub type NonZeroI16 = crate::num::NonZero<i16>;
pub type NonZeroI32 = crate::num::NonZero<i32>;
pub type NonZeroI64 = crate::num::NonZero<i64>;
pub type NonZeroI8 = crate::num::NonZero<i8>;
pub type NonZeroIsize = crate::num::NonZero<isize>;
pub type NonZeroU128 = crate::num::NonZero<u128>;
pub type NonZeroU16 = crate::num::NonZero<u16>;
pub type NonZeroU32 = crate::num::NonZero<u32>;
pub type NonZeroU64 = crate::num::NonZero<u64>;
pub type NonZeroU8 = crate::num::NonZero<u8>;
pub type NonZeroUsize = crate::num::NonZero<usize>;
impl crate::panic::RefUnwindSafe for crate::num::ParseFloatError {}
impl Send for crate::num::ParseFloatError {}
impl Sync for crate::num::ParseFloatError {}
impl Unpin for crate::num::ParseFloatError {}
impl crate::panic::UnwindSafe for crate::num::ParseFloatError {}
impl crate::panic::RefUnwindSafe for crate::num::ParseIntError {}
impl Send for crate::num::ParseIntError {}
impl Sync for crate::num::ParseIntError {}
impl Unpin for crate::num::ParseIntError {}
impl crate::panic::UnwindSafe for crate::num::ParseIntError {}
impl<T> crate::panic::RefUnwindSafe for crate::num::Saturating<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for crate::num::Saturating<T> where T: Send {}
impl<T> Sync for crate::num::Saturating<T> where T: Sync {}
impl<T> Unpin for crate::num::Saturating<T> where T: Unpin {}
impl<T> crate::panic::UnwindSafe for crate::num::Saturating<T> where T: crate::panic::UnwindSafe {}
impl crate::panic::RefUnwindSafe for crate::num::TryFromIntError {}
impl Send for crate::num::TryFromIntError {}
impl Sync for crate::num::TryFromIntError {}
impl Unpin for crate::num::TryFromIntError {}
impl crate::panic::UnwindSafe for crate::num::TryFromIntError {}
impl<T> crate::panic::RefUnwindSafe for crate::num::Wrapping<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for crate::num::Wrapping<T> where T: Send {}
impl<T> Sync for crate::num::Wrapping<T> where T: Sync {}
impl<T> Unpin for crate::num::Wrapping<T> where T: Unpin {}
impl<T> crate::panic::UnwindSafe for crate::num::Wrapping<T> where T: crate::panic::UnwindSafe {}
impl Clone for crate::num::ParseFloatError {}
impl Clone for crate::num::ParseIntError {}
impl Clone for crate::num::TryFromIntError {}
impl<T> Clone for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive {}
impl Eq for crate::num::ParseFloatError {}
impl Eq for crate::num::ParseIntError {}
impl Eq for crate::num::TryFromIntError {}
#[const_impl] impl<T> Eq for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + Eq {}
#[const_impl] impl<T> Ord for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + Ord {}
impl PartialEq for crate::num::ParseFloatError {}
impl PartialEq for crate::num::ParseIntError {}
impl PartialEq for crate::num::TryFromIntError {}
#[const_impl] impl<T> PartialEq for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + PartialEq {}
#[const_impl] impl<T> PartialOrd for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + PartialOrd {}
#[const_impl] impl From<crate::convert::Infallible> for crate::num::TryFromIntError {}
#[const_impl] impl From<crate::num::NonZero<i8>> for crate::num::NonZero<i16> {}
#[const_impl] impl From<crate::num::NonZero<i8>> for crate::num::NonZero<i32> {}
#[const_impl] impl From<crate::num::NonZero<i8>> for crate::num::NonZero<i64> {}
#[const_impl] impl From<crate::num::NonZero<i8>> for crate::num::NonZero<i128> {}
#[const_impl] impl From<crate::num::NonZero<i8>> for crate::num::NonZero<isize> {}
#[const_impl] impl From<crate::num::NonZero<i16>> for crate::num::NonZero<i32> {}
#[const_impl] impl From<crate::num::NonZero<i16>> for crate::num::NonZero<i64> {}
#[const_impl] impl From<crate::num::NonZero<i16>> for crate::num::NonZero<i128> {}
#[const_impl] impl From<crate::num::NonZero<i16>> for crate::num::NonZero<isize> {}
#[const_impl] impl From<crate::num::NonZero<i32>> for crate::num::NonZero<i64> {}
#[const_impl] impl From<crate::num::NonZero<i32>> for crate::num::NonZero<i128> {}
#[const_impl] impl From<crate::num::NonZero<i64>> for crate::num::NonZero<i128> {}
#[const_impl] impl From<crate::num::NonZero<u8>> for crate::num::NonZero<i16> {}
#[const_impl] impl From<crate::num::NonZero<u8>> for crate::num::NonZero<i32> {}
#[const_impl] impl From<crate::num::NonZero<u8>> for crate::num::NonZero<i64> {}
#[const_impl] impl From<crate::num::NonZero<u8>> for crate::num::NonZero<i128> {}
#[const_impl] impl From<crate::num::NonZero<u8>> for crate::num::NonZero<isize> {}
#[const_impl] impl From<crate::num::NonZero<u8>> for crate::num::NonZero<u16> {}
#[const_impl] impl From<crate::num::NonZero<u8>> for crate::num::NonZero<u32> {}
#[const_impl] impl From<crate::num::NonZero<u8>> for crate::num::NonZero<u64> {}
#[const_impl] impl From<crate::num::NonZero<u8>> for crate::num::NonZero<u128> {}
#[const_impl] impl From<crate::num::NonZero<u8>> for crate::num::NonZero<usize> {}
#[const_impl] impl From<crate::num::NonZero<u16>> for crate::num::NonZero<i32> {}
#[const_impl] impl From<crate::num::NonZero<u16>> for crate::num::NonZero<i64> {}
#[const_impl] impl From<crate::num::NonZero<u16>> for crate::num::NonZero<i128> {}
#[const_impl] impl From<crate::num::NonZero<u16>> for crate::num::NonZero<u32> {}
#[const_impl] impl From<crate::num::NonZero<u16>> for crate::num::NonZero<u64> {}
#[const_impl] impl From<crate::num::NonZero<u16>> for crate::num::NonZero<u128> {}
#[const_impl] impl From<crate::num::NonZero<u16>> for crate::num::NonZero<usize> {}
#[const_impl] impl From<crate::num::NonZero<u32>> for crate::num::NonZero<i64> {}
#[const_impl] impl From<crate::num::NonZero<u32>> for crate::num::NonZero<i128> {}
#[const_impl] impl From<crate::num::NonZero<u32>> for crate::num::NonZero<u64> {}
#[const_impl] impl From<crate::num::NonZero<u32>> for crate::num::NonZero<u128> {}
#[const_impl] impl From<crate::num::NonZero<u64>> for crate::num::NonZero<i128> {}
#[const_impl] impl From<crate::num::NonZero<u64>> for crate::num::NonZero<u128> {}
impl From<crate::ptr::Alignment> for crate::num::NonZero<usize> {}
#[const_impl] impl crate::convert::TryFrom<i8> for crate::num::NonZero<i8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i16> for crate::num::NonZero<i16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i32> for crate::num::NonZero<i32> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i64> for crate::num::NonZero<i64> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i128> for crate::num::NonZero<i128> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<isize> for crate::num::NonZero<isize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u8> for crate::num::NonZero<u8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u16> for crate::num::NonZero<u16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u32> for crate::num::NonZero<u32> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u64> for crate::num::NonZero<u64> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u128> for crate::num::NonZero<u128> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<usize> for crate::num::NonZero<usize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i8>> for crate::num::NonZero<u8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i8>> for crate::num::NonZero<u16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i8>> for crate::num::NonZero<u32> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i8>> for crate::num::NonZero<u64> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i8>> for crate::num::NonZero<u128> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i8>> for crate::num::NonZero<usize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i16>> for crate::num::NonZero<i8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i16>> for crate::num::NonZero<u8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i16>> for crate::num::NonZero<u16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i16>> for crate::num::NonZero<u32> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i16>> for crate::num::NonZero<u64> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i16>> for crate::num::NonZero<u128> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i16>> for crate::num::NonZero<usize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i32>> for crate::num::NonZero<i8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i32>> for crate::num::NonZero<i16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i32>> for crate::num::NonZero<isize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i32>> for crate::num::NonZero<u8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i32>> for crate::num::NonZero<u16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i32>> for crate::num::NonZero<u32> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i32>> for crate::num::NonZero<u64> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i32>> for crate::num::NonZero<u128> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i32>> for crate::num::NonZero<usize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i64>> for crate::num::NonZero<i8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i64>> for crate::num::NonZero<i16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i64>> for crate::num::NonZero<i32> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i64>> for crate::num::NonZero<isize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i64>> for crate::num::NonZero<u8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i64>> for crate::num::NonZero<u16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i64>> for crate::num::NonZero<u32> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i64>> for crate::num::NonZero<u64> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i64>> for crate::num::NonZero<u128> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i64>> for crate::num::NonZero<usize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i128>> for crate::num::NonZero<i8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i128>> for crate::num::NonZero<i16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i128>> for crate::num::NonZero<i32> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i128>> for crate::num::NonZero<i64> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i128>> for crate::num::NonZero<isize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i128>> for crate::num::NonZero<u8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i128>> for crate::num::NonZero<u16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i128>> for crate::num::NonZero<u32> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i128>> for crate::num::NonZero<u64> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i128>> for crate::num::NonZero<u128> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<i128>> for crate::num::NonZero<usize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<isize>> for crate::num::NonZero<i8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<isize>> for crate::num::NonZero<i16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<isize>> for crate::num::NonZero<i32> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<isize>> for crate::num::NonZero<i64> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<isize>> for crate::num::NonZero<i128> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<isize>> for crate::num::NonZero<u8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<isize>> for crate::num::NonZero<u16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<isize>> for crate::num::NonZero<u32> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<isize>> for crate::num::NonZero<u64> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<isize>> for crate::num::NonZero<u128> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<isize>> for crate::num::NonZero<usize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u8>> for crate::num::NonZero<i8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u16>> for crate::num::NonZero<i8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u16>> for crate::num::NonZero<i16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u16>> for crate::num::NonZero<isize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u16>> for crate::num::NonZero<u8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u32>> for crate::num::NonZero<i8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u32>> for crate::num::NonZero<i16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u32>> for crate::num::NonZero<i32> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u32>> for crate::num::NonZero<isize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u32>> for crate::num::NonZero<u8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u32>> for crate::num::NonZero<u16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u32>> for crate::num::NonZero<usize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u64>> for crate::num::NonZero<i8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u64>> for crate::num::NonZero<i16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u64>> for crate::num::NonZero<i32> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u64>> for crate::num::NonZero<i64> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u64>> for crate::num::NonZero<isize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u64>> for crate::num::NonZero<u8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u64>> for crate::num::NonZero<u16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u64>> for crate::num::NonZero<u32> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u64>> for crate::num::NonZero<usize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u128>> for crate::num::NonZero<i8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u128>> for crate::num::NonZero<i16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u128>> for crate::num::NonZero<i32> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u128>> for crate::num::NonZero<i64> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u128>> for crate::num::NonZero<i128> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u128>> for crate::num::NonZero<isize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u128>> for crate::num::NonZero<u8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u128>> for crate::num::NonZero<u16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u128>> for crate::num::NonZero<u32> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u128>> for crate::num::NonZero<u64> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<u128>> for crate::num::NonZero<usize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<usize>> for crate::num::NonZero<i8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<usize>> for crate::num::NonZero<i16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<usize>> for crate::num::NonZero<i32> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<usize>> for crate::num::NonZero<i64> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<usize>> for crate::num::NonZero<i128> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<usize>> for crate::num::NonZero<isize> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<usize>> for crate::num::NonZero<u8> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<usize>> for crate::num::NonZero<u16> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<usize>> for crate::num::NonZero<u32> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<usize>> for crate::num::NonZero<u64> { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<crate::num::NonZero<usize>> for crate::num::NonZero<u128> { type Error = crate::num::TryFromIntError; }
impl crate::error::Error for crate::num::ParseFloatError { fn source(); fn description(); fn cause(); }
impl crate::error::Error for crate::num::ParseIntError { fn source(); fn description(); fn cause(); }
impl crate::error::Error for crate::num::TryFromIntError { fn source(); fn description(); fn cause(); }
impl<T> crate::fmt::Binary for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + crate::fmt::Binary {}
impl<T> crate::fmt::Binary for crate::num::Saturating<T> where T: crate::fmt::Binary {}
impl<T> crate::fmt::Binary for crate::num::Wrapping<T> where T: crate::fmt::Binary {}
impl crate::fmt::Debug for crate::num::ParseFloatError {}
impl crate::fmt::Debug for crate::num::ParseIntError {}
impl crate::fmt::Debug for crate::num::TryFromIntError {}
impl<T> crate::fmt::Debug for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + crate::fmt::Debug {}
impl<T> crate::fmt::Debug for crate::num::Saturating<T> where T: crate::fmt::Debug {}
impl<T> crate::fmt::Debug for crate::num::Wrapping<T> where T: crate::fmt::Debug {}
impl crate::fmt::Display for crate::num::ParseFloatError {}
impl crate::fmt::Display for crate::num::ParseIntError {}
impl crate::fmt::Display for crate::num::TryFromIntError {}
impl<T> crate::fmt::Display for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + crate::fmt::Display {}
impl<T> crate::fmt::Display for crate::num::Saturating<T> where T: crate::fmt::Display {}
impl<T> crate::fmt::Display for crate::num::Wrapping<T> where T: crate::fmt::Display {}
impl<T> crate::fmt::LowerExp for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + crate::fmt::LowerExp {}
impl<T> crate::fmt::LowerHex for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + crate::fmt::LowerHex {}
impl<T> crate::fmt::LowerHex for crate::num::Saturating<T> where T: crate::fmt::LowerHex {}
impl<T> crate::fmt::LowerHex for crate::num::Wrapping<T> where T: crate::fmt::LowerHex {}
impl<T> crate::fmt::Octal for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + crate::fmt::Octal {}
impl<T> crate::fmt::Octal for crate::num::Saturating<T> where T: crate::fmt::Octal {}
impl<T> crate::fmt::Octal for crate::num::Wrapping<T> where T: crate::fmt::Octal {}
impl<T> crate::fmt::UpperExp for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + crate::fmt::UpperExp {}
impl<T> crate::fmt::UpperHex for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + crate::fmt::UpperHex {}
impl<T> crate::fmt::UpperHex for crate::num::Saturating<T> where T: crate::fmt::UpperHex {}
impl<T> crate::fmt::UpperHex for crate::num::Wrapping<T> where T: crate::fmt::UpperHex {}
impl<T> crate::hash::Hash for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + crate::hash::Hash {}
impl crate::iter::Product for crate::num::Saturating<u8> {}
impl crate::iter::Product for crate::num::Saturating<u16> {}
impl crate::iter::Product for crate::num::Saturating<u32> {}
impl crate::iter::Product for crate::num::Saturating<u64> {}
impl crate::iter::Product for crate::num::Saturating<u128> {}
impl crate::iter::Product for crate::num::Saturating<usize> {}
impl crate::iter::Product for crate::num::Wrapping<i8> {}
impl crate::iter::Product for crate::num::Wrapping<i16> {}
impl crate::iter::Product for crate::num::Wrapping<i32> {}
impl crate::iter::Product for crate::num::Wrapping<i64> {}
impl crate::iter::Product for crate::num::Wrapping<i128> {}
impl crate::iter::Product for crate::num::Wrapping<isize> {}
impl crate::iter::Product for crate::num::Wrapping<u8> {}
impl crate::iter::Product for crate::num::Wrapping<u16> {}
impl crate::iter::Product for crate::num::Wrapping<u32> {}
impl crate::iter::Product for crate::num::Wrapping<u64> {}
impl crate::iter::Product for crate::num::Wrapping<u128> {}
impl crate::iter::Product for crate::num::Wrapping<usize> {}
impl<'a> crate::iter::Product<&'a crate::num::Saturating<u8>> for crate::num::Saturating<u8> {}
impl<'a> crate::iter::Product<&'a crate::num::Saturating<u16>> for crate::num::Saturating<u16> {}
impl<'a> crate::iter::Product<&'a crate::num::Saturating<u32>> for crate::num::Saturating<u32> {}
impl<'a> crate::iter::Product<&'a crate::num::Saturating<u64>> for crate::num::Saturating<u64> {}
impl<'a> crate::iter::Product<&'a crate::num::Saturating<u128>> for crate::num::Saturating<u128> {}
impl<'a> crate::iter::Product<&'a crate::num::Saturating<usize>> for crate::num::Saturating<usize> {}
impl<'a> crate::iter::Product<&'a crate::num::Wrapping<i8>> for crate::num::Wrapping<i8> {}
impl<'a> crate::iter::Product<&'a crate::num::Wrapping<i16>> for crate::num::Wrapping<i16> {}
impl<'a> crate::iter::Product<&'a crate::num::Wrapping<i32>> for crate::num::Wrapping<i32> {}
impl<'a> crate::iter::Product<&'a crate::num::Wrapping<i64>> for crate::num::Wrapping<i64> {}
impl<'a> crate::iter::Product<&'a crate::num::Wrapping<i128>> for crate::num::Wrapping<i128> {}
impl<'a> crate::iter::Product<&'a crate::num::Wrapping<isize>> for crate::num::Wrapping<isize> {}
impl<'a> crate::iter::Product<&'a crate::num::Wrapping<u8>> for crate::num::Wrapping<u8> {}
impl<'a> crate::iter::Product<&'a crate::num::Wrapping<u16>> for crate::num::Wrapping<u16> {}
impl<'a> crate::iter::Product<&'a crate::num::Wrapping<u32>> for crate::num::Wrapping<u32> {}
impl<'a> crate::iter::Product<&'a crate::num::Wrapping<u64>> for crate::num::Wrapping<u64> {}
impl<'a> crate::iter::Product<&'a crate::num::Wrapping<u128>> for crate::num::Wrapping<u128> {}
impl<'a> crate::iter::Product<&'a crate::num::Wrapping<usize>> for crate::num::Wrapping<usize> {}
impl crate::iter::Sum for crate::num::Saturating<u8> {}
impl crate::iter::Sum for crate::num::Saturating<u16> {}
impl crate::iter::Sum for crate::num::Saturating<u32> {}
impl crate::iter::Sum for crate::num::Saturating<u64> {}
impl crate::iter::Sum for crate::num::Saturating<u128> {}
impl crate::iter::Sum for crate::num::Saturating<usize> {}
impl crate::iter::Sum for crate::num::Wrapping<i8> {}
impl crate::iter::Sum for crate::num::Wrapping<i16> {}
impl crate::iter::Sum for crate::num::Wrapping<i32> {}
impl crate::iter::Sum for crate::num::Wrapping<i64> {}
impl crate::iter::Sum for crate::num::Wrapping<i128> {}
impl crate::iter::Sum for crate::num::Wrapping<isize> {}
impl crate::iter::Sum for crate::num::Wrapping<u8> {}
impl crate::iter::Sum for crate::num::Wrapping<u16> {}
impl crate::iter::Sum for crate::num::Wrapping<u32> {}
impl crate::iter::Sum for crate::num::Wrapping<u64> {}
impl crate::iter::Sum for crate::num::Wrapping<u128> {}
impl crate::iter::Sum for crate::num::Wrapping<usize> {}
impl<'a> crate::iter::Sum<&'a crate::num::Saturating<u8>> for crate::num::Saturating<u8> {}
impl<'a> crate::iter::Sum<&'a crate::num::Saturating<u16>> for crate::num::Saturating<u16> {}
impl<'a> crate::iter::Sum<&'a crate::num::Saturating<u32>> for crate::num::Saturating<u32> {}
impl<'a> crate::iter::Sum<&'a crate::num::Saturating<u64>> for crate::num::Saturating<u64> {}
impl<'a> crate::iter::Sum<&'a crate::num::Saturating<u128>> for crate::num::Saturating<u128> {}
impl<'a> crate::iter::Sum<&'a crate::num::Saturating<usize>> for crate::num::Saturating<usize> {}
impl<'a> crate::iter::Sum<&'a crate::num::Wrapping<i8>> for crate::num::Wrapping<i8> {}
impl<'a> crate::iter::Sum<&'a crate::num::Wrapping<i16>> for crate::num::Wrapping<i16> {}
impl<'a> crate::iter::Sum<&'a crate::num::Wrapping<i32>> for crate::num::Wrapping<i32> {}
impl<'a> crate::iter::Sum<&'a crate::num::Wrapping<i64>> for crate::num::Wrapping<i64> {}
impl<'a> crate::iter::Sum<&'a crate::num::Wrapping<i128>> for crate::num::Wrapping<i128> {}
impl<'a> crate::iter::Sum<&'a crate::num::Wrapping<isize>> for crate::num::Wrapping<isize> {}
impl<'a> crate::iter::Sum<&'a crate::num::Wrapping<u8>> for crate::num::Wrapping<u8> {}
impl<'a> crate::iter::Sum<&'a crate::num::Wrapping<u16>> for crate::num::Wrapping<u16> {}
impl<'a> crate::iter::Sum<&'a crate::num::Wrapping<u32>> for crate::num::Wrapping<u32> {}
impl<'a> crate::iter::Sum<&'a crate::num::Wrapping<u64>> for crate::num::Wrapping<u64> {}
impl<'a> crate::iter::Sum<&'a crate::num::Wrapping<u128>> for crate::num::Wrapping<u128> {}
impl<'a> crate::iter::Sum<&'a crate::num::Wrapping<usize>> for crate::num::Wrapping<usize> {}
impl Copy for crate::num::TryFromIntError {}
impl<T> Copy for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive {}
impl<T> Send for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + Send {}
impl crate::marker::StructuralPartialEq for crate::num::FpCategory {}
impl crate::marker::StructuralPartialEq for crate::num::IntErrorKind {}
impl crate::marker::StructuralPartialEq for crate::num::ParseFloatError {}
impl crate::marker::StructuralPartialEq for crate::num::ParseIntError {}
impl crate::marker::StructuralPartialEq for crate::num::TryFromIntError {}
impl<T> crate::marker::StructuralPartialEq for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + crate::marker::StructuralPartialEq {}
impl<T> crate::marker::StructuralPartialEq for crate::num::Saturating<T> {}
impl<T> crate::marker::StructuralPartialEq for crate::num::Wrapping<T> {}
impl<T> Sync for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + Sync {}
impl<T> Unpin for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + Unpin {}
#[unstable] pub unsafe trait ZeroablePrimitive: Sized + Copy + crate::opaque::Sealed {
    type NonZeroInner: Copy;
}
#[const_impl] impl crate::ops::Add for crate::num::Saturating<i8> { type Output = crate::num::Saturating<i8>; }
#[const_impl] impl crate::ops::Add for crate::num::Saturating<i16> { type Output = crate::num::Saturating<i16>; }
#[const_impl] impl crate::ops::Add for crate::num::Saturating<i32> { type Output = crate::num::Saturating<i32>; }
#[const_impl] impl crate::ops::Add for crate::num::Saturating<i64> { type Output = crate::num::Saturating<i64>; }
#[const_impl] impl crate::ops::Add for crate::num::Saturating<i128> { type Output = crate::num::Saturating<i128>; }
#[const_impl] impl crate::ops::Add for crate::num::Saturating<isize> { type Output = crate::num::Saturating<isize>; }
#[const_impl] impl crate::ops::Add for crate::num::Saturating<u8> { type Output = crate::num::Saturating<u8>; }
#[const_impl] impl crate::ops::Add for crate::num::Saturating<u16> { type Output = crate::num::Saturating<u16>; }
#[const_impl] impl crate::ops::Add for crate::num::Saturating<u32> { type Output = crate::num::Saturating<u32>; }
#[const_impl] impl crate::ops::Add for crate::num::Saturating<u64> { type Output = crate::num::Saturating<u64>; }
#[const_impl] impl crate::ops::Add for crate::num::Saturating<u128> { type Output = crate::num::Saturating<u128>; }
#[const_impl] impl crate::ops::Add for crate::num::Saturating<usize> { type Output = crate::num::Saturating<usize>; }
#[const_impl] impl crate::ops::Add for crate::num::Wrapping<i8> { type Output = crate::num::Wrapping<i8>; }
#[const_impl] impl crate::ops::Add for crate::num::Wrapping<i16> { type Output = crate::num::Wrapping<i16>; }
#[const_impl] impl crate::ops::Add for crate::num::Wrapping<i32> { type Output = crate::num::Wrapping<i32>; }
#[const_impl] impl crate::ops::Add for crate::num::Wrapping<i64> { type Output = crate::num::Wrapping<i64>; }
#[const_impl] impl crate::ops::Add for crate::num::Wrapping<i128> { type Output = crate::num::Wrapping<i128>; }
#[const_impl] impl crate::ops::Add for crate::num::Wrapping<isize> { type Output = crate::num::Wrapping<isize>; }
#[const_impl] impl crate::ops::Add for crate::num::Wrapping<u8> { type Output = crate::num::Wrapping<u8>; }
#[const_impl] impl crate::ops::Add for crate::num::Wrapping<u16> { type Output = crate::num::Wrapping<u16>; }
#[const_impl] impl crate::ops::Add for crate::num::Wrapping<u32> { type Output = crate::num::Wrapping<u32>; }
#[const_impl] impl crate::ops::Add for crate::num::Wrapping<u64> { type Output = crate::num::Wrapping<u64>; }
#[const_impl] impl crate::ops::Add for crate::num::Wrapping<u128> { type Output = crate::num::Wrapping<u128>; }
#[const_impl] impl crate::ops::Add for crate::num::Wrapping<usize> { type Output = crate::num::Wrapping<usize>; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<i8>> for &crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<i8>> for crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<i16>> for &crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<i16>> for crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<i32>> for &crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<i32>> for crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<i64>> for &crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<i64>> for crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<i128>> for &crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<i128>> for crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<isize>> for &crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<isize>> for crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<u8>> for &crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<u8>> for crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<u16>> for &crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<u16>> for crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<u32>> for &crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<u32>> for crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<u64>> for &crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<u64>> for crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<u128>> for &crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<u128>> for crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<usize>> for &crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Saturating<usize>> for crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<i8>> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<i8>> for crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<i16>> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<i16>> for crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<i32>> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<i32>> for crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<i64>> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<i64>> for crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<i128>> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<i128>> for crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<isize>> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<isize>> for crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<u8>> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<u8>> for crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<u16>> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<u16>> for crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<u32>> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<u32>> for crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<u64>> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<u64>> for crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<u128>> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<u128>> for crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<usize>> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&crate::num::Wrapping<usize>> for crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Saturating<i8>> for &crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Saturating<i16>> for &crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Saturating<i32>> for &crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Saturating<i64>> for &crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Saturating<i128>> for &crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Saturating<isize>> for &crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Saturating<u8>> for &crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Saturating<u16>> for &crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Saturating<u32>> for &crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Saturating<u64>> for &crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Saturating<u128>> for &crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Saturating<usize>> for &crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Wrapping<i8>> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Wrapping<i16>> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Wrapping<i32>> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Wrapping<i64>> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Wrapping<i128>> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Wrapping<isize>> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Wrapping<u8>> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Wrapping<u16>> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Wrapping<u32>> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Wrapping<u64>> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Wrapping<u128>> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<crate::num::Wrapping<usize>> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::AddAssign for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::AddAssign for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::AddAssign<&i8> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::AddAssign<&i8> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::AddAssign<&i16> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::AddAssign<&i16> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::AddAssign<&i32> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::AddAssign<&i32> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::AddAssign<&i64> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::AddAssign<&i64> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::AddAssign<&i128> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::AddAssign<&i128> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::AddAssign<&isize> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::AddAssign<&isize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::AddAssign<&u8> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::AddAssign<&u8> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::AddAssign<&u16> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::AddAssign<&u16> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::AddAssign<&u32> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::AddAssign<&u32> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::AddAssign<&u64> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::AddAssign<&u64> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::AddAssign<&u128> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::AddAssign<&u128> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::AddAssign<&usize> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::AddAssign<&usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Saturating<i8>> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Saturating<i16>> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Saturating<i32>> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Saturating<i64>> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Saturating<i128>> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Saturating<isize>> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Saturating<u8>> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Saturating<u16>> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Saturating<u32>> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Saturating<u64>> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Saturating<u128>> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Saturating<usize>> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Wrapping<i8>> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Wrapping<i16>> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Wrapping<i32>> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Wrapping<i64>> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Wrapping<i128>> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Wrapping<isize>> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Wrapping<u8>> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Wrapping<u16>> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Wrapping<u32>> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Wrapping<u64>> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Wrapping<u128>> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::AddAssign<&crate::num::Wrapping<usize>> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::AddAssign<i8> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::AddAssign<i8> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::AddAssign<i16> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::AddAssign<i16> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::AddAssign<i32> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::AddAssign<i32> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::AddAssign<i64> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::AddAssign<i64> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::AddAssign<i128> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::AddAssign<i128> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::AddAssign<isize> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::AddAssign<isize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::AddAssign<u8> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::AddAssign<u8> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::AddAssign<u16> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::AddAssign<u16> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::AddAssign<u32> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::AddAssign<u32> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::AddAssign<u64> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::AddAssign<u64> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::AddAssign<u128> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::AddAssign<u128> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::AddAssign<usize> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::AddAssign<usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::BitAnd for crate::num::Saturating<i8> { type Output = crate::num::Saturating<i8>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Saturating<i16> { type Output = crate::num::Saturating<i16>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Saturating<i32> { type Output = crate::num::Saturating<i32>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Saturating<i64> { type Output = crate::num::Saturating<i64>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Saturating<i128> { type Output = crate::num::Saturating<i128>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Saturating<isize> { type Output = crate::num::Saturating<isize>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Saturating<u8> { type Output = crate::num::Saturating<u8>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Saturating<u16> { type Output = crate::num::Saturating<u16>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Saturating<u32> { type Output = crate::num::Saturating<u32>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Saturating<u64> { type Output = crate::num::Saturating<u64>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Saturating<u128> { type Output = crate::num::Saturating<u128>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Saturating<usize> { type Output = crate::num::Saturating<usize>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Wrapping<i8> { type Output = crate::num::Wrapping<i8>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Wrapping<i16> { type Output = crate::num::Wrapping<i16>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Wrapping<i32> { type Output = crate::num::Wrapping<i32>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Wrapping<i64> { type Output = crate::num::Wrapping<i64>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Wrapping<i128> { type Output = crate::num::Wrapping<i128>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Wrapping<isize> { type Output = crate::num::Wrapping<isize>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Wrapping<u8> { type Output = crate::num::Wrapping<u8>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Wrapping<u16> { type Output = crate::num::Wrapping<u16>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Wrapping<u32> { type Output = crate::num::Wrapping<u32>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Wrapping<u64> { type Output = crate::num::Wrapping<u64>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Wrapping<u128> { type Output = crate::num::Wrapping<u128>; }
#[const_impl] impl crate::ops::BitAnd for crate::num::Wrapping<usize> { type Output = crate::num::Wrapping<usize>; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<i8>> for &crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<i8>> for crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<i16>> for &crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<i16>> for crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<i32>> for &crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<i32>> for crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<i64>> for &crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<i64>> for crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<i128>> for &crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<i128>> for crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<isize>> for &crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<isize>> for crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<u8>> for &crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<u8>> for crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<u16>> for &crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<u16>> for crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<u32>> for &crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<u32>> for crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<u64>> for &crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<u64>> for crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<u128>> for &crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<u128>> for crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<usize>> for &crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Saturating<usize>> for crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<i8>> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<i8>> for crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<i16>> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<i16>> for crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<i32>> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<i32>> for crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<i64>> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<i64>> for crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<i128>> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<i128>> for crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<isize>> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<isize>> for crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<u8>> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<u8>> for crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<u16>> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<u16>> for crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<u32>> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<u32>> for crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<u64>> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<u64>> for crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<u128>> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<u128>> for crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<usize>> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&crate::num::Wrapping<usize>> for crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Saturating<i8>> for &crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Saturating<i16>> for &crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Saturating<i32>> for &crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Saturating<i64>> for &crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Saturating<i128>> for &crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Saturating<isize>> for &crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Saturating<u8>> for &crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Saturating<u16>> for &crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Saturating<u32>> for &crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Saturating<u64>> for &crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Saturating<u128>> for &crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Saturating<usize>> for &crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Wrapping<i8>> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Wrapping<i16>> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Wrapping<i32>> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Wrapping<i64>> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Wrapping<i128>> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Wrapping<isize>> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Wrapping<u8>> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Wrapping<u16>> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Wrapping<u32>> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Wrapping<u64>> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Wrapping<u128>> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<crate::num::Wrapping<usize>> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::BitAndAssign for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::BitAndAssign<&i8> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::BitAndAssign<&i8> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::BitAndAssign<&i16> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::BitAndAssign<&i16> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::BitAndAssign<&i32> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::BitAndAssign<&i32> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::BitAndAssign<&i64> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::BitAndAssign<&i64> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::BitAndAssign<&i128> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::BitAndAssign<&i128> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::BitAndAssign<&isize> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::BitAndAssign<&isize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::BitAndAssign<&u8> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::BitAndAssign<&u8> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::BitAndAssign<&u16> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::BitAndAssign<&u16> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::BitAndAssign<&u32> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::BitAndAssign<&u32> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::BitAndAssign<&u64> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::BitAndAssign<&u64> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::BitAndAssign<&u128> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::BitAndAssign<&u128> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::BitAndAssign<&usize> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::BitAndAssign<&usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Saturating<i8>> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Saturating<i16>> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Saturating<i32>> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Saturating<i64>> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Saturating<i128>> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Saturating<isize>> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Saturating<u8>> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Saturating<u16>> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Saturating<u32>> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Saturating<u64>> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Saturating<u128>> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Saturating<usize>> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Wrapping<i8>> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Wrapping<i16>> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Wrapping<i32>> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Wrapping<i64>> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Wrapping<i128>> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Wrapping<isize>> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Wrapping<u8>> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Wrapping<u16>> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Wrapping<u32>> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Wrapping<u64>> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Wrapping<u128>> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::BitAndAssign<&crate::num::Wrapping<usize>> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::BitAndAssign<i8> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::BitAndAssign<i8> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::BitAndAssign<i16> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::BitAndAssign<i16> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::BitAndAssign<i32> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::BitAndAssign<i32> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::BitAndAssign<i64> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::BitAndAssign<i64> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::BitAndAssign<i128> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::BitAndAssign<i128> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::BitAndAssign<isize> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::BitAndAssign<isize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::BitAndAssign<u8> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::BitAndAssign<u8> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::BitAndAssign<u16> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::BitAndAssign<u16> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::BitAndAssign<u32> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::BitAndAssign<u32> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::BitAndAssign<u64> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::BitAndAssign<u64> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::BitAndAssign<u128> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::BitAndAssign<u128> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::BitAndAssign<usize> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::BitAndAssign<usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::BitOr for crate::num::Saturating<i8> { type Output = crate::num::Saturating<i8>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Saturating<i16> { type Output = crate::num::Saturating<i16>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Saturating<i32> { type Output = crate::num::Saturating<i32>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Saturating<i64> { type Output = crate::num::Saturating<i64>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Saturating<i128> { type Output = crate::num::Saturating<i128>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Saturating<isize> { type Output = crate::num::Saturating<isize>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Saturating<u8> { type Output = crate::num::Saturating<u8>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Saturating<u16> { type Output = crate::num::Saturating<u16>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Saturating<u32> { type Output = crate::num::Saturating<u32>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Saturating<u64> { type Output = crate::num::Saturating<u64>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Saturating<u128> { type Output = crate::num::Saturating<u128>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Saturating<usize> { type Output = crate::num::Saturating<usize>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Wrapping<i8> { type Output = crate::num::Wrapping<i8>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Wrapping<i16> { type Output = crate::num::Wrapping<i16>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Wrapping<i32> { type Output = crate::num::Wrapping<i32>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Wrapping<i64> { type Output = crate::num::Wrapping<i64>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Wrapping<i128> { type Output = crate::num::Wrapping<i128>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Wrapping<isize> { type Output = crate::num::Wrapping<isize>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Wrapping<u8> { type Output = crate::num::Wrapping<u8>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Wrapping<u16> { type Output = crate::num::Wrapping<u16>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Wrapping<u32> { type Output = crate::num::Wrapping<u32>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Wrapping<u64> { type Output = crate::num::Wrapping<u64>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Wrapping<u128> { type Output = crate::num::Wrapping<u128>; }
#[const_impl] impl crate::ops::BitOr for crate::num::Wrapping<usize> { type Output = crate::num::Wrapping<usize>; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<i8>> for &crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<i8>> for crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<i16>> for &crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<i16>> for crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<i32>> for &crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<i32>> for crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<i64>> for &crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<i64>> for crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<i128>> for &crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<i128>> for crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<isize>> for &crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<isize>> for crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<u8>> for &crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<u8>> for crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<u16>> for &crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<u16>> for crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<u32>> for &crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<u32>> for crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<u64>> for &crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<u64>> for crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<u128>> for &crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<u128>> for crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<usize>> for &crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Saturating<usize>> for crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<i8>> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<i8>> for crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<i16>> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<i16>> for crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<i32>> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<i32>> for crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<i64>> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<i64>> for crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<i128>> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<i128>> for crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<isize>> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<isize>> for crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<u8>> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<u8>> for crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<u16>> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<u16>> for crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<u32>> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<u32>> for crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<u64>> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<u64>> for crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<u128>> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<u128>> for crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<usize>> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&crate::num::Wrapping<usize>> for crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Saturating<i8>> for &crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Saturating<i16>> for &crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Saturating<i32>> for &crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Saturating<i64>> for &crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Saturating<i128>> for &crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Saturating<isize>> for &crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Saturating<u8>> for &crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Saturating<u16>> for &crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Saturating<u32>> for &crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Saturating<u64>> for &crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Saturating<u128>> for &crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Saturating<usize>> for &crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Wrapping<i8>> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Wrapping<i16>> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Wrapping<i32>> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Wrapping<i64>> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Wrapping<i128>> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Wrapping<isize>> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Wrapping<u8>> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Wrapping<u16>> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Wrapping<u32>> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Wrapping<u64>> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Wrapping<u128>> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<crate::num::Wrapping<usize>> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::BitOr>::Output; }
#[const_impl] impl<T> crate::ops::BitOr for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + crate::ops::BitOr<Output = T> { type Output = crate::num::NonZero<T>; }
#[const_impl] impl<T> crate::ops::BitOr<T> for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + crate::ops::BitOr<Output = T> { type Output = crate::num::NonZero<T>; }
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::BitOrAssign for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::BitOrAssign<&i8> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::BitOrAssign<&i8> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::BitOrAssign<&i16> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::BitOrAssign<&i16> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::BitOrAssign<&i32> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::BitOrAssign<&i32> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::BitOrAssign<&i64> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::BitOrAssign<&i64> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::BitOrAssign<&i128> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::BitOrAssign<&i128> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::BitOrAssign<&isize> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::BitOrAssign<&isize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::BitOrAssign<&u8> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::BitOrAssign<&u8> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::BitOrAssign<&u16> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::BitOrAssign<&u16> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::BitOrAssign<&u32> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::BitOrAssign<&u32> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::BitOrAssign<&u64> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::BitOrAssign<&u64> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::BitOrAssign<&u128> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::BitOrAssign<&u128> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::BitOrAssign<&usize> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::BitOrAssign<&usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Saturating<i8>> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Saturating<i16>> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Saturating<i32>> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Saturating<i64>> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Saturating<i128>> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Saturating<isize>> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Saturating<u8>> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Saturating<u16>> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Saturating<u32>> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Saturating<u64>> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Saturating<u128>> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Saturating<usize>> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Wrapping<i8>> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Wrapping<i16>> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Wrapping<i32>> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Wrapping<i64>> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Wrapping<i128>> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Wrapping<isize>> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Wrapping<u8>> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Wrapping<u16>> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Wrapping<u32>> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Wrapping<u64>> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Wrapping<u128>> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::BitOrAssign<&crate::num::Wrapping<usize>> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::BitOrAssign<i8> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::BitOrAssign<i8> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::BitOrAssign<i16> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::BitOrAssign<i16> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::BitOrAssign<i32> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::BitOrAssign<i32> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::BitOrAssign<i64> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::BitOrAssign<i64> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::BitOrAssign<i128> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::BitOrAssign<i128> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::BitOrAssign<isize> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::BitOrAssign<isize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::BitOrAssign<u8> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::BitOrAssign<u8> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::BitOrAssign<u16> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::BitOrAssign<u16> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::BitOrAssign<u32> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::BitOrAssign<u32> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::BitOrAssign<u64> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::BitOrAssign<u64> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::BitOrAssign<u128> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::BitOrAssign<u128> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::BitOrAssign<usize> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::BitOrAssign<usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl<T> crate::ops::BitOrAssign for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive, crate::num::NonZero<T>: crate::ops::BitOr<Output = crate::num::NonZero<T>> {}
#[const_impl] impl<T> crate::ops::BitOrAssign<T> for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive, crate::num::NonZero<T>: crate::ops::BitOr<T, Output = crate::num::NonZero<T>> {}
#[const_impl] impl crate::ops::BitXor for crate::num::Saturating<i8> { type Output = crate::num::Saturating<i8>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Saturating<i16> { type Output = crate::num::Saturating<i16>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Saturating<i32> { type Output = crate::num::Saturating<i32>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Saturating<i64> { type Output = crate::num::Saturating<i64>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Saturating<i128> { type Output = crate::num::Saturating<i128>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Saturating<isize> { type Output = crate::num::Saturating<isize>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Saturating<u8> { type Output = crate::num::Saturating<u8>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Saturating<u16> { type Output = crate::num::Saturating<u16>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Saturating<u32> { type Output = crate::num::Saturating<u32>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Saturating<u64> { type Output = crate::num::Saturating<u64>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Saturating<u128> { type Output = crate::num::Saturating<u128>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Saturating<usize> { type Output = crate::num::Saturating<usize>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Wrapping<i8> { type Output = crate::num::Wrapping<i8>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Wrapping<i16> { type Output = crate::num::Wrapping<i16>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Wrapping<i32> { type Output = crate::num::Wrapping<i32>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Wrapping<i64> { type Output = crate::num::Wrapping<i64>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Wrapping<i128> { type Output = crate::num::Wrapping<i128>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Wrapping<isize> { type Output = crate::num::Wrapping<isize>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Wrapping<u8> { type Output = crate::num::Wrapping<u8>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Wrapping<u16> { type Output = crate::num::Wrapping<u16>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Wrapping<u32> { type Output = crate::num::Wrapping<u32>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Wrapping<u64> { type Output = crate::num::Wrapping<u64>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Wrapping<u128> { type Output = crate::num::Wrapping<u128>; }
#[const_impl] impl crate::ops::BitXor for crate::num::Wrapping<usize> { type Output = crate::num::Wrapping<usize>; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<i8>> for &crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<i8>> for crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<i16>> for &crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<i16>> for crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<i32>> for &crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<i32>> for crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<i64>> for &crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<i64>> for crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<i128>> for &crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<i128>> for crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<isize>> for &crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<isize>> for crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<u8>> for &crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<u8>> for crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<u16>> for &crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<u16>> for crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<u32>> for &crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<u32>> for crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<u64>> for &crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<u64>> for crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<u128>> for &crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<u128>> for crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<usize>> for &crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Saturating<usize>> for crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<i8>> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<i8>> for crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<i16>> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<i16>> for crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<i32>> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<i32>> for crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<i64>> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<i64>> for crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<i128>> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<i128>> for crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<isize>> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<isize>> for crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<u8>> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<u8>> for crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<u16>> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<u16>> for crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<u32>> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<u32>> for crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<u64>> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<u64>> for crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<u128>> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<u128>> for crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<usize>> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&crate::num::Wrapping<usize>> for crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Saturating<i8>> for &crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Saturating<i16>> for &crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Saturating<i32>> for &crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Saturating<i64>> for &crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Saturating<i128>> for &crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Saturating<isize>> for &crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Saturating<u8>> for &crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Saturating<u16>> for &crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Saturating<u32>> for &crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Saturating<u64>> for &crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Saturating<u128>> for &crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Saturating<usize>> for &crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Wrapping<i8>> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Wrapping<i16>> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Wrapping<i32>> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Wrapping<i64>> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Wrapping<i128>> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Wrapping<isize>> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Wrapping<u8>> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Wrapping<u16>> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Wrapping<u32>> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Wrapping<u64>> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Wrapping<u128>> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<crate::num::Wrapping<usize>> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::BitXorAssign for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::BitXorAssign<&i8> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::BitXorAssign<&i8> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::BitXorAssign<&i16> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::BitXorAssign<&i16> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::BitXorAssign<&i32> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::BitXorAssign<&i32> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::BitXorAssign<&i64> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::BitXorAssign<&i64> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::BitXorAssign<&i128> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::BitXorAssign<&i128> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::BitXorAssign<&isize> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::BitXorAssign<&isize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::BitXorAssign<&u8> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::BitXorAssign<&u8> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::BitXorAssign<&u16> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::BitXorAssign<&u16> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::BitXorAssign<&u32> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::BitXorAssign<&u32> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::BitXorAssign<&u64> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::BitXorAssign<&u64> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::BitXorAssign<&u128> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::BitXorAssign<&u128> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::BitXorAssign<&usize> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::BitXorAssign<&usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Saturating<i8>> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Saturating<i16>> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Saturating<i32>> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Saturating<i64>> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Saturating<i128>> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Saturating<isize>> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Saturating<u8>> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Saturating<u16>> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Saturating<u32>> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Saturating<u64>> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Saturating<u128>> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Saturating<usize>> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Wrapping<i8>> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Wrapping<i16>> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Wrapping<i32>> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Wrapping<i64>> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Wrapping<i128>> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Wrapping<isize>> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Wrapping<u8>> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Wrapping<u16>> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Wrapping<u32>> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Wrapping<u64>> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Wrapping<u128>> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::BitXorAssign<&crate::num::Wrapping<usize>> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::BitXorAssign<i8> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::BitXorAssign<i8> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::BitXorAssign<i16> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::BitXorAssign<i16> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::BitXorAssign<i32> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::BitXorAssign<i32> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::BitXorAssign<i64> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::BitXorAssign<i64> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::BitXorAssign<i128> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::BitXorAssign<i128> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::BitXorAssign<isize> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::BitXorAssign<isize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::BitXorAssign<u8> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::BitXorAssign<u8> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::BitXorAssign<u16> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::BitXorAssign<u16> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::BitXorAssign<u32> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::BitXorAssign<u32> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::BitXorAssign<u64> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::BitXorAssign<u64> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::BitXorAssign<u128> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::BitXorAssign<u128> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::BitXorAssign<usize> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::BitXorAssign<usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::Div for crate::num::Saturating<i8> { type Output = crate::num::Saturating<i8>; }
#[const_impl] impl crate::ops::Div for crate::num::Saturating<i16> { type Output = crate::num::Saturating<i16>; }
#[const_impl] impl crate::ops::Div for crate::num::Saturating<i32> { type Output = crate::num::Saturating<i32>; }
#[const_impl] impl crate::ops::Div for crate::num::Saturating<i64> { type Output = crate::num::Saturating<i64>; }
#[const_impl] impl crate::ops::Div for crate::num::Saturating<i128> { type Output = crate::num::Saturating<i128>; }
#[const_impl] impl crate::ops::Div for crate::num::Saturating<isize> { type Output = crate::num::Saturating<isize>; }
#[const_impl] impl crate::ops::Div for crate::num::Saturating<u8> { type Output = crate::num::Saturating<u8>; }
#[const_impl] impl crate::ops::Div for crate::num::Saturating<u16> { type Output = crate::num::Saturating<u16>; }
#[const_impl] impl crate::ops::Div for crate::num::Saturating<u32> { type Output = crate::num::Saturating<u32>; }
#[const_impl] impl crate::ops::Div for crate::num::Saturating<u64> { type Output = crate::num::Saturating<u64>; }
#[const_impl] impl crate::ops::Div for crate::num::Saturating<u128> { type Output = crate::num::Saturating<u128>; }
#[const_impl] impl crate::ops::Div for crate::num::Saturating<usize> { type Output = crate::num::Saturating<usize>; }
#[const_impl] impl crate::ops::Div for crate::num::Wrapping<i8> { type Output = crate::num::Wrapping<i8>; }
#[const_impl] impl crate::ops::Div for crate::num::Wrapping<i16> { type Output = crate::num::Wrapping<i16>; }
#[const_impl] impl crate::ops::Div for crate::num::Wrapping<i32> { type Output = crate::num::Wrapping<i32>; }
#[const_impl] impl crate::ops::Div for crate::num::Wrapping<i64> { type Output = crate::num::Wrapping<i64>; }
#[const_impl] impl crate::ops::Div for crate::num::Wrapping<i128> { type Output = crate::num::Wrapping<i128>; }
#[const_impl] impl crate::ops::Div for crate::num::Wrapping<isize> { type Output = crate::num::Wrapping<isize>; }
#[const_impl] impl crate::ops::Div for crate::num::Wrapping<u8> { type Output = crate::num::Wrapping<u8>; }
#[const_impl] impl crate::ops::Div for crate::num::Wrapping<u16> { type Output = crate::num::Wrapping<u16>; }
#[const_impl] impl crate::ops::Div for crate::num::Wrapping<u32> { type Output = crate::num::Wrapping<u32>; }
#[const_impl] impl crate::ops::Div for crate::num::Wrapping<u64> { type Output = crate::num::Wrapping<u64>; }
#[const_impl] impl crate::ops::Div for crate::num::Wrapping<u128> { type Output = crate::num::Wrapping<u128>; }
#[const_impl] impl crate::ops::Div for crate::num::Wrapping<usize> { type Output = crate::num::Wrapping<usize>; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<i8>> for &crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<i8>> for crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<i16>> for &crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<i16>> for crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<i32>> for &crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<i32>> for crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<i64>> for &crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<i64>> for crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<i128>> for &crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<i128>> for crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<isize>> for &crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<isize>> for crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<u8>> for &crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<u8>> for crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<u16>> for &crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<u16>> for crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<u32>> for &crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<u32>> for crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<u64>> for &crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<u64>> for crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<u128>> for &crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<u128>> for crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<usize>> for &crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Saturating<usize>> for crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<i8>> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<i8>> for crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<i16>> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<i16>> for crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<i32>> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<i32>> for crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<i64>> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<i64>> for crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<i128>> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<i128>> for crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<isize>> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<isize>> for crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<u8>> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<u8>> for crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<u16>> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<u16>> for crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<u32>> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<u32>> for crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<u64>> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<u64>> for crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<u128>> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<u128>> for crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<usize>> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&crate::num::Wrapping<usize>> for crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Saturating<i8>> for &crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Saturating<i16>> for &crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Saturating<i32>> for &crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Saturating<i64>> for &crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Saturating<i128>> for &crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Saturating<isize>> for &crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Saturating<u8>> for &crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Saturating<u16>> for &crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Saturating<u32>> for &crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Saturating<u64>> for &crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Saturating<u128>> for &crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Saturating<usize>> for &crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Wrapping<i8>> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Wrapping<i16>> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Wrapping<i32>> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Wrapping<i64>> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Wrapping<i128>> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Wrapping<isize>> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Wrapping<u8>> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Wrapping<u16>> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Wrapping<u32>> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Wrapping<u64>> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Wrapping<u128>> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::Wrapping<usize>> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::DivAssign for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::DivAssign for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::DivAssign<&i8> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::DivAssign<&i8> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::DivAssign<&i16> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::DivAssign<&i16> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::DivAssign<&i32> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::DivAssign<&i32> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::DivAssign<&i64> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::DivAssign<&i64> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::DivAssign<&i128> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::DivAssign<&i128> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::DivAssign<&isize> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::DivAssign<&isize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::DivAssign<&u8> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::DivAssign<&u8> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::DivAssign<&u16> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::DivAssign<&u16> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::DivAssign<&u32> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::DivAssign<&u32> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::DivAssign<&u64> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::DivAssign<&u64> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::DivAssign<&u128> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::DivAssign<&u128> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::DivAssign<&usize> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::DivAssign<&usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Saturating<i8>> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Saturating<i16>> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Saturating<i32>> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Saturating<i64>> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Saturating<i128>> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Saturating<isize>> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Saturating<u8>> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Saturating<u16>> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Saturating<u32>> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Saturating<u64>> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Saturating<u128>> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Saturating<usize>> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Wrapping<i8>> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Wrapping<i16>> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Wrapping<i32>> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Wrapping<i64>> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Wrapping<i128>> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Wrapping<isize>> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Wrapping<u8>> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Wrapping<u16>> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Wrapping<u32>> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Wrapping<u64>> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Wrapping<u128>> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::DivAssign<&crate::num::Wrapping<usize>> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::DivAssign<i8> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::DivAssign<i8> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::DivAssign<i16> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::DivAssign<i16> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::DivAssign<i32> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::DivAssign<i32> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::DivAssign<i64> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::DivAssign<i64> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::DivAssign<i128> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::DivAssign<i128> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::DivAssign<isize> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::DivAssign<isize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::DivAssign<u8> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::DivAssign<u8> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::DivAssign<u16> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::DivAssign<u16> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::DivAssign<u32> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::DivAssign<u32> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::DivAssign<u64> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::DivAssign<u64> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::DivAssign<u128> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::DivAssign<u128> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::DivAssign<usize> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::DivAssign<usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::Mul for crate::num::Saturating<i8> { type Output = crate::num::Saturating<i8>; }
#[const_impl] impl crate::ops::Mul for crate::num::Saturating<i16> { type Output = crate::num::Saturating<i16>; }
#[const_impl] impl crate::ops::Mul for crate::num::Saturating<i32> { type Output = crate::num::Saturating<i32>; }
#[const_impl] impl crate::ops::Mul for crate::num::Saturating<i64> { type Output = crate::num::Saturating<i64>; }
#[const_impl] impl crate::ops::Mul for crate::num::Saturating<i128> { type Output = crate::num::Saturating<i128>; }
#[const_impl] impl crate::ops::Mul for crate::num::Saturating<isize> { type Output = crate::num::Saturating<isize>; }
#[const_impl] impl crate::ops::Mul for crate::num::Saturating<u8> { type Output = crate::num::Saturating<u8>; }
#[const_impl] impl crate::ops::Mul for crate::num::Saturating<u16> { type Output = crate::num::Saturating<u16>; }
#[const_impl] impl crate::ops::Mul for crate::num::Saturating<u32> { type Output = crate::num::Saturating<u32>; }
#[const_impl] impl crate::ops::Mul for crate::num::Saturating<u64> { type Output = crate::num::Saturating<u64>; }
#[const_impl] impl crate::ops::Mul for crate::num::Saturating<u128> { type Output = crate::num::Saturating<u128>; }
#[const_impl] impl crate::ops::Mul for crate::num::Saturating<usize> { type Output = crate::num::Saturating<usize>; }
#[const_impl] impl crate::ops::Mul for crate::num::Wrapping<i8> { type Output = crate::num::Wrapping<i8>; }
#[const_impl] impl crate::ops::Mul for crate::num::Wrapping<i16> { type Output = crate::num::Wrapping<i16>; }
#[const_impl] impl crate::ops::Mul for crate::num::Wrapping<i32> { type Output = crate::num::Wrapping<i32>; }
#[const_impl] impl crate::ops::Mul for crate::num::Wrapping<i64> { type Output = crate::num::Wrapping<i64>; }
#[const_impl] impl crate::ops::Mul for crate::num::Wrapping<i128> { type Output = crate::num::Wrapping<i128>; }
#[const_impl] impl crate::ops::Mul for crate::num::Wrapping<isize> { type Output = crate::num::Wrapping<isize>; }
#[const_impl] impl crate::ops::Mul for crate::num::Wrapping<u8> { type Output = crate::num::Wrapping<u8>; }
#[const_impl] impl crate::ops::Mul for crate::num::Wrapping<u16> { type Output = crate::num::Wrapping<u16>; }
#[const_impl] impl crate::ops::Mul for crate::num::Wrapping<u32> { type Output = crate::num::Wrapping<u32>; }
#[const_impl] impl crate::ops::Mul for crate::num::Wrapping<u64> { type Output = crate::num::Wrapping<u64>; }
#[const_impl] impl crate::ops::Mul for crate::num::Wrapping<u128> { type Output = crate::num::Wrapping<u128>; }
#[const_impl] impl crate::ops::Mul for crate::num::Wrapping<usize> { type Output = crate::num::Wrapping<usize>; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<i8>> for &crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<i8>> for crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<i16>> for &crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<i16>> for crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<i32>> for &crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<i32>> for crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<i64>> for &crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<i64>> for crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<i128>> for &crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<i128>> for crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<isize>> for &crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<isize>> for crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<u8>> for &crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<u8>> for crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<u16>> for &crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<u16>> for crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<u32>> for &crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<u32>> for crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<u64>> for &crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<u64>> for crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<u128>> for &crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<u128>> for crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<usize>> for &crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Saturating<usize>> for crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<i8>> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<i8>> for crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<i16>> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<i16>> for crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<i32>> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<i32>> for crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<i64>> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<i64>> for crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<i128>> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<i128>> for crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<isize>> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<isize>> for crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<u8>> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<u8>> for crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<u16>> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<u16>> for crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<u32>> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<u32>> for crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<u64>> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<u64>> for crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<u128>> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<u128>> for crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<usize>> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&crate::num::Wrapping<usize>> for crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Saturating<i8>> for &crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Saturating<i16>> for &crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Saturating<i32>> for &crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Saturating<i64>> for &crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Saturating<i128>> for &crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Saturating<isize>> for &crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Saturating<u8>> for &crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Saturating<u16>> for &crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Saturating<u32>> for &crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Saturating<u64>> for &crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Saturating<u128>> for &crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Saturating<usize>> for &crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Wrapping<i8>> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Wrapping<i16>> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Wrapping<i32>> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Wrapping<i64>> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Wrapping<i128>> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Wrapping<isize>> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Wrapping<u8>> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Wrapping<u16>> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Wrapping<u32>> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Wrapping<u64>> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Wrapping<u128>> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<crate::num::Wrapping<usize>> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::MulAssign for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::MulAssign for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::MulAssign<&i8> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::MulAssign<&i8> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::MulAssign<&i16> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::MulAssign<&i16> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::MulAssign<&i32> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::MulAssign<&i32> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::MulAssign<&i64> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::MulAssign<&i64> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::MulAssign<&i128> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::MulAssign<&i128> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::MulAssign<&isize> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::MulAssign<&isize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::MulAssign<&u8> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::MulAssign<&u8> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::MulAssign<&u16> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::MulAssign<&u16> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::MulAssign<&u32> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::MulAssign<&u32> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::MulAssign<&u64> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::MulAssign<&u64> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::MulAssign<&u128> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::MulAssign<&u128> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::MulAssign<&usize> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::MulAssign<&usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Saturating<i8>> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Saturating<i16>> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Saturating<i32>> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Saturating<i64>> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Saturating<i128>> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Saturating<isize>> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Saturating<u8>> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Saturating<u16>> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Saturating<u32>> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Saturating<u64>> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Saturating<u128>> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Saturating<usize>> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Wrapping<i8>> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Wrapping<i16>> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Wrapping<i32>> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Wrapping<i64>> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Wrapping<i128>> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Wrapping<isize>> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Wrapping<u8>> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Wrapping<u16>> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Wrapping<u32>> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Wrapping<u64>> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Wrapping<u128>> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::MulAssign<&crate::num::Wrapping<usize>> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::MulAssign<i8> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::MulAssign<i8> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::MulAssign<i16> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::MulAssign<i16> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::MulAssign<i32> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::MulAssign<i32> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::MulAssign<i64> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::MulAssign<i64> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::MulAssign<i128> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::MulAssign<i128> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::MulAssign<isize> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::MulAssign<isize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::MulAssign<u8> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::MulAssign<u8> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::MulAssign<u16> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::MulAssign<u16> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::MulAssign<u32> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::MulAssign<u32> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::MulAssign<u64> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::MulAssign<u64> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::MulAssign<u128> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::MulAssign<u128> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::MulAssign<usize> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::MulAssign<usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::Neg for &crate::num::NonZero<i8> { type Output = <crate::num::NonZero<i8> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::NonZero<i16> { type Output = <crate::num::NonZero<i16> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::NonZero<i32> { type Output = <crate::num::NonZero<i32> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::NonZero<i64> { type Output = <crate::num::NonZero<i64> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::NonZero<i128> { type Output = <crate::num::NonZero<i128> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::NonZero<isize> { type Output = <crate::num::NonZero<isize> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for crate::num::NonZero<i8> { type Output = crate::num::NonZero<i8>; }
#[const_impl] impl crate::ops::Neg for crate::num::NonZero<i16> { type Output = crate::num::NonZero<i16>; }
#[const_impl] impl crate::ops::Neg for crate::num::NonZero<i32> { type Output = crate::num::NonZero<i32>; }
#[const_impl] impl crate::ops::Neg for crate::num::NonZero<i64> { type Output = crate::num::NonZero<i64>; }
#[const_impl] impl crate::ops::Neg for crate::num::NonZero<i128> { type Output = crate::num::NonZero<i128>; }
#[const_impl] impl crate::ops::Neg for crate::num::NonZero<isize> { type Output = crate::num::NonZero<isize>; }
#[const_impl] impl crate::ops::Neg for crate::num::Saturating<i8> { type Output = crate::num::Saturating<i8>; }
#[const_impl] impl crate::ops::Neg for crate::num::Saturating<i16> { type Output = crate::num::Saturating<i16>; }
#[const_impl] impl crate::ops::Neg for crate::num::Saturating<i32> { type Output = crate::num::Saturating<i32>; }
#[const_impl] impl crate::ops::Neg for crate::num::Saturating<i64> { type Output = crate::num::Saturating<i64>; }
#[const_impl] impl crate::ops::Neg for crate::num::Saturating<i128> { type Output = crate::num::Saturating<i128>; }
#[const_impl] impl crate::ops::Neg for crate::num::Saturating<isize> { type Output = crate::num::Saturating<isize>; }
#[const_impl] impl crate::ops::Neg for crate::num::Wrapping<i8> { type Output = crate::num::Wrapping<i8>; }
#[const_impl] impl crate::ops::Neg for crate::num::Wrapping<i16> { type Output = crate::num::Wrapping<i16>; }
#[const_impl] impl crate::ops::Neg for crate::num::Wrapping<i32> { type Output = crate::num::Wrapping<i32>; }
#[const_impl] impl crate::ops::Neg for crate::num::Wrapping<i64> { type Output = crate::num::Wrapping<i64>; }
#[const_impl] impl crate::ops::Neg for crate::num::Wrapping<i128> { type Output = crate::num::Wrapping<i128>; }
#[const_impl] impl crate::ops::Neg for crate::num::Wrapping<isize> { type Output = crate::num::Wrapping<isize>; }
#[const_impl] impl crate::ops::Neg for crate::num::Wrapping<u8> { type Output = crate::num::Wrapping<u8>; }
#[const_impl] impl crate::ops::Neg for crate::num::Wrapping<u16> { type Output = crate::num::Wrapping<u16>; }
#[const_impl] impl crate::ops::Neg for crate::num::Wrapping<u32> { type Output = crate::num::Wrapping<u32>; }
#[const_impl] impl crate::ops::Neg for crate::num::Wrapping<u64> { type Output = crate::num::Wrapping<u64>; }
#[const_impl] impl crate::ops::Neg for crate::num::Wrapping<u128> { type Output = crate::num::Wrapping<u128>; }
#[const_impl] impl crate::ops::Neg for crate::num::Wrapping<usize> { type Output = crate::num::Wrapping<usize>; }
#[const_impl] impl crate::ops::Not for &crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for crate::num::Saturating<i8> { type Output = crate::num::Saturating<i8>; }
#[const_impl] impl crate::ops::Not for crate::num::Saturating<i16> { type Output = crate::num::Saturating<i16>; }
#[const_impl] impl crate::ops::Not for crate::num::Saturating<i32> { type Output = crate::num::Saturating<i32>; }
#[const_impl] impl crate::ops::Not for crate::num::Saturating<i64> { type Output = crate::num::Saturating<i64>; }
#[const_impl] impl crate::ops::Not for crate::num::Saturating<i128> { type Output = crate::num::Saturating<i128>; }
#[const_impl] impl crate::ops::Not for crate::num::Saturating<isize> { type Output = crate::num::Saturating<isize>; }
#[const_impl] impl crate::ops::Not for crate::num::Saturating<u8> { type Output = crate::num::Saturating<u8>; }
#[const_impl] impl crate::ops::Not for crate::num::Saturating<u16> { type Output = crate::num::Saturating<u16>; }
#[const_impl] impl crate::ops::Not for crate::num::Saturating<u32> { type Output = crate::num::Saturating<u32>; }
#[const_impl] impl crate::ops::Not for crate::num::Saturating<u64> { type Output = crate::num::Saturating<u64>; }
#[const_impl] impl crate::ops::Not for crate::num::Saturating<u128> { type Output = crate::num::Saturating<u128>; }
#[const_impl] impl crate::ops::Not for crate::num::Saturating<usize> { type Output = crate::num::Saturating<usize>; }
#[const_impl] impl crate::ops::Not for crate::num::Wrapping<i8> { type Output = crate::num::Wrapping<i8>; }
#[const_impl] impl crate::ops::Not for crate::num::Wrapping<i16> { type Output = crate::num::Wrapping<i16>; }
#[const_impl] impl crate::ops::Not for crate::num::Wrapping<i32> { type Output = crate::num::Wrapping<i32>; }
#[const_impl] impl crate::ops::Not for crate::num::Wrapping<i64> { type Output = crate::num::Wrapping<i64>; }
#[const_impl] impl crate::ops::Not for crate::num::Wrapping<i128> { type Output = crate::num::Wrapping<i128>; }
#[const_impl] impl crate::ops::Not for crate::num::Wrapping<isize> { type Output = crate::num::Wrapping<isize>; }
#[const_impl] impl crate::ops::Not for crate::num::Wrapping<u8> { type Output = crate::num::Wrapping<u8>; }
#[const_impl] impl crate::ops::Not for crate::num::Wrapping<u16> { type Output = crate::num::Wrapping<u16>; }
#[const_impl] impl crate::ops::Not for crate::num::Wrapping<u32> { type Output = crate::num::Wrapping<u32>; }
#[const_impl] impl crate::ops::Not for crate::num::Wrapping<u64> { type Output = crate::num::Wrapping<u64>; }
#[const_impl] impl crate::ops::Not for crate::num::Wrapping<u128> { type Output = crate::num::Wrapping<u128>; }
#[const_impl] impl crate::ops::Not for crate::num::Wrapping<usize> { type Output = crate::num::Wrapping<usize>; }
#[const_impl] impl crate::ops::Rem for crate::num::Saturating<i8> { type Output = crate::num::Saturating<i8>; }
#[const_impl] impl crate::ops::Rem for crate::num::Saturating<i16> { type Output = crate::num::Saturating<i16>; }
#[const_impl] impl crate::ops::Rem for crate::num::Saturating<i32> { type Output = crate::num::Saturating<i32>; }
#[const_impl] impl crate::ops::Rem for crate::num::Saturating<i64> { type Output = crate::num::Saturating<i64>; }
#[const_impl] impl crate::ops::Rem for crate::num::Saturating<i128> { type Output = crate::num::Saturating<i128>; }
#[const_impl] impl crate::ops::Rem for crate::num::Saturating<isize> { type Output = crate::num::Saturating<isize>; }
#[const_impl] impl crate::ops::Rem for crate::num::Saturating<u8> { type Output = crate::num::Saturating<u8>; }
#[const_impl] impl crate::ops::Rem for crate::num::Saturating<u16> { type Output = crate::num::Saturating<u16>; }
#[const_impl] impl crate::ops::Rem for crate::num::Saturating<u32> { type Output = crate::num::Saturating<u32>; }
#[const_impl] impl crate::ops::Rem for crate::num::Saturating<u64> { type Output = crate::num::Saturating<u64>; }
#[const_impl] impl crate::ops::Rem for crate::num::Saturating<u128> { type Output = crate::num::Saturating<u128>; }
#[const_impl] impl crate::ops::Rem for crate::num::Saturating<usize> { type Output = crate::num::Saturating<usize>; }
#[const_impl] impl crate::ops::Rem for crate::num::Wrapping<i8> { type Output = crate::num::Wrapping<i8>; }
#[const_impl] impl crate::ops::Rem for crate::num::Wrapping<i16> { type Output = crate::num::Wrapping<i16>; }
#[const_impl] impl crate::ops::Rem for crate::num::Wrapping<i32> { type Output = crate::num::Wrapping<i32>; }
#[const_impl] impl crate::ops::Rem for crate::num::Wrapping<i64> { type Output = crate::num::Wrapping<i64>; }
#[const_impl] impl crate::ops::Rem for crate::num::Wrapping<i128> { type Output = crate::num::Wrapping<i128>; }
#[const_impl] impl crate::ops::Rem for crate::num::Wrapping<isize> { type Output = crate::num::Wrapping<isize>; }
#[const_impl] impl crate::ops::Rem for crate::num::Wrapping<u8> { type Output = crate::num::Wrapping<u8>; }
#[const_impl] impl crate::ops::Rem for crate::num::Wrapping<u16> { type Output = crate::num::Wrapping<u16>; }
#[const_impl] impl crate::ops::Rem for crate::num::Wrapping<u32> { type Output = crate::num::Wrapping<u32>; }
#[const_impl] impl crate::ops::Rem for crate::num::Wrapping<u64> { type Output = crate::num::Wrapping<u64>; }
#[const_impl] impl crate::ops::Rem for crate::num::Wrapping<u128> { type Output = crate::num::Wrapping<u128>; }
#[const_impl] impl crate::ops::Rem for crate::num::Wrapping<usize> { type Output = crate::num::Wrapping<usize>; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<i8>> for &crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<i8>> for crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<i16>> for &crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<i16>> for crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<i32>> for &crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<i32>> for crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<i64>> for &crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<i64>> for crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<i128>> for &crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<i128>> for crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<isize>> for &crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<isize>> for crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<u8>> for &crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<u8>> for crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<u16>> for &crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<u16>> for crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<u32>> for &crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<u32>> for crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<u64>> for &crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<u64>> for crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<u128>> for &crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<u128>> for crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<usize>> for &crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Saturating<usize>> for crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<i8>> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<i8>> for crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<i16>> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<i16>> for crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<i32>> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<i32>> for crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<i64>> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<i64>> for crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<i128>> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<i128>> for crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<isize>> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<isize>> for crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<u8>> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<u8>> for crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<u16>> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<u16>> for crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<u32>> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<u32>> for crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<u64>> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<u64>> for crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<u128>> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<u128>> for crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<usize>> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&crate::num::Wrapping<usize>> for crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Saturating<i8>> for &crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Saturating<i16>> for &crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Saturating<i32>> for &crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Saturating<i64>> for &crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Saturating<i128>> for &crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Saturating<isize>> for &crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Saturating<u8>> for &crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Saturating<u16>> for &crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Saturating<u32>> for &crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Saturating<u64>> for &crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Saturating<u128>> for &crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Saturating<usize>> for &crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Wrapping<i8>> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Wrapping<i16>> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Wrapping<i32>> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Wrapping<i64>> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Wrapping<i128>> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Wrapping<isize>> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Wrapping<u8>> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Wrapping<u16>> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Wrapping<u32>> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Wrapping<u64>> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Wrapping<u128>> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::Wrapping<usize>> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::RemAssign for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::RemAssign for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::RemAssign<&i8> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::RemAssign<&i8> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::RemAssign<&i16> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::RemAssign<&i16> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::RemAssign<&i32> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::RemAssign<&i32> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::RemAssign<&i64> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::RemAssign<&i64> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::RemAssign<&i128> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::RemAssign<&i128> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::RemAssign<&isize> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::RemAssign<&isize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::RemAssign<&u8> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::RemAssign<&u8> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::RemAssign<&u16> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::RemAssign<&u16> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::RemAssign<&u32> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::RemAssign<&u32> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::RemAssign<&u64> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::RemAssign<&u64> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::RemAssign<&u128> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::RemAssign<&u128> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::RemAssign<&usize> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::RemAssign<&usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Saturating<i8>> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Saturating<i16>> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Saturating<i32>> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Saturating<i64>> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Saturating<i128>> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Saturating<isize>> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Saturating<u8>> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Saturating<u16>> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Saturating<u32>> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Saturating<u64>> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Saturating<u128>> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Saturating<usize>> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Wrapping<i8>> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Wrapping<i16>> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Wrapping<i32>> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Wrapping<i64>> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Wrapping<i128>> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Wrapping<isize>> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Wrapping<u8>> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Wrapping<u16>> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Wrapping<u32>> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Wrapping<u64>> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Wrapping<u128>> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::RemAssign<&crate::num::Wrapping<usize>> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::RemAssign<i8> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::RemAssign<i8> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::RemAssign<i16> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::RemAssign<i16> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::RemAssign<i32> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::RemAssign<i32> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::RemAssign<i64> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::RemAssign<i64> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::RemAssign<i128> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::RemAssign<i128> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::RemAssign<isize> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::RemAssign<isize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::RemAssign<u8> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::RemAssign<u8> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::RemAssign<u16> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::RemAssign<u16> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::RemAssign<u32> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::RemAssign<u32> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::RemAssign<u64> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::RemAssign<u64> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::RemAssign<u128> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::RemAssign<u128> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::RemAssign<usize> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::RemAssign<usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::Shl<&usize> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<usize> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<usize> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<usize> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<usize> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<usize> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<usize> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<usize> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<usize> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<usize> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<usize> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<usize> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<usize> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<usize> for crate::num::Wrapping<i8> { type Output = crate::num::Wrapping<i8>; }
#[const_impl] impl crate::ops::Shl<usize> for crate::num::Wrapping<i16> { type Output = crate::num::Wrapping<i16>; }
#[const_impl] impl crate::ops::Shl<usize> for crate::num::Wrapping<i32> { type Output = crate::num::Wrapping<i32>; }
#[const_impl] impl crate::ops::Shl<usize> for crate::num::Wrapping<i64> { type Output = crate::num::Wrapping<i64>; }
#[const_impl] impl crate::ops::Shl<usize> for crate::num::Wrapping<i128> { type Output = crate::num::Wrapping<i128>; }
#[const_impl] impl crate::ops::Shl<usize> for crate::num::Wrapping<isize> { type Output = crate::num::Wrapping<isize>; }
#[const_impl] impl crate::ops::Shl<usize> for crate::num::Wrapping<u8> { type Output = crate::num::Wrapping<u8>; }
#[const_impl] impl crate::ops::Shl<usize> for crate::num::Wrapping<u16> { type Output = crate::num::Wrapping<u16>; }
#[const_impl] impl crate::ops::Shl<usize> for crate::num::Wrapping<u32> { type Output = crate::num::Wrapping<u32>; }
#[const_impl] impl crate::ops::Shl<usize> for crate::num::Wrapping<u64> { type Output = crate::num::Wrapping<u64>; }
#[const_impl] impl crate::ops::Shl<usize> for crate::num::Wrapping<u128> { type Output = crate::num::Wrapping<u128>; }
#[const_impl] impl crate::ops::Shl<usize> for crate::num::Wrapping<usize> { type Output = crate::num::Wrapping<usize>; }
#[const_impl] impl crate::ops::ShlAssign<&usize> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::ShlAssign<&usize> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::ShlAssign<&usize> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::ShlAssign<&usize> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::ShlAssign<&usize> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::ShlAssign<&usize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::ShlAssign<&usize> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::ShlAssign<&usize> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::ShlAssign<&usize> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::ShlAssign<&usize> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::ShlAssign<&usize> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::ShlAssign<&usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::ShlAssign<usize> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::ShlAssign<usize> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::ShlAssign<usize> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::ShlAssign<usize> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::ShlAssign<usize> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::ShlAssign<usize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::ShlAssign<usize> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::ShlAssign<usize> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::ShlAssign<usize> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::ShlAssign<usize> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::ShlAssign<usize> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::ShlAssign<usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::Shr<&usize> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<usize> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<usize> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<usize> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<usize> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<usize> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<usize> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<usize> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<usize> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<usize> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<usize> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<usize> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<usize> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<usize> for crate::num::Wrapping<i8> { type Output = crate::num::Wrapping<i8>; }
#[const_impl] impl crate::ops::Shr<usize> for crate::num::Wrapping<i16> { type Output = crate::num::Wrapping<i16>; }
#[const_impl] impl crate::ops::Shr<usize> for crate::num::Wrapping<i32> { type Output = crate::num::Wrapping<i32>; }
#[const_impl] impl crate::ops::Shr<usize> for crate::num::Wrapping<i64> { type Output = crate::num::Wrapping<i64>; }
#[const_impl] impl crate::ops::Shr<usize> for crate::num::Wrapping<i128> { type Output = crate::num::Wrapping<i128>; }
#[const_impl] impl crate::ops::Shr<usize> for crate::num::Wrapping<isize> { type Output = crate::num::Wrapping<isize>; }
#[const_impl] impl crate::ops::Shr<usize> for crate::num::Wrapping<u8> { type Output = crate::num::Wrapping<u8>; }
#[const_impl] impl crate::ops::Shr<usize> for crate::num::Wrapping<u16> { type Output = crate::num::Wrapping<u16>; }
#[const_impl] impl crate::ops::Shr<usize> for crate::num::Wrapping<u32> { type Output = crate::num::Wrapping<u32>; }
#[const_impl] impl crate::ops::Shr<usize> for crate::num::Wrapping<u64> { type Output = crate::num::Wrapping<u64>; }
#[const_impl] impl crate::ops::Shr<usize> for crate::num::Wrapping<u128> { type Output = crate::num::Wrapping<u128>; }
#[const_impl] impl crate::ops::Shr<usize> for crate::num::Wrapping<usize> { type Output = crate::num::Wrapping<usize>; }
#[const_impl] impl crate::ops::ShrAssign<&usize> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::ShrAssign<&usize> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::ShrAssign<&usize> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::ShrAssign<&usize> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::ShrAssign<&usize> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::ShrAssign<&usize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::ShrAssign<&usize> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::ShrAssign<&usize> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::ShrAssign<&usize> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::ShrAssign<&usize> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::ShrAssign<&usize> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::ShrAssign<&usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::ShrAssign<usize> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::ShrAssign<usize> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::ShrAssign<usize> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::ShrAssign<usize> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::ShrAssign<usize> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::ShrAssign<usize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::ShrAssign<usize> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::ShrAssign<usize> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::ShrAssign<usize> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::ShrAssign<usize> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::ShrAssign<usize> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::ShrAssign<usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::Sub for crate::num::Saturating<i8> { type Output = crate::num::Saturating<i8>; }
#[const_impl] impl crate::ops::Sub for crate::num::Saturating<i16> { type Output = crate::num::Saturating<i16>; }
#[const_impl] impl crate::ops::Sub for crate::num::Saturating<i32> { type Output = crate::num::Saturating<i32>; }
#[const_impl] impl crate::ops::Sub for crate::num::Saturating<i64> { type Output = crate::num::Saturating<i64>; }
#[const_impl] impl crate::ops::Sub for crate::num::Saturating<i128> { type Output = crate::num::Saturating<i128>; }
#[const_impl] impl crate::ops::Sub for crate::num::Saturating<isize> { type Output = crate::num::Saturating<isize>; }
#[const_impl] impl crate::ops::Sub for crate::num::Saturating<u8> { type Output = crate::num::Saturating<u8>; }
#[const_impl] impl crate::ops::Sub for crate::num::Saturating<u16> { type Output = crate::num::Saturating<u16>; }
#[const_impl] impl crate::ops::Sub for crate::num::Saturating<u32> { type Output = crate::num::Saturating<u32>; }
#[const_impl] impl crate::ops::Sub for crate::num::Saturating<u64> { type Output = crate::num::Saturating<u64>; }
#[const_impl] impl crate::ops::Sub for crate::num::Saturating<u128> { type Output = crate::num::Saturating<u128>; }
#[const_impl] impl crate::ops::Sub for crate::num::Saturating<usize> { type Output = crate::num::Saturating<usize>; }
#[const_impl] impl crate::ops::Sub for crate::num::Wrapping<i8> { type Output = crate::num::Wrapping<i8>; }
#[const_impl] impl crate::ops::Sub for crate::num::Wrapping<i16> { type Output = crate::num::Wrapping<i16>; }
#[const_impl] impl crate::ops::Sub for crate::num::Wrapping<i32> { type Output = crate::num::Wrapping<i32>; }
#[const_impl] impl crate::ops::Sub for crate::num::Wrapping<i64> { type Output = crate::num::Wrapping<i64>; }
#[const_impl] impl crate::ops::Sub for crate::num::Wrapping<i128> { type Output = crate::num::Wrapping<i128>; }
#[const_impl] impl crate::ops::Sub for crate::num::Wrapping<isize> { type Output = crate::num::Wrapping<isize>; }
#[const_impl] impl crate::ops::Sub for crate::num::Wrapping<u8> { type Output = crate::num::Wrapping<u8>; }
#[const_impl] impl crate::ops::Sub for crate::num::Wrapping<u16> { type Output = crate::num::Wrapping<u16>; }
#[const_impl] impl crate::ops::Sub for crate::num::Wrapping<u32> { type Output = crate::num::Wrapping<u32>; }
#[const_impl] impl crate::ops::Sub for crate::num::Wrapping<u64> { type Output = crate::num::Wrapping<u64>; }
#[const_impl] impl crate::ops::Sub for crate::num::Wrapping<u128> { type Output = crate::num::Wrapping<u128>; }
#[const_impl] impl crate::ops::Sub for crate::num::Wrapping<usize> { type Output = crate::num::Wrapping<usize>; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<i8>> for &crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<i8>> for crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<i16>> for &crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<i16>> for crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<i32>> for &crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<i32>> for crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<i64>> for &crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<i64>> for crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<i128>> for &crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<i128>> for crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<isize>> for &crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<isize>> for crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<u8>> for &crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<u8>> for crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<u16>> for &crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<u16>> for crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<u32>> for &crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<u32>> for crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<u64>> for &crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<u64>> for crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<u128>> for &crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<u128>> for crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<usize>> for &crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Saturating<usize>> for crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<i8>> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<i8>> for crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<i16>> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<i16>> for crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<i32>> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<i32>> for crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<i64>> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<i64>> for crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<i128>> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<i128>> for crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<isize>> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<isize>> for crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<u8>> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<u8>> for crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<u16>> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<u16>> for crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<u32>> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<u32>> for crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<u64>> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<u64>> for crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<u128>> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<u128>> for crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<usize>> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&crate::num::Wrapping<usize>> for crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Saturating<i8>> for &crate::num::Saturating<i8> { type Output = <crate::num::Saturating<i8> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Saturating<i16>> for &crate::num::Saturating<i16> { type Output = <crate::num::Saturating<i16> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Saturating<i32>> for &crate::num::Saturating<i32> { type Output = <crate::num::Saturating<i32> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Saturating<i64>> for &crate::num::Saturating<i64> { type Output = <crate::num::Saturating<i64> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Saturating<i128>> for &crate::num::Saturating<i128> { type Output = <crate::num::Saturating<i128> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Saturating<isize>> for &crate::num::Saturating<isize> { type Output = <crate::num::Saturating<isize> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Saturating<u8>> for &crate::num::Saturating<u8> { type Output = <crate::num::Saturating<u8> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Saturating<u16>> for &crate::num::Saturating<u16> { type Output = <crate::num::Saturating<u16> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Saturating<u32>> for &crate::num::Saturating<u32> { type Output = <crate::num::Saturating<u32> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Saturating<u64>> for &crate::num::Saturating<u64> { type Output = <crate::num::Saturating<u64> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Saturating<u128>> for &crate::num::Saturating<u128> { type Output = <crate::num::Saturating<u128> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Saturating<usize>> for &crate::num::Saturating<usize> { type Output = <crate::num::Saturating<usize> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Wrapping<i8>> for &crate::num::Wrapping<i8> { type Output = <crate::num::Wrapping<i8> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Wrapping<i16>> for &crate::num::Wrapping<i16> { type Output = <crate::num::Wrapping<i16> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Wrapping<i32>> for &crate::num::Wrapping<i32> { type Output = <crate::num::Wrapping<i32> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Wrapping<i64>> for &crate::num::Wrapping<i64> { type Output = <crate::num::Wrapping<i64> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Wrapping<i128>> for &crate::num::Wrapping<i128> { type Output = <crate::num::Wrapping<i128> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Wrapping<isize>> for &crate::num::Wrapping<isize> { type Output = <crate::num::Wrapping<isize> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Wrapping<u8>> for &crate::num::Wrapping<u8> { type Output = <crate::num::Wrapping<u8> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Wrapping<u16>> for &crate::num::Wrapping<u16> { type Output = <crate::num::Wrapping<u16> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Wrapping<u32>> for &crate::num::Wrapping<u32> { type Output = <crate::num::Wrapping<u32> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Wrapping<u64>> for &crate::num::Wrapping<u64> { type Output = <crate::num::Wrapping<u64> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Wrapping<u128>> for &crate::num::Wrapping<u128> { type Output = <crate::num::Wrapping<u128> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<crate::num::Wrapping<usize>> for &crate::num::Wrapping<usize> { type Output = <crate::num::Wrapping<usize> as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::SubAssign for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::SubAssign for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::SubAssign<&i8> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::SubAssign<&i8> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::SubAssign<&i16> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::SubAssign<&i16> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::SubAssign<&i32> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::SubAssign<&i32> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::SubAssign<&i64> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::SubAssign<&i64> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::SubAssign<&i128> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::SubAssign<&i128> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::SubAssign<&isize> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::SubAssign<&isize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::SubAssign<&u8> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::SubAssign<&u8> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::SubAssign<&u16> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::SubAssign<&u16> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::SubAssign<&u32> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::SubAssign<&u32> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::SubAssign<&u64> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::SubAssign<&u64> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::SubAssign<&u128> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::SubAssign<&u128> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::SubAssign<&usize> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::SubAssign<&usize> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Saturating<i8>> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Saturating<i16>> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Saturating<i32>> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Saturating<i64>> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Saturating<i128>> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Saturating<isize>> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Saturating<u8>> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Saturating<u16>> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Saturating<u32>> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Saturating<u64>> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Saturating<u128>> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Saturating<usize>> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Wrapping<i8>> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Wrapping<i16>> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Wrapping<i32>> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Wrapping<i64>> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Wrapping<i128>> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Wrapping<isize>> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Wrapping<u8>> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Wrapping<u16>> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Wrapping<u32>> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Wrapping<u64>> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Wrapping<u128>> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::SubAssign<&crate::num::Wrapping<usize>> for crate::num::Wrapping<usize> {}
#[const_impl] impl crate::ops::SubAssign<i8> for crate::num::Saturating<i8> {}
#[const_impl] impl crate::ops::SubAssign<i8> for crate::num::Wrapping<i8> {}
#[const_impl] impl crate::ops::SubAssign<i16> for crate::num::Saturating<i16> {}
#[const_impl] impl crate::ops::SubAssign<i16> for crate::num::Wrapping<i16> {}
#[const_impl] impl crate::ops::SubAssign<i32> for crate::num::Saturating<i32> {}
#[const_impl] impl crate::ops::SubAssign<i32> for crate::num::Wrapping<i32> {}
#[const_impl] impl crate::ops::SubAssign<i64> for crate::num::Saturating<i64> {}
#[const_impl] impl crate::ops::SubAssign<i64> for crate::num::Wrapping<i64> {}
#[const_impl] impl crate::ops::SubAssign<i128> for crate::num::Saturating<i128> {}
#[const_impl] impl crate::ops::SubAssign<i128> for crate::num::Wrapping<i128> {}
#[const_impl] impl crate::ops::SubAssign<isize> for crate::num::Saturating<isize> {}
#[const_impl] impl crate::ops::SubAssign<isize> for crate::num::Wrapping<isize> {}
#[const_impl] impl crate::ops::SubAssign<u8> for crate::num::Saturating<u8> {}
#[const_impl] impl crate::ops::SubAssign<u8> for crate::num::Wrapping<u8> {}
#[const_impl] impl crate::ops::SubAssign<u16> for crate::num::Saturating<u16> {}
#[const_impl] impl crate::ops::SubAssign<u16> for crate::num::Wrapping<u16> {}
#[const_impl] impl crate::ops::SubAssign<u32> for crate::num::Saturating<u32> {}
#[const_impl] impl crate::ops::SubAssign<u32> for crate::num::Wrapping<u32> {}
#[const_impl] impl crate::ops::SubAssign<u64> for crate::num::Saturating<u64> {}
#[const_impl] impl crate::ops::SubAssign<u64> for crate::num::Wrapping<u64> {}
#[const_impl] impl crate::ops::SubAssign<u128> for crate::num::Saturating<u128> {}
#[const_impl] impl crate::ops::SubAssign<u128> for crate::num::Wrapping<u128> {}
#[const_impl] impl crate::ops::SubAssign<usize> for crate::num::Saturating<usize> {}
#[const_impl] impl crate::ops::SubAssign<usize> for crate::num::Wrapping<usize> {}
impl<T> crate::panic::RefUnwindSafe for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + crate::panic::RefUnwindSafe {}
impl<T> crate::panic::UnwindSafe for crate::num::NonZero<T> where T: crate::num::ZeroablePrimitive + crate::panic::UnwindSafe {}
impl crate::str::FromStr for crate::num::NonZero<i8> { type Err = crate::num::ParseIntError; }
impl crate::str::FromStr for crate::num::NonZero<i16> { type Err = crate::num::ParseIntError; }
impl crate::str::FromStr for crate::num::NonZero<i32> { type Err = crate::num::ParseIntError; }
impl crate::str::FromStr for crate::num::NonZero<i64> { type Err = crate::num::ParseIntError; }
impl crate::str::FromStr for crate::num::NonZero<i128> { type Err = crate::num::ParseIntError; }
impl crate::str::FromStr for crate::num::NonZero<isize> { type Err = crate::num::ParseIntError; }
impl crate::str::FromStr for crate::num::NonZero<u8> { type Err = crate::num::ParseIntError; }
impl crate::str::FromStr for crate::num::NonZero<u16> { type Err = crate::num::ParseIntError; }
impl crate::str::FromStr for crate::num::NonZero<u32> { type Err = crate::num::ParseIntError; }
impl crate::str::FromStr for crate::num::NonZero<u64> { type Err = crate::num::ParseIntError; }
impl crate::str::FromStr for crate::num::NonZero<u128> { type Err = crate::num::ParseIntError; }
impl crate::str::FromStr for crate::num::NonZero<usize> { type Err = crate::num::ParseIntError; }
#[declared] #[variances = "o"] pub struct NonZero<T> where T: crate::num::ZeroablePrimitive { _0: T }
#[declared] pub struct ParseFloatError { _0: () }
#[declared] pub struct ParseIntError { _0: () }
#[declared] pub struct TryFromIntError { _0: () }
#[derive(Clone, Copy, Debug, Eq, PartialEq)] pub enum FpCategory {
    Nan,
    Infinite,
    Zero,
    Subnormal,
    Normal,
}
#[derive(Clone, Copy, Debug, Eq, Hash, PartialEq)] #[non_exhaustive] pub enum IntErrorKind {
    Empty,
    InvalidDigit,
    PosOverflow,
    NegOverflow,
    Zero,
}
#[derive(Clone, Copy, Default, Eq, Hash, Ord, PartialEq, PartialOrd)] pub struct Saturating<T>(pub T);
#[derive(Clone, Copy, Default, Eq, Hash, Ord, PartialEq, PartialOrd)] pub struct Wrapping<T>(pub T);
