// Written by scripts/census from Rust 1.95.0. Do not edit.
impl i16 {
    pub const MIN: i16;
    pub const MAX: i16;
    pub const BITS: u32;
    pub const fn count_ones(self) -> u32;
    pub const fn count_zeros(self) -> u32;
    pub const fn leading_zeros(self) -> u32;
    pub const fn trailing_zeros(self) -> u32;
    pub const fn leading_ones(self) -> u32;
    pub const fn trailing_ones(self) -> u32;
    #[unstable] pub fn isolate_highest_one(self);
    #[unstable] pub fn isolate_lowest_one(self);
    #[unstable] pub fn highest_one(self);
    #[unstable] pub fn lowest_one(self);
    pub const fn cast_unsigned(self) -> u16;
    pub const fn rotate_left(self, _: u32) -> i16;
    pub const fn rotate_right(self, _: u32) -> i16;
    pub const fn swap_bytes(self) -> i16;
    pub const fn reverse_bits(self) -> i16;
    pub const fn from_be(_: i16) -> i16;
    pub const fn from_le(_: i16) -> i16;
    pub const fn to_be(self) -> i16;
    pub const fn to_le(self) -> i16;
    pub const fn checked_add(self, _: i16) -> Option<i16>;
    pub const fn strict_add(self, _: i16) -> i16;
    pub const unsafe fn unchecked_add(self, _: i16) -> i16;
    pub const fn checked_add_unsigned(self, _: u16) -> Option<i16>;
    pub const fn strict_add_unsigned(self, _: u16) -> i16;
    pub const fn checked_sub(self, _: i16) -> Option<i16>;
    pub const fn strict_sub(self, _: i16) -> i16;
    pub const unsafe fn unchecked_sub(self, _: i16) -> i16;
    pub const fn checked_sub_unsigned(self, _: u16) -> Option<i16>;
    pub const fn strict_sub_unsigned(self, _: u16) -> i16;
    pub const fn checked_mul(self, _: i16) -> Option<i16>;
    pub const fn strict_mul(self, _: i16) -> i16;
    pub const unsafe fn unchecked_mul(self, _: i16) -> i16;
    pub const fn checked_div(self, _: i16) -> Option<i16>;
    pub const fn strict_div(self, _: i16) -> i16;
    pub const fn checked_div_euclid(self, _: i16) -> Option<i16>;
    pub const fn strict_div_euclid(self, _: i16) -> i16;
    #[unstable] pub fn checked_div_exact(self);
    #[unstable] pub fn div_exact(self);
    #[unstable] pub fn unchecked_div_exact(self);
    pub const fn checked_rem(self, _: i16) -> Option<i16>;
    pub const fn strict_rem(self, _: i16) -> i16;
    pub const fn checked_rem_euclid(self, _: i16) -> Option<i16>;
    pub const fn strict_rem_euclid(self, _: i16) -> i16;
    pub const fn checked_neg(self) -> Option<i16>;
    pub const unsafe fn unchecked_neg(self) -> i16;
    pub const fn strict_neg(self) -> i16;
    pub const fn checked_shl(self, _: u32) -> Option<i16>;
    pub const fn strict_shl(self, _: u32) -> i16;
    pub const unsafe fn unchecked_shl(self, _: u32) -> i16;
    pub const fn unbounded_shl(self, _: u32) -> i16;
    #[unstable] pub fn shl_exact(self);
    #[unstable] pub fn unchecked_shl_exact(self);
    pub const fn checked_shr(self, _: u32) -> Option<i16>;
    pub const fn strict_shr(self, _: u32) -> i16;
    pub const unsafe fn unchecked_shr(self, _: u32) -> i16;
    pub const fn unbounded_shr(self, _: u32) -> i16;
    #[unstable] pub fn shr_exact(self);
    #[unstable] pub fn unchecked_shr_exact(self);
    pub const fn checked_abs(self) -> Option<i16>;
    pub const fn strict_abs(self) -> i16;
    pub const fn checked_pow(self, _: u32) -> Option<i16>;
    pub const fn strict_pow(self, _: u32) -> i16;
    pub const fn checked_isqrt(self) -> Option<i16>;
    pub const fn saturating_add(self, _: i16) -> i16;
    pub const fn saturating_add_unsigned(self, _: u16) -> i16;
    pub const fn saturating_sub(self, _: i16) -> i16;
    pub const fn saturating_sub_unsigned(self, _: u16) -> i16;
    pub const fn saturating_neg(self) -> i16;
    pub const fn saturating_abs(self) -> i16;
    pub const fn saturating_mul(self, _: i16) -> i16;
    pub const fn saturating_div(self, _: i16) -> i16;
    pub const fn saturating_pow(self, _: u32) -> i16;
    pub const fn wrapping_add(self, _: i16) -> i16;
    pub const fn wrapping_add_unsigned(self, _: u16) -> i16;
    pub const fn wrapping_sub(self, _: i16) -> i16;
    pub const fn wrapping_sub_unsigned(self, _: u16) -> i16;
    pub const fn wrapping_mul(self, _: i16) -> i16;
    pub const fn wrapping_div(self, _: i16) -> i16;
    pub const fn wrapping_div_euclid(self, _: i16) -> i16;
    pub const fn wrapping_rem(self, _: i16) -> i16;
    pub const fn wrapping_rem_euclid(self, _: i16) -> i16;
    pub const fn wrapping_neg(self) -> i16;
    pub const fn wrapping_shl(self, _: u32) -> i16;
    pub const fn wrapping_shr(self, _: u32) -> i16;
    pub const fn wrapping_abs(self) -> i16;
    pub const fn unsigned_abs(self) -> u16;
    pub const fn wrapping_pow(self, _: u32) -> i16;
    pub const fn overflowing_add(self, _: i16) -> (i16, bool);
    #[unstable] pub fn carrying_add(self);
    pub const fn overflowing_add_unsigned(self, _: u16) -> (i16, bool);
    pub const fn overflowing_sub(self, _: i16) -> (i16, bool);
    #[unstable] pub fn borrowing_sub(self);
    pub const fn overflowing_sub_unsigned(self, _: u16) -> (i16, bool);
    pub const fn overflowing_mul(self, _: i16) -> (i16, bool);
    #[unstable] pub fn widening_mul(self);
    #[unstable] pub fn carrying_mul(self);
    #[unstable] pub fn carrying_mul_add(self);
    pub const fn overflowing_div(self, _: i16) -> (i16, bool);
    pub const fn overflowing_div_euclid(self, _: i16) -> (i16, bool);
    pub const fn overflowing_rem(self, _: i16) -> (i16, bool);
    pub const fn overflowing_rem_euclid(self, _: i16) -> (i16, bool);
    pub const fn overflowing_neg(self) -> (i16, bool);
    pub const fn overflowing_shl(self, _: u32) -> (i16, bool);
    pub const fn overflowing_shr(self, _: u32) -> (i16, bool);
    pub const fn overflowing_abs(self) -> (i16, bool);
    pub const fn overflowing_pow(self, _: u32) -> (i16, bool);
    pub const fn pow(self, _: u32) -> i16;
    pub const fn isqrt(self) -> i16;
    pub const fn div_euclid(self, _: i16) -> i16;
    pub const fn rem_euclid(self, _: i16) -> i16;
    #[unstable] pub fn div_floor(self);
    #[unstable] pub fn div_ceil(self);
    #[unstable] pub fn next_multiple_of(self);
    #[unstable] pub fn checked_next_multiple_of(self);
    pub const fn ilog(self, _: i16) -> u32;
    pub const fn ilog2(self) -> u32;
    pub const fn ilog10(self) -> u32;
    pub const fn checked_ilog(self, _: i16) -> Option<u32>;
    pub const fn checked_ilog2(self) -> Option<u32>;
    pub const fn checked_ilog10(self) -> Option<u32>;
    pub const fn abs(self) -> i16;
    pub const fn abs_diff(self, _: i16) -> u16;
    pub const fn signum(self) -> i16;
    pub const fn is_positive(self) -> bool;
    pub const fn is_negative(self) -> bool;
    pub const fn to_be_bytes(self) -> [u8; 2];
    pub const fn to_le_bytes(self) -> [u8; 2];
    pub const fn to_ne_bytes(self) -> [u8; 2];
    pub const fn from_be_bytes(_: [u8; 2]) -> i16;
    pub const fn from_le_bytes(_: [u8; 2]) -> i16;
    pub const fn from_ne_bytes(_: [u8; 2]) -> i16;
    pub const fn min_value() -> i16;
    pub const fn max_value() -> i16;
    #[unstable] pub fn clamp_magnitude(self);
    pub const fn midpoint(self, _: i16) -> i16;
}
impl i16 {
    pub const fn from_str_radix(_: &str, _: u32) -> crate::result::Result<i16, crate::num::ParseIntError>;
    #[unstable] pub fn from_ascii();
    #[unstable] pub fn from_ascii_radix();
}
impl i16 {
    #[unstable] pub fn format_into(self);
}
pub const MAX: i16 = 32_767i16;
pub const MIN: i16 = -32_768i16;
#[const_impl] impl Clone for i16 {}
#[const_impl] impl Eq for i16 {}
#[const_impl] impl Ord for i16 {}
#[const_impl] impl PartialEq for i16 {}
#[const_impl] impl PartialOrd for i16 {}
#[const_impl] impl From<bool> for i16 {}
#[const_impl] impl From<i8> for i16 {}
#[const_impl] impl From<u8> for i16 {}
#[const_impl] impl crate::convert::TryFrom<i32> for i16 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i64> for i16 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i128> for i16 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<isize> for i16 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u16> for i16 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u32> for i16 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u64> for i16 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u128> for i16 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<usize> for i16 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl Default for i16 {}
impl crate::fmt::Binary for i16 {}
impl crate::fmt::Debug for i16 {}
impl crate::fmt::Display for i16 {}
impl crate::fmt::LowerExp for i16 {}
impl crate::fmt::LowerHex for i16 {}
impl crate::fmt::Octal for i16 {}
impl crate::fmt::UpperExp for i16 {}
impl crate::fmt::UpperHex for i16 {}
impl crate::hash::Hash for i16 {}
impl crate::iter::Product for i16 {}
impl<'a> crate::iter::Product<&'a i16> for i16 {}
impl crate::iter::Step for i16 {}
impl crate::iter::Sum for i16 {}
impl<'a> crate::iter::Sum<&'a i16> for i16 {}
impl Copy for i16 {}
impl crate::marker::StructuralPartialEq for i16 {}
impl crate::num::ZeroablePrimitive for i16 {}
impl crate::opaque::Sealed for i16 {}
#[const_impl] impl crate::ops::Add for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Add<&i16> for &i16 { type Output = <i16 as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&i16> for i16 { type Output = <i16 as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<i16> for &i16 { type Output = <i16 as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::AddAssign for i16 {}
#[const_impl] impl crate::ops::AddAssign<&i16> for i16 {}
#[const_impl] impl crate::ops::BitAnd for i16 { type Output = i16; }
#[const_impl] impl crate::ops::BitAnd<&i16> for &i16 { type Output = <i16 as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&i16> for i16 { type Output = <i16 as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<i16> for &i16 { type Output = <i16 as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAndAssign for i16 {}
#[const_impl] impl crate::ops::BitAndAssign<&i16> for i16 {}
#[const_impl] impl crate::ops::BitOr for i16 { type Output = i16; }
#[const_impl] impl crate::ops::BitOr<&i16> for &i16 { type Output = <i16 as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&i16> for i16 { type Output = <i16 as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<i16> for &i16 { type Output = <i16 as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOrAssign for i16 {}
#[const_impl] impl crate::ops::BitOrAssign<&i16> for i16 {}
#[const_impl] impl crate::ops::BitXor for i16 { type Output = i16; }
#[const_impl] impl crate::ops::BitXor<&i16> for &i16 { type Output = <i16 as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&i16> for i16 { type Output = <i16 as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<i16> for &i16 { type Output = <i16 as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXorAssign for i16 {}
#[const_impl] impl crate::ops::BitXorAssign<&i16> for i16 {}
#[const_impl] impl crate::ops::Div for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Div<&i16> for &i16 { type Output = <i16 as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&i16> for i16 { type Output = <i16 as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<i16> for &i16 { type Output = <i16 as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::DivAssign for i16 {}
#[const_impl] impl crate::ops::DivAssign<&i16> for i16 {}
#[const_impl] impl crate::ops::Mul for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Mul<&i16> for &i16 { type Output = <i16 as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&i16> for i16 { type Output = <i16 as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<i16> for &i16 { type Output = <i16 as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::MulAssign for i16 {}
#[const_impl] impl crate::ops::MulAssign<&i16> for i16 {}
#[const_impl] impl crate::ops::Neg for &i16 { type Output = <i16 as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Not for &i16 { type Output = <i16 as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Rem for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Rem<&i16> for &i16 { type Output = <i16 as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&i16> for i16 { type Output = <i16 as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<i16> for &i16 { type Output = <i16 as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::RemAssign for i16 {}
#[const_impl] impl crate::ops::RemAssign<&i16> for i16 {}
#[const_impl] impl crate::ops::Shl for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shl<&i8> for &i16 { type Output = <i16 as crate::ops::Shl<i8>>::Output; }
#[const_impl] impl crate::ops::Shl<&i8> for i16 { type Output = <i16 as crate::ops::Shl<i8>>::Output; }
#[const_impl] impl crate::ops::Shl<&i16> for &i16 { type Output = <i16 as crate::ops::Shl>::Output; }
#[const_impl] impl crate::ops::Shl<&i16> for i16 { type Output = <i16 as crate::ops::Shl>::Output; }
#[const_impl] impl crate::ops::Shl<&i32> for &i16 { type Output = <i16 as crate::ops::Shl<i32>>::Output; }
#[const_impl] impl crate::ops::Shl<&i32> for i16 { type Output = <i16 as crate::ops::Shl<i32>>::Output; }
#[const_impl] impl crate::ops::Shl<&i64> for &i16 { type Output = <i16 as crate::ops::Shl<i64>>::Output; }
#[const_impl] impl crate::ops::Shl<&i64> for i16 { type Output = <i16 as crate::ops::Shl<i64>>::Output; }
#[const_impl] impl crate::ops::Shl<&i128> for &i16 { type Output = <i16 as crate::ops::Shl<i128>>::Output; }
#[const_impl] impl crate::ops::Shl<&i128> for i16 { type Output = <i16 as crate::ops::Shl<i128>>::Output; }
#[const_impl] impl crate::ops::Shl<&isize> for &i16 { type Output = <i16 as crate::ops::Shl<isize>>::Output; }
#[const_impl] impl crate::ops::Shl<&isize> for i16 { type Output = <i16 as crate::ops::Shl<isize>>::Output; }
#[const_impl] impl crate::ops::Shl<&u8> for &i16 { type Output = <i16 as crate::ops::Shl<u8>>::Output; }
#[const_impl] impl crate::ops::Shl<&u8> for i16 { type Output = <i16 as crate::ops::Shl<u8>>::Output; }
#[const_impl] impl crate::ops::Shl<&u16> for &i16 { type Output = <i16 as crate::ops::Shl<u16>>::Output; }
#[const_impl] impl crate::ops::Shl<&u16> for i16 { type Output = <i16 as crate::ops::Shl<u16>>::Output; }
#[const_impl] impl crate::ops::Shl<&u32> for &i16 { type Output = <i16 as crate::ops::Shl<u32>>::Output; }
#[const_impl] impl crate::ops::Shl<&u32> for i16 { type Output = <i16 as crate::ops::Shl<u32>>::Output; }
#[const_impl] impl crate::ops::Shl<&u64> for &i16 { type Output = <i16 as crate::ops::Shl<u64>>::Output; }
#[const_impl] impl crate::ops::Shl<&u64> for i16 { type Output = <i16 as crate::ops::Shl<u64>>::Output; }
#[const_impl] impl crate::ops::Shl<&u128> for &i16 { type Output = <i16 as crate::ops::Shl<u128>>::Output; }
#[const_impl] impl crate::ops::Shl<&u128> for i16 { type Output = <i16 as crate::ops::Shl<u128>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for &i16 { type Output = <i16 as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for i16 { type Output = <i16 as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<i8> for &i16 { type Output = <i16 as crate::ops::Shl<i8>>::Output; }
#[const_impl] impl crate::ops::Shl<i8> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shl<i16> for &i16 { type Output = <i16 as crate::ops::Shl>::Output; }
#[const_impl] impl crate::ops::Shl<i32> for &i16 { type Output = <i16 as crate::ops::Shl<i32>>::Output; }
#[const_impl] impl crate::ops::Shl<i32> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shl<i64> for &i16 { type Output = <i16 as crate::ops::Shl<i64>>::Output; }
#[const_impl] impl crate::ops::Shl<i64> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shl<i128> for &i16 { type Output = <i16 as crate::ops::Shl<i128>>::Output; }
#[const_impl] impl crate::ops::Shl<i128> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shl<isize> for &i16 { type Output = <i16 as crate::ops::Shl<isize>>::Output; }
#[const_impl] impl crate::ops::Shl<isize> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shl<u8> for &i16 { type Output = <i16 as crate::ops::Shl<u8>>::Output; }
#[const_impl] impl crate::ops::Shl<u8> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shl<u16> for &i16 { type Output = <i16 as crate::ops::Shl<u16>>::Output; }
#[const_impl] impl crate::ops::Shl<u16> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shl<u32> for &i16 { type Output = <i16 as crate::ops::Shl<u32>>::Output; }
#[const_impl] impl crate::ops::Shl<u32> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shl<u64> for &i16 { type Output = <i16 as crate::ops::Shl<u64>>::Output; }
#[const_impl] impl crate::ops::Shl<u64> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shl<u128> for &i16 { type Output = <i16 as crate::ops::Shl<u128>>::Output; }
#[const_impl] impl crate::ops::Shl<u128> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shl<usize> for &i16 { type Output = <i16 as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<usize> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::ShlAssign for i16 {}
#[const_impl] impl crate::ops::ShlAssign<&i8> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<&i16> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<&i32> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<&i64> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<&i128> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<&isize> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<&u8> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<&u16> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<&u32> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<&u64> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<&u128> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<&usize> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<i8> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<i32> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<i64> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<i128> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<isize> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<u8> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<u16> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<u32> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<u64> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<u128> for i16 {}
#[const_impl] impl crate::ops::ShlAssign<usize> for i16 {}
#[const_impl] impl crate::ops::Shr for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shr<&i8> for &i16 { type Output = <i16 as crate::ops::Shr<i8>>::Output; }
#[const_impl] impl crate::ops::Shr<&i8> for i16 { type Output = <i16 as crate::ops::Shr<i8>>::Output; }
#[const_impl] impl crate::ops::Shr<&i16> for &i16 { type Output = <i16 as crate::ops::Shr>::Output; }
#[const_impl] impl crate::ops::Shr<&i16> for i16 { type Output = <i16 as crate::ops::Shr>::Output; }
#[const_impl] impl crate::ops::Shr<&i32> for &i16 { type Output = <i16 as crate::ops::Shr<i32>>::Output; }
#[const_impl] impl crate::ops::Shr<&i32> for i16 { type Output = <i16 as crate::ops::Shr<i32>>::Output; }
#[const_impl] impl crate::ops::Shr<&i64> for &i16 { type Output = <i16 as crate::ops::Shr<i64>>::Output; }
#[const_impl] impl crate::ops::Shr<&i64> for i16 { type Output = <i16 as crate::ops::Shr<i64>>::Output; }
#[const_impl] impl crate::ops::Shr<&i128> for &i16 { type Output = <i16 as crate::ops::Shr<i128>>::Output; }
#[const_impl] impl crate::ops::Shr<&i128> for i16 { type Output = <i16 as crate::ops::Shr<i128>>::Output; }
#[const_impl] impl crate::ops::Shr<&isize> for &i16 { type Output = <i16 as crate::ops::Shr<isize>>::Output; }
#[const_impl] impl crate::ops::Shr<&isize> for i16 { type Output = <i16 as crate::ops::Shr<isize>>::Output; }
#[const_impl] impl crate::ops::Shr<&u8> for &i16 { type Output = <i16 as crate::ops::Shr<u8>>::Output; }
#[const_impl] impl crate::ops::Shr<&u8> for i16 { type Output = <i16 as crate::ops::Shr<u8>>::Output; }
#[const_impl] impl crate::ops::Shr<&u16> for &i16 { type Output = <i16 as crate::ops::Shr<u16>>::Output; }
#[const_impl] impl crate::ops::Shr<&u16> for i16 { type Output = <i16 as crate::ops::Shr<u16>>::Output; }
#[const_impl] impl crate::ops::Shr<&u32> for &i16 { type Output = <i16 as crate::ops::Shr<u32>>::Output; }
#[const_impl] impl crate::ops::Shr<&u32> for i16 { type Output = <i16 as crate::ops::Shr<u32>>::Output; }
#[const_impl] impl crate::ops::Shr<&u64> for &i16 { type Output = <i16 as crate::ops::Shr<u64>>::Output; }
#[const_impl] impl crate::ops::Shr<&u64> for i16 { type Output = <i16 as crate::ops::Shr<u64>>::Output; }
#[const_impl] impl crate::ops::Shr<&u128> for &i16 { type Output = <i16 as crate::ops::Shr<u128>>::Output; }
#[const_impl] impl crate::ops::Shr<&u128> for i16 { type Output = <i16 as crate::ops::Shr<u128>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for &i16 { type Output = <i16 as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for i16 { type Output = <i16 as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<i8> for &i16 { type Output = <i16 as crate::ops::Shr<i8>>::Output; }
#[const_impl] impl crate::ops::Shr<i8> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shr<i16> for &i16 { type Output = <i16 as crate::ops::Shr>::Output; }
#[const_impl] impl crate::ops::Shr<i32> for &i16 { type Output = <i16 as crate::ops::Shr<i32>>::Output; }
#[const_impl] impl crate::ops::Shr<i32> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shr<i64> for &i16 { type Output = <i16 as crate::ops::Shr<i64>>::Output; }
#[const_impl] impl crate::ops::Shr<i64> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shr<i128> for &i16 { type Output = <i16 as crate::ops::Shr<i128>>::Output; }
#[const_impl] impl crate::ops::Shr<i128> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shr<isize> for &i16 { type Output = <i16 as crate::ops::Shr<isize>>::Output; }
#[const_impl] impl crate::ops::Shr<isize> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shr<u8> for &i16 { type Output = <i16 as crate::ops::Shr<u8>>::Output; }
#[const_impl] impl crate::ops::Shr<u8> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shr<u16> for &i16 { type Output = <i16 as crate::ops::Shr<u16>>::Output; }
#[const_impl] impl crate::ops::Shr<u16> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shr<u32> for &i16 { type Output = <i16 as crate::ops::Shr<u32>>::Output; }
#[const_impl] impl crate::ops::Shr<u32> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shr<u64> for &i16 { type Output = <i16 as crate::ops::Shr<u64>>::Output; }
#[const_impl] impl crate::ops::Shr<u64> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shr<u128> for &i16 { type Output = <i16 as crate::ops::Shr<u128>>::Output; }
#[const_impl] impl crate::ops::Shr<u128> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Shr<usize> for &i16 { type Output = <i16 as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<usize> for i16 { type Output = i16; }
#[const_impl] impl crate::ops::ShrAssign for i16 {}
#[const_impl] impl crate::ops::ShrAssign<&i8> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<&i16> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<&i32> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<&i64> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<&i128> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<&isize> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<&u8> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<&u16> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<&u32> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<&u64> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<&u128> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<&usize> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<i8> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<i32> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<i64> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<i128> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<isize> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<u8> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<u16> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<u32> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<u64> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<u128> for i16 {}
#[const_impl] impl crate::ops::ShrAssign<usize> for i16 {}
#[const_impl] impl crate::ops::Sub for i16 { type Output = i16; }
#[const_impl] impl crate::ops::Sub<&i16> for &i16 { type Output = <i16 as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&i16> for i16 { type Output = <i16 as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<i16> for &i16 { type Output = <i16 as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::SubAssign for i16 {}
#[const_impl] impl crate::ops::SubAssign<&i16> for i16 {}
#[const_impl] impl crate::str::FromStr for i16 { type Err = crate::num::ParseIntError; }
impl crate::simd::MaskElement for i16 {}
impl crate::simd::SimdElement for i16 { type Mask = i16; }
impl crate::simd::SimdCast for i16 {}
