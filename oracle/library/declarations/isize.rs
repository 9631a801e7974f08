// Written by scripts/census from Rust 1.95.0. Do not edit.
impl isize {
    pub const MIN: isize;
    pub const MAX: isize;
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
    pub const fn cast_unsigned(self) -> usize;
    pub const fn rotate_left(self, _: u32) -> isize;
    pub const fn rotate_right(self, _: u32) -> isize;
    pub const fn swap_bytes(self) -> isize;
    pub const fn reverse_bits(self) -> isize;
    pub const fn from_be(_: isize) -> isize;
    pub const fn from_le(_: isize) -> isize;
    pub const fn to_be(self) -> isize;
    pub const fn to_le(self) -> isize;
    pub const fn checked_add(self, _: isize) -> Option<isize>;
    pub const fn strict_add(self, _: isize) -> isize;
    pub const unsafe fn unchecked_add(self, _: isize) -> isize;
    pub const fn checked_add_unsigned(self, _: usize) -> Option<isize>;
    pub const fn strict_add_unsigned(self, _: usize) -> isize;
    pub const fn checked_sub(self, _: isize) -> Option<isize>;
    pub const fn strict_sub(self, _: isize) -> isize;
    pub const unsafe fn unchecked_sub(self, _: isize) -> isize;
    pub const fn checked_sub_unsigned(self, _: usize) -> Option<isize>;
    pub const fn strict_sub_unsigned(self, _: usize) -> isize;
    pub const fn checked_mul(self, _: isize) -> Option<isize>;
    pub const fn strict_mul(self, _: isize) -> isize;
    pub const unsafe fn unchecked_mul(self, _: isize) -> isize;
    pub const fn checked_div(self, _: isize) -> Option<isize>;
    pub const fn strict_div(self, _: isize) -> isize;
    pub const fn checked_div_euclid(self, _: isize) -> Option<isize>;
    pub const fn strict_div_euclid(self, _: isize) -> isize;
    #[unstable] pub fn checked_div_exact(self);
    #[unstable] pub fn div_exact(self);
    #[unstable] pub fn unchecked_div_exact(self);
    pub const fn checked_rem(self, _: isize) -> Option<isize>;
    pub const fn strict_rem(self, _: isize) -> isize;
    pub const fn checked_rem_euclid(self, _: isize) -> Option<isize>;
    pub const fn strict_rem_euclid(self, _: isize) -> isize;
    pub const fn checked_neg(self) -> Option<isize>;
    pub const unsafe fn unchecked_neg(self) -> isize;
    pub const fn strict_neg(self) -> isize;
    pub const fn checked_shl(self, _: u32) -> Option<isize>;
    pub const fn strict_shl(self, _: u32) -> isize;
    pub const unsafe fn unchecked_shl(self, _: u32) -> isize;
    pub const fn unbounded_shl(self, _: u32) -> isize;
    #[unstable] pub fn shl_exact(self);
    #[unstable] pub fn unchecked_shl_exact(self);
    pub const fn checked_shr(self, _: u32) -> Option<isize>;
    pub const fn strict_shr(self, _: u32) -> isize;
    pub const unsafe fn unchecked_shr(self, _: u32) -> isize;
    pub const fn unbounded_shr(self, _: u32) -> isize;
    #[unstable] pub fn shr_exact(self);
    #[unstable] pub fn unchecked_shr_exact(self);
    pub const fn checked_abs(self) -> Option<isize>;
    pub const fn strict_abs(self) -> isize;
    pub const fn checked_pow(self, _: u32) -> Option<isize>;
    pub const fn strict_pow(self, _: u32) -> isize;
    pub const fn checked_isqrt(self) -> Option<isize>;
    pub const fn saturating_add(self, _: isize) -> isize;
    pub const fn saturating_add_unsigned(self, _: usize) -> isize;
    pub const fn saturating_sub(self, _: isize) -> isize;
    pub const fn saturating_sub_unsigned(self, _: usize) -> isize;
    pub const fn saturating_neg(self) -> isize;
    pub const fn saturating_abs(self) -> isize;
    pub const fn saturating_mul(self, _: isize) -> isize;
    pub const fn saturating_div(self, _: isize) -> isize;
    pub const fn saturating_pow(self, _: u32) -> isize;
    pub const fn wrapping_add(self, _: isize) -> isize;
    pub const fn wrapping_add_unsigned(self, _: usize) -> isize;
    pub const fn wrapping_sub(self, _: isize) -> isize;
    pub const fn wrapping_sub_unsigned(self, _: usize) -> isize;
    pub const fn wrapping_mul(self, _: isize) -> isize;
    pub const fn wrapping_div(self, _: isize) -> isize;
    pub const fn wrapping_div_euclid(self, _: isize) -> isize;
    pub const fn wrapping_rem(self, _: isize) -> isize;
    pub const fn wrapping_rem_euclid(self, _: isize) -> isize;
    pub const fn wrapping_neg(self) -> isize;
    pub const fn wrapping_shl(self, _: u32) -> isize;
    pub const fn wrapping_shr(self, _: u32) -> isize;
    pub const fn wrapping_abs(self) -> isize;
    pub const fn unsigned_abs(self) -> usize;
    pub const fn wrapping_pow(self, _: u32) -> isize;
    pub const fn overflowing_add(self, _: isize) -> (isize, bool);
    #[unstable] pub fn carrying_add(self);
    pub const fn overflowing_add_unsigned(self, _: usize) -> (isize, bool);
    pub const fn overflowing_sub(self, _: isize) -> (isize, bool);
    #[unstable] pub fn borrowing_sub(self);
    pub const fn overflowing_sub_unsigned(self, _: usize) -> (isize, bool);
    pub const fn overflowing_mul(self, _: isize) -> (isize, bool);
    #[unstable] pub fn widening_mul(self);
    #[unstable] pub fn carrying_mul(self);
    #[unstable] pub fn carrying_mul_add(self);
    pub const fn overflowing_div(self, _: isize) -> (isize, bool);
    pub const fn overflowing_div_euclid(self, _: isize) -> (isize, bool);
    pub const fn overflowing_rem(self, _: isize) -> (isize, bool);
    pub const fn overflowing_rem_euclid(self, _: isize) -> (isize, bool);
    pub const fn overflowing_neg(self) -> (isize, bool);
    pub const fn overflowing_shl(self, _: u32) -> (isize, bool);
    pub const fn overflowing_shr(self, _: u32) -> (isize, bool);
    pub const fn overflowing_abs(self) -> (isize, bool);
    pub const fn overflowing_pow(self, _: u32) -> (isize, bool);
    pub const fn pow(self, _: u32) -> isize;
    pub const fn isqrt(self) -> isize;
    pub const fn div_euclid(self, _: isize) -> isize;
    pub const fn rem_euclid(self, _: isize) -> isize;
    #[unstable] pub fn div_floor(self);
    #[unstable] pub fn div_ceil(self);
    #[unstable] pub fn next_multiple_of(self);
    #[unstable] pub fn checked_next_multiple_of(self);
    pub const fn ilog(self, _: isize) -> u32;
    pub const fn ilog2(self) -> u32;
    pub const fn ilog10(self) -> u32;
    pub const fn checked_ilog(self, _: isize) -> Option<u32>;
    pub const fn checked_ilog2(self) -> Option<u32>;
    pub const fn checked_ilog10(self) -> Option<u32>;
    pub const fn abs(self) -> isize;
    pub const fn abs_diff(self, _: isize) -> usize;
    pub const fn signum(self) -> isize;
    pub const fn is_positive(self) -> bool;
    pub const fn is_negative(self) -> bool;
    pub const fn to_be_bytes(self) -> [u8; 8];
    pub const fn to_le_bytes(self) -> [u8; 8];
    pub const fn to_ne_bytes(self) -> [u8; 8];
    pub const fn from_be_bytes(_: [u8; 8]) -> isize;
    pub const fn from_le_bytes(_: [u8; 8]) -> isize;
    pub const fn from_ne_bytes(_: [u8; 8]) -> isize;
    pub const fn min_value() -> isize;
    pub const fn max_value() -> isize;
    #[unstable] pub fn clamp_magnitude(self);
    pub const fn midpoint(self, _: isize) -> isize;
}
impl isize {
    pub const fn from_str_radix(_: &str, _: u32) -> crate::result::Result<isize, crate::num::ParseIntError>;
    #[unstable] pub fn from_ascii();
    #[unstable] pub fn from_ascii_radix();
}
impl isize {
    #[unstable] pub fn format_into(self);
}
pub const MAX: isize = 9_223_372_036_854_775_807isize;
pub const MIN: isize = -9_223_372_036_854_775_808isize;
#[const_impl] impl Clone for isize {}
#[const_impl] impl Eq for isize {}
#[const_impl] impl Ord for isize {}
#[const_impl] impl PartialEq for isize {}
#[const_impl] impl PartialOrd for isize {}
#[const_impl] impl From<bool> for isize {}
#[const_impl] impl From<i8> for isize {}
#[const_impl] impl From<i16> for isize {}
#[const_impl] impl From<u8> for isize {}
#[const_impl] impl crate::convert::TryFrom<i32> for isize { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i64> for isize { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i128> for isize { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u16> for isize { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u32> for isize { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u64> for isize { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u128> for isize { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<usize> for isize { type Error = crate::num::TryFromIntError; }
#[const_impl] impl Default for isize {}
impl crate::fmt::Binary for isize {}
impl crate::fmt::Debug for isize {}
impl crate::fmt::Display for isize {}
impl crate::fmt::LowerExp for isize {}
impl crate::fmt::LowerHex for isize {}
impl crate::fmt::Octal for isize {}
impl crate::fmt::UpperExp for isize {}
impl crate::fmt::UpperHex for isize {}
impl crate::hash::Hash for isize {}
impl crate::iter::Product for isize {}
impl<'a> crate::iter::Product<&'a isize> for isize {}
impl crate::iter::Step for isize {}
impl crate::iter::Sum for isize {}
impl<'a> crate::iter::Sum<&'a isize> for isize {}
impl Copy for isize {}
impl crate::marker::StructuralPartialEq for isize {}
impl crate::num::ZeroablePrimitive for isize {}
impl crate::opaque::Sealed for isize {}
#[const_impl] impl crate::ops::Add for isize { type Output = isize; }
#[const_impl] impl crate::ops::Add<&isize> for &isize { type Output = <isize as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&isize> for isize { type Output = <isize as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<isize> for &isize { type Output = <isize as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::AddAssign for isize {}
#[const_impl] impl crate::ops::AddAssign<&isize> for isize {}
#[const_impl] impl crate::ops::BitAnd for isize { type Output = isize; }
#[const_impl] impl crate::ops::BitAnd<&isize> for &isize { type Output = <isize as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&isize> for isize { type Output = <isize as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<isize> for &isize { type Output = <isize as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAndAssign for isize {}
#[const_impl] impl crate::ops::BitAndAssign<&isize> for isize {}
#[const_impl] impl crate::ops::BitOr for isize { type Output = isize; }
#[const_impl] impl crate::ops::BitOr<&isize> for &isize { type Output = <isize as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&isize> for isize { type Output = <isize as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<isize> for &isize { type Output = <isize as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOrAssign for isize {}
#[const_impl] impl crate::ops::BitOrAssign<&isize> for isize {}
#[const_impl] impl crate::ops::BitXor for isize { type Output = isize; }
#[const_impl] impl crate::ops::BitXor<&isize> for &isize { type Output = <isize as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&isize> for isize { type Output = <isize as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<isize> for &isize { type Output = <isize as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXorAssign for isize {}
#[const_impl] impl crate::ops::BitXorAssign<&isize> for isize {}
#[const_impl] impl crate::ops::Div for isize { type Output = isize; }
#[const_impl] impl crate::ops::Div<&isize> for &isize { type Output = <isize as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&isize> for isize { type Output = <isize as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<isize> for &isize { type Output = <isize as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::DivAssign for isize {}
#[const_impl] impl crate::ops::DivAssign<&isize> for isize {}
#[const_impl] impl crate::ops::Mul for isize { type Output = isize; }
#[const_impl] impl crate::ops::Mul<&isize> for &isize { type Output = <isize as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&isize> for isize { type Output = <isize as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<isize> for &isize { type Output = <isize as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::MulAssign for isize {}
#[const_impl] impl crate::ops::MulAssign<&isize> for isize {}
#[const_impl] impl crate::ops::Neg for &isize { type Output = <isize as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for isize { type Output = isize; }
#[const_impl] impl crate::ops::Not for &isize { type Output = <isize as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for isize { type Output = isize; }
#[const_impl] impl crate::ops::Rem for isize { type Output = isize; }
#[const_impl] impl crate::ops::Rem<&isize> for &isize { type Output = <isize as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&isize> for isize { type Output = <isize as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<isize> for &isize { type Output = <isize as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::RemAssign for isize {}
#[const_impl] impl crate::ops::RemAssign<&isize> for isize {}
#[const_impl] impl crate::ops::Shl for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shl<&i8> for &isize { type Output = <isize as crate::ops::Shl<i8>>::Output; }
#[const_impl] impl crate::ops::Shl<&i8> for isize { type Output = <isize as crate::ops::Shl<i8>>::Output; }
#[const_impl] impl crate::ops::Shl<&i16> for &isize { type Output = <isize as crate::ops::Shl<i16>>::Output; }
#[const_impl] impl crate::ops::Shl<&i16> for isize { type Output = <isize as crate::ops::Shl<i16>>::Output; }
#[const_impl] impl crate::ops::Shl<&i32> for &isize { type Output = <isize as crate::ops::Shl<i32>>::Output; }
#[const_impl] impl crate::ops::Shl<&i32> for isize { type Output = <isize as crate::ops::Shl<i32>>::Output; }
#[const_impl] impl crate::ops::Shl<&i64> for &isize { type Output = <isize as crate::ops::Shl<i64>>::Output; }
#[const_impl] impl crate::ops::Shl<&i64> for isize { type Output = <isize as crate::ops::Shl<i64>>::Output; }
#[const_impl] impl crate::ops::Shl<&i128> for &isize { type Output = <isize as crate::ops::Shl<i128>>::Output; }
#[const_impl] impl crate::ops::Shl<&i128> for isize { type Output = <isize as crate::ops::Shl<i128>>::Output; }
#[const_impl] impl crate::ops::Shl<&isize> for &isize { type Output = <isize as crate::ops::Shl>::Output; }
#[const_impl] impl crate::ops::Shl<&isize> for isize { type Output = <isize as crate::ops::Shl>::Output; }
#[const_impl] impl crate::ops::Shl<&u8> for &isize { type Output = <isize as crate::ops::Shl<u8>>::Output; }
#[const_impl] impl crate::ops::Shl<&u8> for isize { type Output = <isize as crate::ops::Shl<u8>>::Output; }
#[const_impl] impl crate::ops::Shl<&u16> for &isize { type Output = <isize as crate::ops::Shl<u16>>::Output; }
#[const_impl] impl crate::ops::Shl<&u16> for isize { type Output = <isize as crate::ops::Shl<u16>>::Output; }
#[const_impl] impl crate::ops::Shl<&u32> for &isize { type Output = <isize as crate::ops::Shl<u32>>::Output; }
#[const_impl] impl crate::ops::Shl<&u32> for isize { type Output = <isize as crate::ops::Shl<u32>>::Output; }
#[const_impl] impl crate::ops::Shl<&u64> for &isize { type Output = <isize as crate::ops::Shl<u64>>::Output; }
#[const_impl] impl crate::ops::Shl<&u64> for isize { type Output = <isize as crate::ops::Shl<u64>>::Output; }
#[const_impl] impl crate::ops::Shl<&u128> for &isize { type Output = <isize as crate::ops::Shl<u128>>::Output; }
#[const_impl] impl crate::ops::Shl<&u128> for isize { type Output = <isize as crate::ops::Shl<u128>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for &isize { type Output = <isize as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for isize { type Output = <isize as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<i8> for &isize { type Output = <isize as crate::ops::Shl<i8>>::Output; }
#[const_impl] impl crate::ops::Shl<i8> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shl<i16> for &isize { type Output = <isize as crate::ops::Shl<i16>>::Output; }
#[const_impl] impl crate::ops::Shl<i16> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shl<i32> for &isize { type Output = <isize as crate::ops::Shl<i32>>::Output; }
#[const_impl] impl crate::ops::Shl<i32> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shl<i64> for &isize { type Output = <isize as crate::ops::Shl<i64>>::Output; }
#[const_impl] impl crate::ops::Shl<i64> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shl<i128> for &isize { type Output = <isize as crate::ops::Shl<i128>>::Output; }
#[const_impl] impl crate::ops::Shl<i128> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shl<isize> for &isize { type Output = <isize as crate::ops::Shl>::Output; }
#[const_impl] impl crate::ops::Shl<u8> for &isize { type Output = <isize as crate::ops::Shl<u8>>::Output; }
#[const_impl] impl crate::ops::Shl<u8> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shl<u16> for &isize { type Output = <isize as crate::ops::Shl<u16>>::Output; }
#[const_impl] impl crate::ops::Shl<u16> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shl<u32> for &isize { type Output = <isize as crate::ops::Shl<u32>>::Output; }
#[const_impl] impl crate::ops::Shl<u32> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shl<u64> for &isize { type Output = <isize as crate::ops::Shl<u64>>::Output; }
#[const_impl] impl crate::ops::Shl<u64> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shl<u128> for &isize { type Output = <isize as crate::ops::Shl<u128>>::Output; }
#[const_impl] impl crate::ops::Shl<u128> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shl<usize> for &isize { type Output = <isize as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<usize> for isize { type Output = isize; }
#[const_impl] impl crate::ops::ShlAssign for isize {}
#[const_impl] impl crate::ops::ShlAssign<&i8> for isize {}
#[const_impl] impl crate::ops::ShlAssign<&i16> for isize {}
#[const_impl] impl crate::ops::ShlAssign<&i32> for isize {}
#[const_impl] impl crate::ops::ShlAssign<&i64> for isize {}
#[const_impl] impl crate::ops::ShlAssign<&i128> for isize {}
#[const_impl] impl crate::ops::ShlAssign<&isize> for isize {}
#[const_impl] impl crate::ops::ShlAssign<&u8> for isize {}
#[const_impl] impl crate::ops::ShlAssign<&u16> for isize {}
#[const_impl] impl crate::ops::ShlAssign<&u32> for isize {}
#[const_impl] impl crate::ops::ShlAssign<&u64> for isize {}
#[const_impl] impl crate::ops::ShlAssign<&u128> for isize {}
#[const_impl] impl crate::ops::ShlAssign<&usize> for isize {}
#[const_impl] impl crate::ops::ShlAssign<i8> for isize {}
#[const_impl] impl crate::ops::ShlAssign<i16> for isize {}
#[const_impl] impl crate::ops::ShlAssign<i32> for isize {}
#[const_impl] impl crate::ops::ShlAssign<i64> for isize {}
#[const_impl] impl crate::ops::ShlAssign<i128> for isize {}
#[const_impl] impl crate::ops::ShlAssign<u8> for isize {}
#[const_impl] impl crate::ops::ShlAssign<u16> for isize {}
#[const_impl] impl crate::ops::ShlAssign<u32> for isize {}
#[const_impl] impl crate::ops::ShlAssign<u64> for isize {}
#[const_impl] impl crate::ops::ShlAssign<u128> for isize {}
#[const_impl] impl crate::ops::ShlAssign<usize> for isize {}
#[const_impl] impl crate::ops::Shr for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shr<&i8> for &isize { type Output = <isize as crate::ops::Shr<i8>>::Output; }
#[const_impl] impl crate::ops::Shr<&i8> for isize { type Output = <isize as crate::ops::Shr<i8>>::Output; }
#[const_impl] impl crate::ops::Shr<&i16> for &isize { type Output = <isize as crate::ops::Shr<i16>>::Output; }
#[const_impl] impl crate::ops::Shr<&i16> for isize { type Output = <isize as crate::ops::Shr<i16>>::Output; }
#[const_impl] impl crate::ops::Shr<&i32> for &isize { type Output = <isize as crate::ops::Shr<i32>>::Output; }
#[const_impl] impl crate::ops::Shr<&i32> for isize { type Output = <isize as crate::ops::Shr<i32>>::Output; }
#[const_impl] impl crate::ops::Shr<&i64> for &isize { type Output = <isize as crate::ops::Shr<i64>>::Output; }
#[const_impl] impl crate::ops::Shr<&i64> for isize { type Output = <isize as crate::ops::Shr<i64>>::Output; }
#[const_impl] impl crate::ops::Shr<&i128> for &isize { type Output = <isize as crate::ops::Shr<i128>>::Output; }
#[const_impl] impl crate::ops::Shr<&i128> for isize { type Output = <isize as crate::ops::Shr<i128>>::Output; }
#[const_impl] impl crate::ops::Shr<&isize> for &isize { type Output = <isize as crate::ops::Shr>::Output; }
#[const_impl] impl crate::ops::Shr<&isize> for isize { type Output = <isize as crate::ops::Shr>::Output; }
#[const_impl] impl crate::ops::Shr<&u8> for &isize { type Output = <isize as crate::ops::Shr<u8>>::Output; }
#[const_impl] impl crate::ops::Shr<&u8> for isize { type Output = <isize as crate::ops::Shr<u8>>::Output; }
#[const_impl] impl crate::ops::Shr<&u16> for &isize { type Output = <isize as crate::ops::Shr<u16>>::Output; }
#[const_impl] impl crate::ops::Shr<&u16> for isize { type Output = <isize as crate::ops::Shr<u16>>::Output; }
#[const_impl] impl crate::ops::Shr<&u32> for &isize { type Output = <isize as crate::ops::Shr<u32>>::Output; }
#[const_impl] impl crate::ops::Shr<&u32> for isize { type Output = <isize as crate::ops::Shr<u32>>::Output; }
#[const_impl] impl crate::ops::Shr<&u64> for &isize { type Output = <isize as crate::ops::Shr<u64>>::Output; }
#[const_impl] impl crate::ops::Shr<&u64> for isize { type Output = <isize as crate::ops::Shr<u64>>::Output; }
#[const_impl] impl crate::ops::Shr<&u128> for &isize { type Output = <isize as crate::ops::Shr<u128>>::Output; }
#[const_impl] impl crate::ops::Shr<&u128> for isize { type Output = <isize as crate::ops::Shr<u128>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for &isize { type Output = <isize as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for isize { type Output = <isize as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<i8> for &isize { type Output = <isize as crate::ops::Shr<i8>>::Output; }
#[const_impl] impl crate::ops::Shr<i8> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shr<i16> for &isize { type Output = <isize as crate::ops::Shr<i16>>::Output; }
#[const_impl] impl crate::ops::Shr<i16> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shr<i32> for &isize { type Output = <isize as crate::ops::Shr<i32>>::Output; }
#[const_impl] impl crate::ops::Shr<i32> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shr<i64> for &isize { type Output = <isize as crate::ops::Shr<i64>>::Output; }
#[const_impl] impl crate::ops::Shr<i64> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shr<i128> for &isize { type Output = <isize as crate::ops::Shr<i128>>::Output; }
#[const_impl] impl crate::ops::Shr<i128> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shr<isize> for &isize { type Output = <isize as crate::ops::Shr>::Output; }
#[const_impl] impl crate::ops::Shr<u8> for &isize { type Output = <isize as crate::ops::Shr<u8>>::Output; }
#[const_impl] impl crate::ops::Shr<u8> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shr<u16> for &isize { type Output = <isize as crate::ops::Shr<u16>>::Output; }
#[const_impl] impl crate::ops::Shr<u16> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shr<u32> for &isize { type Output = <isize as crate::ops::Shr<u32>>::Output; }
#[const_impl] impl crate::ops::Shr<u32> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shr<u64> for &isize { type Output = <isize as crate::ops::Shr<u64>>::Output; }
#[const_impl] impl crate::ops::Shr<u64> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shr<u128> for &isize { type Output = <isize as crate::ops::Shr<u128>>::Output; }
#[const_impl] impl crate::ops::Shr<u128> for isize { type Output = isize; }
#[const_impl] impl crate::ops::Shr<usize> for &isize { type Output = <isize as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<usize> for isize { type Output = isize; }
#[const_impl] impl crate::ops::ShrAssign for isize {}
#[const_impl] impl crate::ops::ShrAssign<&i8> for isize {}
#[const_impl] impl crate::ops::ShrAssign<&i16> for isize {}
#[const_impl] impl crate::ops::ShrAssign<&i32> for isize {}
#[const_impl] impl crate::ops::ShrAssign<&i64> for isize {}
#[const_impl] impl crate::ops::ShrAssign<&i128> for isize {}
#[const_impl] impl crate::ops::ShrAssign<&isize> for isize {}
#[const_impl] impl crate::ops::ShrAssign<&u8> for isize {}
#[const_impl] impl crate::ops::ShrAssign<&u16> for isize {}
#[const_impl] impl crate::ops::ShrAssign<&u32> for isize {}
#[const_impl] impl crate::ops::ShrAssign<&u64> for isize {}
#[const_impl] impl crate::ops::ShrAssign<&u128> for isize {}
#[const_impl] impl crate::ops::ShrAssign<&usize> for isize {}
#[const_impl] impl crate::ops::ShrAssign<i8> for isize {}
#[const_impl] impl crate::ops::ShrAssign<i16> for isize {}
#[const_impl] impl crate::ops::ShrAssign<i32> for isize {}
#[const_impl] impl crate::ops::ShrAssign<i64> for isize {}
#[const_impl] impl crate::ops::ShrAssign<i128> for isize {}
#[const_impl] impl crate::ops::ShrAssign<u8> for isize {}
#[const_impl] impl crate::ops::ShrAssign<u16> for isize {}
#[const_impl] impl crate::ops::ShrAssign<u32> for isize {}
#[const_impl] impl crate::ops::ShrAssign<u64> for isize {}
#[const_impl] impl crate::ops::ShrAssign<u128> for isize {}
#[const_impl] impl crate::ops::ShrAssign<usize> for isize {}
#[const_impl] impl crate::ops::Sub for isize { type Output = isize; }
#[const_impl] impl crate::ops::Sub<&isize> for &isize { type Output = <isize as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&isize> for isize { type Output = <isize as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<isize> for &isize { type Output = <isize as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::SubAssign for isize {}
#[const_impl] impl crate::ops::SubAssign<&isize> for isize {}
#[const_impl] impl crate::str::FromStr for isize { type Err = crate::num::ParseIntError; }
impl crate::simd::MaskElement for isize {}
impl crate::simd::SimdElement for isize { type Mask = isize; }
impl crate::simd::SimdCast for isize {}
