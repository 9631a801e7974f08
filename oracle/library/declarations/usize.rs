// Written by scripts/census from Rust 1.95.0. Do not edit.
impl usize {
    pub const MIN: usize = 0;
    pub const MAX: usize;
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
    pub const fn cast_signed(self) -> isize;
    pub const fn rotate_left(self, _: u32) -> usize;
    pub const fn rotate_right(self, _: u32) -> usize;
    #[unstable] pub fn funnel_shl(self);
    #[unstable] pub fn funnel_shr(self);
    #[unstable] pub fn carryless_mul(self);
    pub const fn swap_bytes(self) -> usize;
    #[unstable] pub fn extract_bits(self);
    #[unstable] pub fn deposit_bits(self);
    pub const fn reverse_bits(self) -> usize;
    pub const fn from_be(_: usize) -> usize;
    pub const fn from_le(_: usize) -> usize;
    pub const fn to_be(self) -> usize;
    pub const fn to_le(self) -> usize;
    pub const fn checked_add(self, _: usize) -> Option<usize>;
    pub const fn strict_add(self, _: usize) -> usize;
    pub const unsafe fn unchecked_add(self, _: usize) -> usize;
    pub const fn checked_add_signed(self, _: isize) -> Option<usize>;
    pub const fn strict_add_signed(self, _: isize) -> usize;
    pub const fn checked_sub(self, _: usize) -> Option<usize>;
    pub const fn strict_sub(self, _: usize) -> usize;
    pub const unsafe fn unchecked_sub(self, _: usize) -> usize;
    pub const fn checked_sub_signed(self, _: isize) -> Option<usize>;
    pub const fn strict_sub_signed(self, _: isize) -> usize;
    pub const fn checked_signed_diff(self, _: usize) -> Option<isize>;
    pub const fn checked_mul(self, _: usize) -> Option<usize>;
    pub const fn strict_mul(self, _: usize) -> usize;
    pub const unsafe fn unchecked_mul(self, _: usize) -> usize;
    pub const fn checked_div(self, _: usize) -> Option<usize>;
    pub const fn strict_div(self, _: usize) -> usize;
    pub const fn checked_div_euclid(self, _: usize) -> Option<usize>;
    pub const fn strict_div_euclid(self, _: usize) -> usize;
    #[unstable] pub fn checked_div_exact(self);
    #[unstable] pub fn div_exact(self);
    #[unstable] pub fn unchecked_div_exact(self);
    pub const fn checked_rem(self, _: usize) -> Option<usize>;
    pub const fn strict_rem(self, _: usize) -> usize;
    pub const fn checked_rem_euclid(self, _: usize) -> Option<usize>;
    pub const fn strict_rem_euclid(self, _: usize) -> usize;
    #[unstable] pub fn unchecked_disjoint_bitor(self);
    pub const fn ilog(self, _: usize) -> u32;
    pub const fn ilog2(self) -> u32;
    pub const fn ilog10(self) -> u32;
    pub const fn checked_ilog(self, _: usize) -> Option<u32>;
    pub const fn checked_ilog2(self) -> Option<u32>;
    pub const fn checked_ilog10(self) -> Option<u32>;
    pub const fn checked_neg(self) -> Option<usize>;
    pub const fn strict_neg(self) -> usize;
    pub const fn checked_shl(self, _: u32) -> Option<usize>;
    pub const fn strict_shl(self, _: u32) -> usize;
    pub const unsafe fn unchecked_shl(self, _: u32) -> usize;
    pub const fn unbounded_shl(self, _: u32) -> usize;
    #[unstable] pub fn shl_exact(self);
    #[unstable] pub fn unchecked_shl_exact(self);
    pub const fn checked_shr(self, _: u32) -> Option<usize>;
    pub const fn strict_shr(self, _: u32) -> usize;
    pub const unsafe fn unchecked_shr(self, _: u32) -> usize;
    pub const fn unbounded_shr(self, _: u32) -> usize;
    #[unstable] pub fn shr_exact(self);
    #[unstable] pub fn unchecked_shr_exact(self);
    pub const fn checked_pow(self, _: u32) -> Option<usize>;
    pub const fn strict_pow(self, _: u32) -> usize;
    pub const fn saturating_add(self, _: usize) -> usize;
    pub const fn saturating_add_signed(self, _: isize) -> usize;
    pub const fn saturating_sub(self, _: usize) -> usize;
    pub const fn saturating_sub_signed(self, _: isize) -> usize;
    pub const fn saturating_mul(self, _: usize) -> usize;
    pub const fn saturating_div(self, _: usize) -> usize;
    pub const fn saturating_pow(self, _: u32) -> usize;
    pub const fn wrapping_add(self, _: usize) -> usize;
    pub const fn wrapping_add_signed(self, _: isize) -> usize;
    pub const fn wrapping_sub(self, _: usize) -> usize;
    pub const fn wrapping_sub_signed(self, _: isize) -> usize;
    pub const fn wrapping_mul(self, _: usize) -> usize;
    pub const fn wrapping_div(self, _: usize) -> usize;
    pub const fn wrapping_div_euclid(self, _: usize) -> usize;
    pub const fn wrapping_rem(self, _: usize) -> usize;
    pub const fn wrapping_rem_euclid(self, _: usize) -> usize;
    pub const fn wrapping_neg(self) -> usize;
    pub const fn wrapping_shl(self, _: u32) -> usize;
    pub const fn wrapping_shr(self, _: u32) -> usize;
    pub const fn wrapping_pow(self, _: u32) -> usize;
    pub const fn overflowing_add(self, _: usize) -> (usize, bool);
    #[const_unstable] pub fn carrying_add(self, _: usize, _: bool) -> (usize, bool);
    pub const fn overflowing_add_signed(self, _: isize) -> (usize, bool);
    pub const fn overflowing_sub(self, _: usize) -> (usize, bool);
    #[const_unstable] pub fn borrowing_sub(self, _: usize, _: bool) -> (usize, bool);
    pub const fn overflowing_sub_signed(self, _: isize) -> (usize, bool);
    pub const fn abs_diff(self, _: usize) -> usize;
    pub const fn overflowing_mul(self, _: usize) -> (usize, bool);
    #[unstable] pub fn widening_mul(self);
    #[const_unstable] pub fn carrying_mul(self, _: usize, _: usize) -> (usize, usize);
    #[const_unstable] pub fn carrying_mul_add(self, _: usize, _: usize, _: usize) -> (usize, usize);
    pub const fn overflowing_div(self, _: usize) -> (usize, bool);
    pub const fn overflowing_div_euclid(self, _: usize) -> (usize, bool);
    pub const fn overflowing_rem(self, _: usize) -> (usize, bool);
    pub const fn overflowing_rem_euclid(self, _: usize) -> (usize, bool);
    pub const fn overflowing_neg(self) -> (usize, bool);
    pub const fn overflowing_shl(self, _: u32) -> (usize, bool);
    pub const fn overflowing_shr(self, _: u32) -> (usize, bool);
    pub const fn overflowing_pow(self, _: u32) -> (usize, bool);
    pub const fn pow(self, _: u32) -> usize;
    pub const fn isqrt(self) -> usize;
    pub const fn div_euclid(self, _: usize) -> usize;
    pub const fn rem_euclid(self, _: usize) -> usize;
    #[unstable] pub fn div_floor(self);
    pub const fn div_ceil(self, _: usize) -> usize;
    pub const fn next_multiple_of(self, _: usize) -> usize;
    pub const fn checked_next_multiple_of(self, _: usize) -> Option<usize>;
    pub const fn is_multiple_of(self, _: usize) -> bool;
    pub const fn is_power_of_two(self) -> bool;
    pub const fn next_power_of_two(self) -> usize;
    pub const fn checked_next_power_of_two(self) -> Option<usize>;
    #[unstable] pub fn wrapping_next_power_of_two(self);
    pub const fn to_be_bytes(self) -> [u8; 8];
    pub const fn to_le_bytes(self) -> [u8; 8];
    pub const fn to_ne_bytes(self) -> [u8; 8];
    pub const fn from_be_bytes(_: [u8; 8]) -> usize;
    pub const fn from_le_bytes(_: [u8; 8]) -> usize;
    pub const fn from_ne_bytes(_: [u8; 8]) -> usize;
    pub const fn min_value() -> usize;
    pub const fn max_value() -> usize;
    pub const fn midpoint(self, _: usize) -> usize;
    #[unstable] pub fn carrying_carryless_mul(self);
}
impl usize {
    pub const fn from_str_radix(_: &str, _: u32) -> crate::result::Result<usize, crate::num::ParseIntError>;
    #[unstable] pub fn from_ascii();
    #[unstable] pub fn from_ascii_radix();
}
impl usize {
    #[unstable] pub fn format_into(self);
}
pub const MAX: usize = 18_446_744_073_709_551_615usize;
pub const MIN: usize = 0usize;
#[const_impl] impl Clone for usize {}
#[const_impl] impl Eq for usize {}
#[const_impl] impl Ord for usize {}
#[const_impl] impl PartialEq for usize {}
#[const_impl] impl PartialOrd for usize {}
#[const_impl] impl From<bool> for usize {}
#[const_impl] impl From<u8> for usize {}
#[const_impl] impl From<u16> for usize {}
impl From<crate::ptr::Alignment> for usize {}
#[const_impl] impl crate::convert::TryFrom<char> for usize { type Error = crate::char::TryFromCharError; }
#[const_impl] impl crate::convert::TryFrom<i8> for usize { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i16> for usize { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i32> for usize { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i64> for usize { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i128> for usize { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<isize> for usize { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u32> for usize { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u64> for usize { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u128> for usize { type Error = crate::num::TryFromIntError; }
#[const_impl] impl Default for usize {}
impl crate::fmt::Binary for usize {}
impl crate::fmt::Debug for usize {}
impl crate::fmt::Display for usize {}
impl crate::fmt::LowerExp for usize {}
impl crate::fmt::LowerHex for usize {}
impl crate::fmt::Octal for usize {}
impl crate::fmt::UpperExp for usize {}
impl crate::fmt::UpperHex for usize {}
impl crate::hash::Hash for usize {}
impl crate::iter::Product for usize {}
impl<'a> crate::iter::Product<&'a usize> for usize {}
impl crate::iter::Step for usize {}
impl crate::iter::Sum for usize {}
impl<'a> crate::iter::Sum<&'a usize> for usize {}
impl Copy for usize {}
impl crate::marker::StructuralPartialEq for usize {}
impl crate::num::ZeroablePrimitive for usize {}
impl crate::opaque::Sealed for usize {}
#[const_impl] impl crate::ops::Add for usize { type Output = usize; }
#[const_impl] impl crate::ops::Add<&usize> for &usize { type Output = <usize as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&usize> for usize { type Output = <usize as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<usize> for &usize { type Output = <usize as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::AddAssign for usize {}
#[const_impl] impl crate::ops::AddAssign<&usize> for usize {}
#[const_impl] impl crate::ops::BitAnd for usize { type Output = usize; }
#[const_impl] impl crate::ops::BitAnd<&usize> for &usize { type Output = <usize as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&usize> for usize { type Output = <usize as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<usize> for &usize { type Output = <usize as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAndAssign for usize {}
#[const_impl] impl crate::ops::BitAndAssign<&usize> for usize {}
#[const_impl] impl crate::ops::BitOr for usize { type Output = usize; }
#[const_impl] impl crate::ops::BitOr<&usize> for &usize { type Output = <usize as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&usize> for usize { type Output = <usize as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<usize> for &usize { type Output = <usize as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOrAssign for usize {}
#[const_impl] impl crate::ops::BitOrAssign<&usize> for usize {}
#[const_impl] impl crate::ops::BitXor for usize { type Output = usize; }
#[const_impl] impl crate::ops::BitXor<&usize> for &usize { type Output = <usize as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&usize> for usize { type Output = <usize as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<usize> for &usize { type Output = <usize as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXorAssign for usize {}
#[const_impl] impl crate::ops::BitXorAssign<&usize> for usize {}
#[const_impl] impl crate::ops::Div for usize { type Output = usize; }
#[const_impl] impl crate::ops::Div<&usize> for &usize { type Output = <usize as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&usize> for usize { type Output = <usize as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<usize> for &usize { type Output = <usize as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::NonZero<usize>> for usize { type Output = usize; }
#[const_impl] impl crate::ops::DivAssign for usize {}
#[const_impl] impl crate::ops::DivAssign<&usize> for usize {}
#[const_impl] impl crate::ops::DivAssign<crate::num::NonZero<usize>> for usize {}
#[const_impl] impl crate::ops::Mul for usize { type Output = usize; }
#[const_impl] impl crate::ops::Mul<&usize> for &usize { type Output = <usize as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&usize> for usize { type Output = <usize as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<usize> for &usize { type Output = <usize as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::MulAssign for usize {}
#[const_impl] impl crate::ops::MulAssign<&usize> for usize {}
#[const_impl] impl crate::ops::Not for &usize { type Output = <usize as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for usize { type Output = usize; }
#[const_impl] impl crate::ops::Rem for usize { type Output = usize; }
#[const_impl] impl crate::ops::Rem<&usize> for &usize { type Output = <usize as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&usize> for usize { type Output = <usize as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<usize> for &usize { type Output = <usize as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::NonZero<usize>> for usize { type Output = usize; }
#[const_impl] impl crate::ops::RemAssign for usize {}
#[const_impl] impl crate::ops::RemAssign<&usize> for usize {}
#[const_impl] impl crate::ops::RemAssign<crate::num::NonZero<usize>> for usize {}
#[const_impl] impl crate::ops::Shl for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shl<&i8> for &usize { type Output = <usize as crate::ops::Shl<i8>>::Output; }
#[const_impl] impl crate::ops::Shl<&i8> for usize { type Output = <usize as crate::ops::Shl<i8>>::Output; }
#[const_impl] impl crate::ops::Shl<&i16> for &usize { type Output = <usize as crate::ops::Shl<i16>>::Output; }
#[const_impl] impl crate::ops::Shl<&i16> for usize { type Output = <usize as crate::ops::Shl<i16>>::Output; }
#[const_impl] impl crate::ops::Shl<&i32> for &usize { type Output = <usize as crate::ops::Shl<i32>>::Output; }
#[const_impl] impl crate::ops::Shl<&i32> for usize { type Output = <usize as crate::ops::Shl<i32>>::Output; }
#[const_impl] impl crate::ops::Shl<&i64> for &usize { type Output = <usize as crate::ops::Shl<i64>>::Output; }
#[const_impl] impl crate::ops::Shl<&i64> for usize { type Output = <usize as crate::ops::Shl<i64>>::Output; }
#[const_impl] impl crate::ops::Shl<&i128> for &usize { type Output = <usize as crate::ops::Shl<i128>>::Output; }
#[const_impl] impl crate::ops::Shl<&i128> for usize { type Output = <usize as crate::ops::Shl<i128>>::Output; }
#[const_impl] impl crate::ops::Shl<&isize> for &usize { type Output = <usize as crate::ops::Shl<isize>>::Output; }
#[const_impl] impl crate::ops::Shl<&isize> for usize { type Output = <usize as crate::ops::Shl<isize>>::Output; }
#[const_impl] impl crate::ops::Shl<&u8> for &usize { type Output = <usize as crate::ops::Shl<u8>>::Output; }
#[const_impl] impl crate::ops::Shl<&u8> for usize { type Output = <usize as crate::ops::Shl<u8>>::Output; }
#[const_impl] impl crate::ops::Shl<&u16> for &usize { type Output = <usize as crate::ops::Shl<u16>>::Output; }
#[const_impl] impl crate::ops::Shl<&u16> for usize { type Output = <usize as crate::ops::Shl<u16>>::Output; }
#[const_impl] impl crate::ops::Shl<&u32> for &usize { type Output = <usize as crate::ops::Shl<u32>>::Output; }
#[const_impl] impl crate::ops::Shl<&u32> for usize { type Output = <usize as crate::ops::Shl<u32>>::Output; }
#[const_impl] impl crate::ops::Shl<&u64> for &usize { type Output = <usize as crate::ops::Shl<u64>>::Output; }
#[const_impl] impl crate::ops::Shl<&u64> for usize { type Output = <usize as crate::ops::Shl<u64>>::Output; }
#[const_impl] impl crate::ops::Shl<&u128> for &usize { type Output = <usize as crate::ops::Shl<u128>>::Output; }
#[const_impl] impl crate::ops::Shl<&u128> for usize { type Output = <usize as crate::ops::Shl<u128>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for &usize { type Output = <usize as crate::ops::Shl>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for usize { type Output = <usize as crate::ops::Shl>::Output; }
#[const_impl] impl crate::ops::Shl<i8> for &usize { type Output = <usize as crate::ops::Shl<i8>>::Output; }
#[const_impl] impl crate::ops::Shl<i8> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shl<i16> for &usize { type Output = <usize as crate::ops::Shl<i16>>::Output; }
#[const_impl] impl crate::ops::Shl<i16> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shl<i32> for &usize { type Output = <usize as crate::ops::Shl<i32>>::Output; }
#[const_impl] impl crate::ops::Shl<i32> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shl<i64> for &usize { type Output = <usize as crate::ops::Shl<i64>>::Output; }
#[const_impl] impl crate::ops::Shl<i64> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shl<i128> for &usize { type Output = <usize as crate::ops::Shl<i128>>::Output; }
#[const_impl] impl crate::ops::Shl<i128> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shl<isize> for &usize { type Output = <usize as crate::ops::Shl<isize>>::Output; }
#[const_impl] impl crate::ops::Shl<isize> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shl<u8> for &usize { type Output = <usize as crate::ops::Shl<u8>>::Output; }
#[const_impl] impl crate::ops::Shl<u8> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shl<u16> for &usize { type Output = <usize as crate::ops::Shl<u16>>::Output; }
#[const_impl] impl crate::ops::Shl<u16> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shl<u32> for &usize { type Output = <usize as crate::ops::Shl<u32>>::Output; }
#[const_impl] impl crate::ops::Shl<u32> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shl<u64> for &usize { type Output = <usize as crate::ops::Shl<u64>>::Output; }
#[const_impl] impl crate::ops::Shl<u64> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shl<u128> for &usize { type Output = <usize as crate::ops::Shl<u128>>::Output; }
#[const_impl] impl crate::ops::Shl<u128> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shl<usize> for &usize { type Output = <usize as crate::ops::Shl>::Output; }
#[const_impl] impl crate::ops::ShlAssign for usize {}
#[const_impl] impl crate::ops::ShlAssign<&i8> for usize {}
#[const_impl] impl crate::ops::ShlAssign<&i16> for usize {}
#[const_impl] impl crate::ops::ShlAssign<&i32> for usize {}
#[const_impl] impl crate::ops::ShlAssign<&i64> for usize {}
#[const_impl] impl crate::ops::ShlAssign<&i128> for usize {}
#[const_impl] impl crate::ops::ShlAssign<&isize> for usize {}
#[const_impl] impl crate::ops::ShlAssign<&u8> for usize {}
#[const_impl] impl crate::ops::ShlAssign<&u16> for usize {}
#[const_impl] impl crate::ops::ShlAssign<&u32> for usize {}
#[const_impl] impl crate::ops::ShlAssign<&u64> for usize {}
#[const_impl] impl crate::ops::ShlAssign<&u128> for usize {}
#[const_impl] impl crate::ops::ShlAssign<&usize> for usize {}
#[const_impl] impl crate::ops::ShlAssign<i8> for usize {}
#[const_impl] impl crate::ops::ShlAssign<i16> for usize {}
#[const_impl] impl crate::ops::ShlAssign<i32> for usize {}
#[const_impl] impl crate::ops::ShlAssign<i64> for usize {}
#[const_impl] impl crate::ops::ShlAssign<i128> for usize {}
#[const_impl] impl crate::ops::ShlAssign<isize> for usize {}
#[const_impl] impl crate::ops::ShlAssign<u8> for usize {}
#[const_impl] impl crate::ops::ShlAssign<u16> for usize {}
#[const_impl] impl crate::ops::ShlAssign<u32> for usize {}
#[const_impl] impl crate::ops::ShlAssign<u64> for usize {}
#[const_impl] impl crate::ops::ShlAssign<u128> for usize {}
#[const_impl] impl crate::ops::Shr for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shr<&i8> for &usize { type Output = <usize as crate::ops::Shr<i8>>::Output; }
#[const_impl] impl crate::ops::Shr<&i8> for usize { type Output = <usize as crate::ops::Shr<i8>>::Output; }
#[const_impl] impl crate::ops::Shr<&i16> for &usize { type Output = <usize as crate::ops::Shr<i16>>::Output; }
#[const_impl] impl crate::ops::Shr<&i16> for usize { type Output = <usize as crate::ops::Shr<i16>>::Output; }
#[const_impl] impl crate::ops::Shr<&i32> for &usize { type Output = <usize as crate::ops::Shr<i32>>::Output; }
#[const_impl] impl crate::ops::Shr<&i32> for usize { type Output = <usize as crate::ops::Shr<i32>>::Output; }
#[const_impl] impl crate::ops::Shr<&i64> for &usize { type Output = <usize as crate::ops::Shr<i64>>::Output; }
#[const_impl] impl crate::ops::Shr<&i64> for usize { type Output = <usize as crate::ops::Shr<i64>>::Output; }
#[const_impl] impl crate::ops::Shr<&i128> for &usize { type Output = <usize as crate::ops::Shr<i128>>::Output; }
#[const_impl] impl crate::ops::Shr<&i128> for usize { type Output = <usize as crate::ops::Shr<i128>>::Output; }
#[const_impl] impl crate::ops::Shr<&isize> for &usize { type Output = <usize as crate::ops::Shr<isize>>::Output; }
#[const_impl] impl crate::ops::Shr<&isize> for usize { type Output = <usize as crate::ops::Shr<isize>>::Output; }
#[const_impl] impl crate::ops::Shr<&u8> for &usize { type Output = <usize as crate::ops::Shr<u8>>::Output; }
#[const_impl] impl crate::ops::Shr<&u8> for usize { type Output = <usize as crate::ops::Shr<u8>>::Output; }
#[const_impl] impl crate::ops::Shr<&u16> for &usize { type Output = <usize as crate::ops::Shr<u16>>::Output; }
#[const_impl] impl crate::ops::Shr<&u16> for usize { type Output = <usize as crate::ops::Shr<u16>>::Output; }
#[const_impl] impl crate::ops::Shr<&u32> for &usize { type Output = <usize as crate::ops::Shr<u32>>::Output; }
#[const_impl] impl crate::ops::Shr<&u32> for usize { type Output = <usize as crate::ops::Shr<u32>>::Output; }
#[const_impl] impl crate::ops::Shr<&u64> for &usize { type Output = <usize as crate::ops::Shr<u64>>::Output; }
#[const_impl] impl crate::ops::Shr<&u64> for usize { type Output = <usize as crate::ops::Shr<u64>>::Output; }
#[const_impl] impl crate::ops::Shr<&u128> for &usize { type Output = <usize as crate::ops::Shr<u128>>::Output; }
#[const_impl] impl crate::ops::Shr<&u128> for usize { type Output = <usize as crate::ops::Shr<u128>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for &usize { type Output = <usize as crate::ops::Shr>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for usize { type Output = <usize as crate::ops::Shr>::Output; }
#[const_impl] impl crate::ops::Shr<i8> for &usize { type Output = <usize as crate::ops::Shr<i8>>::Output; }
#[const_impl] impl crate::ops::Shr<i8> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shr<i16> for &usize { type Output = <usize as crate::ops::Shr<i16>>::Output; }
#[const_impl] impl crate::ops::Shr<i16> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shr<i32> for &usize { type Output = <usize as crate::ops::Shr<i32>>::Output; }
#[const_impl] impl crate::ops::Shr<i32> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shr<i64> for &usize { type Output = <usize as crate::ops::Shr<i64>>::Output; }
#[const_impl] impl crate::ops::Shr<i64> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shr<i128> for &usize { type Output = <usize as crate::ops::Shr<i128>>::Output; }
#[const_impl] impl crate::ops::Shr<i128> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shr<isize> for &usize { type Output = <usize as crate::ops::Shr<isize>>::Output; }
#[const_impl] impl crate::ops::Shr<isize> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shr<u8> for &usize { type Output = <usize as crate::ops::Shr<u8>>::Output; }
#[const_impl] impl crate::ops::Shr<u8> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shr<u16> for &usize { type Output = <usize as crate::ops::Shr<u16>>::Output; }
#[const_impl] impl crate::ops::Shr<u16> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shr<u32> for &usize { type Output = <usize as crate::ops::Shr<u32>>::Output; }
#[const_impl] impl crate::ops::Shr<u32> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shr<u64> for &usize { type Output = <usize as crate::ops::Shr<u64>>::Output; }
#[const_impl] impl crate::ops::Shr<u64> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shr<u128> for &usize { type Output = <usize as crate::ops::Shr<u128>>::Output; }
#[const_impl] impl crate::ops::Shr<u128> for usize { type Output = usize; }
#[const_impl] impl crate::ops::Shr<usize> for &usize { type Output = <usize as crate::ops::Shr>::Output; }
#[const_impl] impl crate::ops::ShrAssign for usize {}
#[const_impl] impl crate::ops::ShrAssign<&i8> for usize {}
#[const_impl] impl crate::ops::ShrAssign<&i16> for usize {}
#[const_impl] impl crate::ops::ShrAssign<&i32> for usize {}
#[const_impl] impl crate::ops::ShrAssign<&i64> for usize {}
#[const_impl] impl crate::ops::ShrAssign<&i128> for usize {}
#[const_impl] impl crate::ops::ShrAssign<&isize> for usize {}
#[const_impl] impl crate::ops::ShrAssign<&u8> for usize {}
#[const_impl] impl crate::ops::ShrAssign<&u16> for usize {}
#[const_impl] impl crate::ops::ShrAssign<&u32> for usize {}
#[const_impl] impl crate::ops::ShrAssign<&u64> for usize {}
#[const_impl] impl crate::ops::ShrAssign<&u128> for usize {}
#[const_impl] impl crate::ops::ShrAssign<&usize> for usize {}
#[const_impl] impl crate::ops::ShrAssign<i8> for usize {}
#[const_impl] impl crate::ops::ShrAssign<i16> for usize {}
#[const_impl] impl crate::ops::ShrAssign<i32> for usize {}
#[const_impl] impl crate::ops::ShrAssign<i64> for usize {}
#[const_impl] impl crate::ops::ShrAssign<i128> for usize {}
#[const_impl] impl crate::ops::ShrAssign<isize> for usize {}
#[const_impl] impl crate::ops::ShrAssign<u8> for usize {}
#[const_impl] impl crate::ops::ShrAssign<u16> for usize {}
#[const_impl] impl crate::ops::ShrAssign<u32> for usize {}
#[const_impl] impl crate::ops::ShrAssign<u64> for usize {}
#[const_impl] impl crate::ops::ShrAssign<u128> for usize {}
#[const_impl] impl crate::ops::Sub for usize { type Output = usize; }
#[const_impl] impl crate::ops::Sub<&usize> for &usize { type Output = <usize as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&usize> for usize { type Output = <usize as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<usize> for &usize { type Output = <usize as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::SubAssign for usize {}
#[const_impl] impl crate::ops::SubAssign<&usize> for usize {}
impl crate::slice::SliceIndex<crate::bstr::ByteStr> for usize { type Output = u8; }
#[const_impl] impl<T> crate::slice::SliceIndex<[T]> for usize { type Output = T; }
#[const_impl] impl crate::str::FromStr for usize { type Err = crate::num::ParseIntError; }
impl crate::simd::SimdElement for usize { type Mask = isize; }
impl crate::simd::SimdCast for usize {}
