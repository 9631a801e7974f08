// Written by scripts/census from Rust 1.95.0. Do not edit.
impl u128 {
    pub const MIN: u128 = 0;
    pub const MAX: u128;
    pub const BITS: u32;
    pub const fn count_ones(self) -> u32;
    pub const fn count_zeros(self) -> u32;
    pub const fn leading_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    pub const fn leading_ones(self) -> u32;
    pub const fn trailing_ones(self) -> u32;
    #[unstable] pub fn bit_width(self);
    #[unstable] pub fn isolate_highest_one(self);
    #[unstable] pub fn isolate_lowest_one(self);
    #[unstable] pub fn highest_one(self);
    #[unstable] pub fn lowest_one(self);
    pub const fn cast_signed(self) -> i128;
    pub const fn rotate_left(self, _: u32) -> u128;
    pub const fn rotate_right(self, _: u32) -> u128;
    #[unstable] pub fn funnel_shl(self);
    #[unstable] pub fn funnel_shr(self);
    #[unstable] pub fn carryless_mul(self);
    pub const fn swap_bytes(self) -> u128;
    #[unstable] pub fn extract_bits(self);
    #[unstable] pub fn deposit_bits(self);
    pub const fn reverse_bits(self) -> u128;
    pub const fn from_be(_: u128) -> u128;
    pub const fn from_le(_: u128) -> u128;
    pub const fn to_be(self) -> u128;
    pub const fn to_le(self) -> u128;
    pub const fn checked_add(self, _: u128) -> Option<u128>;
    pub const fn strict_add(self, _: u128) -> u128;
    pub const unsafe fn unchecked_add(self, _: u128) -> u128;
    pub const fn checked_add_signed(self, _: i128) -> Option<u128>;
    pub const fn strict_add_signed(self, _: i128) -> u128;
    pub const fn checked_sub(self, _: u128) -> Option<u128>;
    pub const fn strict_sub(self, _: u128) -> u128;
    pub const unsafe fn unchecked_sub(self, _: u128) -> u128;
    pub const fn checked_sub_signed(self, _: i128) -> Option<u128>;
    pub const fn strict_sub_signed(self, _: i128) -> u128;
    pub const fn checked_signed_diff(self, _: u128) -> Option<i128>;
    pub const fn checked_mul(self, _: u128) -> Option<u128>;
    pub const fn strict_mul(self, _: u128) -> u128;
    pub const unsafe fn unchecked_mul(self, _: u128) -> u128;
    pub const fn checked_div(self, _: u128) -> Option<u128>;
    pub const fn strict_div(self, _: u128) -> u128;
    pub const fn checked_div_euclid(self, _: u128) -> Option<u128>;
    pub const fn strict_div_euclid(self, _: u128) -> u128;
    #[unstable] pub fn checked_div_exact(self);
    #[unstable] pub fn div_exact(self);
    #[unstable] pub fn unchecked_div_exact(self);
    pub const fn checked_rem(self, _: u128) -> Option<u128>;
    pub const fn strict_rem(self, _: u128) -> u128;
    pub const fn checked_rem_euclid(self, _: u128) -> Option<u128>;
    pub const fn strict_rem_euclid(self, _: u128) -> u128;
    #[unstable] pub fn unchecked_disjoint_bitor(self);
    pub const fn ilog(self, _: u128) -> u32;
    pub const fn ilog2(self) -> u32;
    pub const fn ilog10(self) -> u32;
    pub const fn checked_ilog(self, _: u128) -> Option<u32>;
    pub const fn checked_ilog2(self) -> Option<u32>;
    pub const fn checked_ilog10(self) -> Option<u32>;
    pub const fn checked_neg(self) -> Option<u128>;
    pub const fn strict_neg(self) -> u128;
    pub const fn checked_shl(self, _: u32) -> Option<u128>;
    pub const fn strict_shl(self, _: u32) -> u128;
    pub const unsafe fn unchecked_shl(self, _: u32) -> u128;
    pub const fn unbounded_shl(self, _: u32) -> u128;
    #[unstable] pub fn shl_exact(self);
    #[unstable] pub fn unchecked_shl_exact(self);
    pub const fn checked_shr(self, _: u32) -> Option<u128>;
    pub const fn strict_shr(self, _: u32) -> u128;
    pub const unsafe fn unchecked_shr(self, _: u32) -> u128;
    pub const fn unbounded_shr(self, _: u32) -> u128;
    #[unstable] pub fn shr_exact(self);
    #[unstable] pub fn unchecked_shr_exact(self);
    pub const fn checked_pow(self, _: u32) -> Option<u128>;
    pub const fn strict_pow(self, _: u32) -> u128;
    pub const fn saturating_add(self, _: u128) -> u128;
    pub const fn saturating_add_signed(self, _: i128) -> u128;
    pub const fn saturating_sub(self, _: u128) -> u128;
    pub const fn saturating_sub_signed(self, _: i128) -> u128;
    pub const fn saturating_mul(self, _: u128) -> u128;
    pub const fn saturating_div(self, _: u128) -> u128;
    pub const fn saturating_pow(self, _: u32) -> u128;
    pub const fn wrapping_add(self, _: u128) -> u128;
    pub const fn wrapping_add_signed(self, _: i128) -> u128;
    pub const fn wrapping_sub(self, _: u128) -> u128;
    pub const fn wrapping_sub_signed(self, _: i128) -> u128;
    pub const fn wrapping_mul(self, _: u128) -> u128;
    pub const fn wrapping_div(self, _: u128) -> u128;
    pub const fn wrapping_div_euclid(self, _: u128) -> u128;
    pub const fn wrapping_rem(self, _: u128) -> u128;
    pub const fn wrapping_rem_euclid(self, _: u128) -> u128;
    pub const fn wrapping_neg(self) -> u128;
    pub const fn wrapping_shl(self, _: u32) -> u128;
    pub const fn wrapping_shr(self, _: u32) -> u128;
    pub const fn wrapping_pow(self, _: u32) -> u128;
    pub const fn overflowing_add(self, _: u128) -> (u128, bool);
    #[const_unstable] pub fn carrying_add(self, _: u128, _: bool) -> (u128, bool);
    pub const fn overflowing_add_signed(self, _: i128) -> (u128, bool);
    pub const fn overflowing_sub(self, _: u128) -> (u128, bool);
    #[const_unstable] pub fn borrowing_sub(self, _: u128, _: bool) -> (u128, bool);
    pub const fn overflowing_sub_signed(self, _: i128) -> (u128, bool);
    pub const fn abs_diff(self, _: u128) -> u128;
    pub const fn overflowing_mul(self, _: u128) -> (u128, bool);
    #[unstable] pub fn widening_mul(self);
    #[const_unstable] pub fn carrying_mul(self, _: u128, _: u128) -> (u128, u128);
    #[const_unstable] pub fn carrying_mul_add(self, _: u128, _: u128, _: u128) -> (u128, u128);
    pub const fn overflowing_div(self, _: u128) -> (u128, bool);
    pub const fn overflowing_div_euclid(self, _: u128) -> (u128, bool);
    pub const fn overflowing_rem(self, _: u128) -> (u128, bool);
    pub const fn overflowing_rem_euclid(self, _: u128) -> (u128, bool);
    pub const fn overflowing_neg(self) -> (u128, bool);
    pub const fn overflowing_shl(self, _: u32) -> (u128, bool);
    pub const fn overflowing_shr(self, _: u32) -> (u128, bool);
    pub const fn overflowing_pow(self, _: u32) -> (u128, bool);
    pub const fn pow(self, _: u32) -> u128;
    pub const fn isqrt(self) -> u128;
    pub const fn div_euclid(self, _: u128) -> u128;
    pub const fn rem_euclid(self, _: u128) -> u128;
    #[unstable] pub fn div_floor(self);
    pub const fn div_ceil(self, _: u128) -> u128;
    pub const fn next_multiple_of(self, _: u128) -> u128;
    pub const fn checked_next_multiple_of(self, _: u128) -> Option<u128>;
    pub const fn is_multiple_of(self, _: u128) -> bool;
    pub const fn is_power_of_two(self) -> bool;
    pub const fn next_power_of_two(self) -> u128;
    pub const fn checked_next_power_of_two(self) -> Option<u128>;
    #[unstable] pub fn wrapping_next_power_of_two(self);
    pub const fn to_be_bytes(self) -> [u8; 16];
    pub const fn to_le_bytes(self) -> [u8; 16];
    pub const fn to_ne_bytes(self) -> [u8; 16];
    pub const fn from_be_bytes(_: [u8; 16]) -> u128;
    pub const fn from_le_bytes(_: [u8; 16]) -> u128;
    pub const fn from_ne_bytes(_: [u8; 16]) -> u128;
    pub const fn min_value() -> u128;
    pub const fn max_value() -> u128;
    pub const fn midpoint(self, _: u128) -> u128;
    #[unstable] pub fn carrying_carryless_mul(self);
}
impl u128 {
    pub const fn from_str_radix(_: &str, _: u32) -> crate::result::Result<u128, crate::num::ParseIntError>;
    #[unstable] pub fn from_ascii();
    #[unstable] pub fn from_ascii_radix();
}
impl u128 {
    #[unstable] pub fn format_into(self);
}
pub const MAX: u128 = 340_282_366_920_938_463_463_374_607_431_768_211_455u128;
pub const MIN: u128 = 0u128;
#[const_impl] impl Clone for u128 {}
#[const_impl] impl Eq for u128 {}
#[const_impl] impl Ord for u128 {}
#[const_impl] impl PartialEq for u128 {}
#[const_impl] impl PartialOrd for u128 {}
impl From<crate::ascii::Char> for u128 {}
#[const_impl] impl From<bool> for u128 {}
#[const_impl] impl From<char> for u128 {}
#[const_impl] impl From<u8> for u128 {}
#[const_impl] impl From<u16> for u128 {}
#[const_impl] impl From<u32> for u128 {}
#[const_impl] impl From<u64> for u128 {}
#[const_impl] impl From<crate::net::Ipv6Addr> for u128 {}
#[const_impl] impl crate::convert::TryFrom<i8> for u128 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i16> for u128 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i32> for u128 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i64> for u128 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i128> for u128 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<isize> for u128 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<usize> for u128 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl Default for u128 {}
impl crate::fmt::Binary for u128 {}
impl crate::fmt::Debug for u128 {}
impl crate::fmt::Display for u128 {}
impl crate::fmt::LowerExp for u128 {}
impl crate::fmt::LowerHex for u128 {}
impl crate::fmt::Octal for u128 {}
impl crate::fmt::UpperExp for u128 {}
impl crate::fmt::UpperHex for u128 {}
impl crate::hash::Hash for u128 {}
impl crate::iter::Product for u128 {}
impl<'a> crate::iter::Product<&'a u128> for u128 {}
impl crate::iter::Step for u128 {}
impl crate::iter::Sum for u128 {}
impl<'a> crate::iter::Sum<&'a u128> for u128 {}
impl Copy for u128 {}
impl crate::marker::StructuralPartialEq for u128 {}
impl crate::num::ZeroablePrimitive for u128 {}
impl crate::opaque::Sealed for u128 {}
#[const_impl] impl crate::ops::Add for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Add<&u128> for &u128 { type Output = <u128 as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&u128> for u128 { type Output = <u128 as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<u128> for &u128 { type Output = <u128 as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::AddAssign for u128 {}
#[const_impl] impl crate::ops::AddAssign<&u128> for u128 {}
#[const_impl] impl crate::ops::BitAnd for u128 { type Output = u128; }
#[const_impl] impl crate::ops::BitAnd<&u128> for &u128 { type Output = <u128 as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&u128> for u128 { type Output = <u128 as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<u128> for &u128 { type Output = <u128 as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAndAssign for u128 {}
#[const_impl] impl crate::ops::BitAndAssign<&u128> for u128 {}
#[const_impl] impl crate::ops::BitOr for u128 { type Output = u128; }
#[const_impl] impl crate::ops::BitOr<&u128> for &u128 { type Output = <u128 as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&u128> for u128 { type Output = <u128 as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<u128> for &u128 { type Output = <u128 as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOrAssign for u128 {}
#[const_impl] impl crate::ops::BitOrAssign<&u128> for u128 {}
#[const_impl] impl crate::ops::BitXor for u128 { type Output = u128; }
#[const_impl] impl crate::ops::BitXor<&u128> for &u128 { type Output = <u128 as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&u128> for u128 { type Output = <u128 as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<u128> for &u128 { type Output = <u128 as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXorAssign for u128 {}
#[const_impl] impl crate::ops::BitXorAssign<&u128> for u128 {}
#[const_impl] impl crate::ops::Div for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Div<&u128> for &u128 { type Output = <u128 as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&u128> for u128 { type Output = <u128 as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<u128> for &u128 { type Output = <u128 as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::NonZero<u128>> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::DivAssign for u128 {}
#[const_impl] impl crate::ops::DivAssign<&u128> for u128 {}
#[const_impl] impl crate::ops::DivAssign<crate::num::NonZero<u128>> for u128 {}
#[const_impl] impl crate::ops::Mul for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Mul<&u128> for &u128 { type Output = <u128 as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&u128> for u128 { type Output = <u128 as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<u128> for &u128 { type Output = <u128 as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::MulAssign for u128 {}
#[const_impl] impl crate::ops::MulAssign<&u128> for u128 {}
#[const_impl] impl crate::ops::Not for &u128 { type Output = <u128 as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Rem for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Rem<&u128> for &u128 { type Output = <u128 as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&u128> for u128 { type Output = <u128 as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<u128> for &u128 { type Output = <u128 as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::NonZero<u128>> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::RemAssign for u128 {}
#[const_impl] impl crate::ops::RemAssign<&u128> for u128 {}
#[const_impl] impl crate::ops::RemAssign<crate::num::NonZero<u128>> for u128 {}
#[const_impl] impl crate::ops::Shl for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shl<&i8> for &u128 { type Output = <u128 as crate::ops::Shl<i8>>::Output; }
#[const_impl] impl crate::ops::Shl<&i8> for u128 { type Output = <u128 as crate::ops::Shl<i8>>::Output; }
#[const_impl] impl crate::ops::Shl<&i16> for &u128 { type Output = <u128 as crate::ops::Shl<i16>>::Output; }
#[const_impl] impl crate::ops::Shl<&i16> for u128 { type Output = <u128 as crate::ops::Shl<i16>>::Output; }
#[const_impl] impl crate::ops::Shl<&i32> for &u128 { type Output = <u128 as crate::ops::Shl<i32>>::Output; }
#[const_impl] impl crate::ops::Shl<&i32> for u128 { type Output = <u128 as crate::ops::Shl<i32>>::Output; }
#[const_impl] impl crate::ops::Shl<&i64> for &u128 { type Output = <u128 as crate::ops::Shl<i64>>::Output; }
#[const_impl] impl crate::ops::Shl<&i64> for u128 { type Output = <u128 as crate::ops::Shl<i64>>::Output; }
#[const_impl] impl crate::ops::Shl<&i128> for &u128 { type Output = <u128 as crate::ops::Shl<i128>>::Output; }
#[const_impl] impl crate::ops::Shl<&i128> for u128 { type Output = <u128 as crate::ops::Shl<i128>>::Output; }
#[const_impl] impl crate::ops::Shl<&isize> for &u128 { type Output = <u128 as crate::ops::Shl<isize>>::Output; }
#[const_impl] impl crate::ops::Shl<&isize> for u128 { type Output = <u128 as crate::ops::Shl<isize>>::Output; }
#[const_impl] impl crate::ops::Shl<&u8> for &u128 { type Output = <u128 as crate::ops::Shl<u8>>::Output; }
#[const_impl] impl crate::ops::Shl<&u8> for u128 { type Output = <u128 as crate::ops::Shl<u8>>::Output; }
#[const_impl] impl crate::ops::Shl<&u16> for &u128 { type Output = <u128 as crate::ops::Shl<u16>>::Output; }
#[const_impl] impl crate::ops::Shl<&u16> for u128 { type Output = <u128 as crate::ops::Shl<u16>>::Output; }
#[const_impl] impl crate::ops::Shl<&u32> for &u128 { type Output = <u128 as crate::ops::Shl<u32>>::Output; }
#[const_impl] impl crate::ops::Shl<&u32> for u128 { type Output = <u128 as crate::ops::Shl<u32>>::Output; }
#[const_impl] impl crate::ops::Shl<&u64> for &u128 { type Output = <u128 as crate::ops::Shl<u64>>::Output; }
#[const_impl] impl crate::ops::Shl<&u64> for u128 { type Output = <u128 as crate::ops::Shl<u64>>::Output; }
#[const_impl] impl crate::ops::Shl<&u128> for &u128 { type Output = <u128 as crate::ops::Shl>::Output; }
#[const_impl] impl crate::ops::Shl<&u128> for u128 { type Output = <u128 as crate::ops::Shl>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for &u128 { type Output = <u128 as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for u128 { type Output = <u128 as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<i8> for &u128 { type Output = <u128 as crate::ops::Shl<i8>>::Output; }
#[const_impl] impl crate::ops::Shl<i8> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shl<i16> for &u128 { type Output = <u128 as crate::ops::Shl<i16>>::Output; }
#[const_impl] impl crate::ops::Shl<i16> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shl<i32> for &u128 { type Output = <u128 as crate::ops::Shl<i32>>::Output; }
#[const_impl] impl crate::ops::Shl<i32> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shl<i64> for &u128 { type Output = <u128 as crate::ops::Shl<i64>>::Output; }
#[const_impl] impl crate::ops::Shl<i64> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shl<i128> for &u128 { type Output = <u128 as crate::ops::Shl<i128>>::Output; }
#[const_impl] impl crate::ops::Shl<i128> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shl<isize> for &u128 { type Output = <u128 as crate::ops::Shl<isize>>::Output; }
#[const_impl] impl crate::ops::Shl<isize> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shl<u8> for &u128 { type Output = <u128 as crate::ops::Shl<u8>>::Output; }
#[const_impl] impl crate::ops::Shl<u8> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shl<u16> for &u128 { type Output = <u128 as crate::ops::Shl<u16>>::Output; }
#[const_impl] impl crate::ops::Shl<u16> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shl<u32> for &u128 { type Output = <u128 as crate::ops::Shl<u32>>::Output; }
#[const_impl] impl crate::ops::Shl<u32> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shl<u64> for &u128 { type Output = <u128 as crate::ops::Shl<u64>>::Output; }
#[const_impl] impl crate::ops::Shl<u64> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shl<u128> for &u128 { type Output = <u128 as crate::ops::Shl>::Output; }
#[const_impl] impl crate::ops::Shl<usize> for &u128 { type Output = <u128 as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<usize> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::ShlAssign for u128 {}
#[const_impl] impl crate::ops::ShlAssign<&i8> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<&i16> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<&i32> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<&i64> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<&i128> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<&isize> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<&u8> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<&u16> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<&u32> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<&u64> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<&u128> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<&usize> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<i8> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<i16> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<i32> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<i64> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<i128> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<isize> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<u8> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<u16> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<u32> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<u64> for u128 {}
#[const_impl] impl crate::ops::ShlAssign<usize> for u128 {}
#[const_impl] impl crate::ops::Shr for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shr<&i8> for &u128 { type Output = <u128 as crate::ops::Shr<i8>>::Output; }
#[const_impl] impl crate::ops::Shr<&i8> for u128 { type Output = <u128 as crate::ops::Shr<i8>>::Output; }
#[const_impl] impl crate::ops::Shr<&i16> for &u128 { type Output = <u128 as crate::ops::Shr<i16>>::Output; }
#[const_impl] impl crate::ops::Shr<&i16> for u128 { type Output = <u128 as crate::ops::Shr<i16>>::Output; }
#[const_impl] impl crate::ops::Shr<&i32> for &u128 { type Output = <u128 as crate::ops::Shr<i32>>::Output; }
#[const_impl] impl crate::ops::Shr<&i32> for u128 { type Output = <u128 as crate::ops::Shr<i32>>::Output; }
#[const_impl] impl crate::ops::Shr<&i64> for &u128 { type Output = <u128 as crate::ops::Shr<i64>>::Output; }
#[const_impl] impl crate::ops::Shr<&i64> for u128 { type Output = <u128 as crate::ops::Shr<i64>>::Output; }
#[const_impl] impl crate::ops::Shr<&i128> for &u128 { type Output = <u128 as crate::ops::Shr<i128>>::Output; }
#[const_impl] impl crate::ops::Shr<&i128> for u128 { type Output = <u128 as crate::ops::Shr<i128>>::Output; }
#[const_impl] impl crate::ops::Shr<&isize> for &u128 { type Output = <u128 as crate::ops::Shr<isize>>::Output; }
#[const_impl] impl crate::ops::Shr<&isize> for u128 { type Output = <u128 as crate::ops::Shr<isize>>::Output; }
#[const_impl] impl crate::ops::Shr<&u8> for &u128 { type Output = <u128 as crate::ops::Shr<u8>>::Output; }
#[const_impl] impl crate::ops::Shr<&u8> for u128 { type Output = <u128 as crate::ops::Shr<u8>>::Output; }
#[const_impl] impl crate::ops::Shr<&u16> for &u128 { type Output = <u128 as crate::ops::Shr<u16>>::Output; }
#[const_impl] impl crate::ops::Shr<&u16> for u128 { type Output = <u128 as crate::ops::Shr<u16>>::Output; }
#[const_impl] impl crate::ops::Shr<&u32> for &u128 { type Output = <u128 as crate::ops::Shr<u32>>::Output; }
#[const_impl] impl crate::ops::Shr<&u32> for u128 { type Output = <u128 as crate::ops::Shr<u32>>::Output; }
#[const_impl] impl crate::ops::Shr<&u64> for &u128 { type Output = <u128 as crate::ops::Shr<u64>>::Output; }
#[const_impl] impl crate::ops::Shr<&u64> for u128 { type Output = <u128 as crate::ops::Shr<u64>>::Output; }
#[const_impl] impl crate::ops::Shr<&u128> for &u128 { type Output = <u128 as crate::ops::Shr>::Output; }
#[const_impl] impl crate::ops::Shr<&u128> for u128 { type Output = <u128 as crate::ops::Shr>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for &u128 { type Output = <u128 as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for u128 { type Output = <u128 as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<i8> for &u128 { type Output = <u128 as crate::ops::Shr<i8>>::Output; }
#[const_impl] impl crate::ops::Shr<i8> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shr<i16> for &u128 { type Output = <u128 as crate::ops::Shr<i16>>::Output; }
#[const_impl] impl crate::ops::Shr<i16> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shr<i32> for &u128 { type Output = <u128 as crate::ops::Shr<i32>>::Output; }
#[const_impl] impl crate::ops::Shr<i32> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shr<i64> for &u128 { type Output = <u128 as crate::ops::Shr<i64>>::Output; }
#[const_impl] impl crate::ops::Shr<i64> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shr<i128> for &u128 { type Output = <u128 as crate::ops::Shr<i128>>::Output; }
#[const_impl] impl crate::ops::Shr<i128> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shr<isize> for &u128 { type Output = <u128 as crate::ops::Shr<isize>>::Output; }
#[const_impl] impl crate::ops::Shr<isize> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shr<u8> for &u128 { type Output = <u128 as crate::ops::Shr<u8>>::Output; }
#[const_impl] impl crate::ops::Shr<u8> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shr<u16> for &u128 { type Output = <u128 as crate::ops::Shr<u16>>::Output; }
#[const_impl] impl crate::ops::Shr<u16> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shr<u32> for &u128 { type Output = <u128 as crate::ops::Shr<u32>>::Output; }
#[const_impl] impl crate::ops::Shr<u32> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shr<u64> for &u128 { type Output = <u128 as crate::ops::Shr<u64>>::Output; }
#[const_impl] impl crate::ops::Shr<u64> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Shr<u128> for &u128 { type Output = <u128 as crate::ops::Shr>::Output; }
#[const_impl] impl crate::ops::Shr<usize> for &u128 { type Output = <u128 as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<usize> for u128 { type Output = u128; }
#[const_impl] impl crate::ops::ShrAssign for u128 {}
#[const_impl] impl crate::ops::ShrAssign<&i8> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<&i16> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<&i32> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<&i64> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<&i128> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<&isize> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<&u8> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<&u16> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<&u32> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<&u64> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<&u128> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<&usize> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<i8> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<i16> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<i32> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<i64> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<i128> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<isize> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<u8> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<u16> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<u32> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<u64> for u128 {}
#[const_impl] impl crate::ops::ShrAssign<usize> for u128 {}
#[const_impl] impl crate::ops::Sub for u128 { type Output = u128; }
#[const_impl] impl crate::ops::Sub<&u128> for &u128 { type Output = <u128 as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&u128> for u128 { type Output = <u128 as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<u128> for &u128 { type Output = <u128 as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::SubAssign for u128 {}
#[const_impl] impl crate::ops::SubAssign<&u128> for u128 {}
#[const_impl] impl crate::str::FromStr for u128 { type Err = crate::num::ParseIntError; }
