// Written by scripts/census from Rust 1.95.0. Do not edit.
impl u8 {
    pub const MIN: u8 = 0;
    pub const MAX: u8;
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
    pub const fn cast_signed(self) -> i8;
    pub const fn rotate_left(self, _: u32) -> u8;
    pub const fn rotate_right(self, _: u32) -> u8;
    #[unstable] pub fn funnel_shl(self);
    #[unstable] pub fn funnel_shr(self);
    #[unstable] pub fn carryless_mul(self);
    pub const fn swap_bytes(self) -> u8;
    #[unstable] pub fn extract_bits(self);
    #[unstable] pub fn deposit_bits(self);
    pub const fn reverse_bits(self) -> u8;
    pub const fn from_be(_: u8) -> u8;
    pub const fn from_le(_: u8) -> u8;
    pub const fn to_be(self) -> u8;
    pub const fn to_le(self) -> u8;
    pub const fn checked_add(self, _: u8) -> Option<u8>;
    pub const fn strict_add(self, _: u8) -> u8;
    pub const unsafe fn unchecked_add(self, _: u8) -> u8;
    pub const fn checked_add_signed(self, _: i8) -> Option<u8>;
    pub const fn strict_add_signed(self, _: i8) -> u8;
    pub const fn checked_sub(self, _: u8) -> Option<u8>;
    pub const fn strict_sub(self, _: u8) -> u8;
    pub const unsafe fn unchecked_sub(self, _: u8) -> u8;
    pub const fn checked_sub_signed(self, _: i8) -> Option<u8>;
    pub const fn strict_sub_signed(self, _: i8) -> u8;
    pub const fn checked_signed_diff(self, _: u8) -> Option<i8>;
    pub const fn checked_mul(self, _: u8) -> Option<u8>;
    pub const fn strict_mul(self, _: u8) -> u8;
    pub const unsafe fn unchecked_mul(self, _: u8) -> u8;
    pub const fn checked_div(self, _: u8) -> Option<u8>;
    pub const fn strict_div(self, _: u8) -> u8;
    pub const fn checked_div_euclid(self, _: u8) -> Option<u8>;
    pub const fn strict_div_euclid(self, _: u8) -> u8;
    #[unstable] pub fn checked_div_exact(self);
    #[unstable] pub fn div_exact(self);
    #[unstable] pub fn unchecked_div_exact(self);
    pub const fn checked_rem(self, _: u8) -> Option<u8>;
    pub const fn strict_rem(self, _: u8) -> u8;
    pub const fn checked_rem_euclid(self, _: u8) -> Option<u8>;
    pub const fn strict_rem_euclid(self, _: u8) -> u8;
    #[unstable] pub fn unchecked_disjoint_bitor(self);
    pub const fn ilog(self, _: u8) -> u32;
    pub const fn ilog2(self) -> u32;
    pub const fn ilog10(self) -> u32;
    pub const fn checked_ilog(self, _: u8) -> Option<u32>;
    pub const fn checked_ilog2(self) -> Option<u32>;
    pub const fn checked_ilog10(self) -> Option<u32>;
    pub const fn checked_neg(self) -> Option<u8>;
    pub const fn strict_neg(self) -> u8;
    pub const fn checked_shl(self, _: u32) -> Option<u8>;
    pub const fn strict_shl(self, _: u32) -> u8;
    pub const unsafe fn unchecked_shl(self, _: u32) -> u8;
    pub const fn unbounded_shl(self, _: u32) -> u8;
    #[unstable] pub fn shl_exact(self);
    #[unstable] pub fn unchecked_shl_exact(self);
    pub const fn checked_shr(self, _: u32) -> Option<u8>;
    pub const fn strict_shr(self, _: u32) -> u8;
    pub const unsafe fn unchecked_shr(self, _: u32) -> u8;
    pub const fn unbounded_shr(self, _: u32) -> u8;
    #[unstable] pub fn shr_exact(self);
    #[unstable] pub fn unchecked_shr_exact(self);
    pub const fn checked_pow(self, _: u32) -> Option<u8>;
    pub const fn strict_pow(self, _: u32) -> u8;
    pub const fn saturating_add(self, _: u8) -> u8;
    pub const fn saturating_add_signed(self, _: i8) -> u8;
    pub const fn saturating_sub(self, _: u8) -> u8;
    pub const fn saturating_sub_signed(self, _: i8) -> u8;
    pub const fn saturating_mul(self, _: u8) -> u8;
    pub const fn saturating_div(self, _: u8) -> u8;
    pub const fn saturating_pow(self, _: u32) -> u8;
    pub const fn wrapping_add(self, _: u8) -> u8;
    pub const fn wrapping_add_signed(self, _: i8) -> u8;
    pub const fn wrapping_sub(self, _: u8) -> u8;
    pub const fn wrapping_sub_signed(self, _: i8) -> u8;
    pub const fn wrapping_mul(self, _: u8) -> u8;
    pub const fn wrapping_div(self, _: u8) -> u8;
    pub const fn wrapping_div_euclid(self, _: u8) -> u8;
    pub const fn wrapping_rem(self, _: u8) -> u8;
    pub const fn wrapping_rem_euclid(self, _: u8) -> u8;
    pub const fn wrapping_neg(self) -> u8;
    pub const fn wrapping_shl(self, _: u32) -> u8;
    pub const fn wrapping_shr(self, _: u32) -> u8;
    pub const fn wrapping_pow(self, _: u32) -> u8;
    pub const fn overflowing_add(self, _: u8) -> (u8, bool);
    #[const_unstable] pub fn carrying_add(self, _: u8, _: bool) -> (u8, bool);
    pub const fn overflowing_add_signed(self, _: i8) -> (u8, bool);
    pub const fn overflowing_sub(self, _: u8) -> (u8, bool);
    #[const_unstable] pub fn borrowing_sub(self, _: u8, _: bool) -> (u8, bool);
    pub const fn overflowing_sub_signed(self, _: i8) -> (u8, bool);
    pub const fn abs_diff(self, _: u8) -> u8;
    pub const fn overflowing_mul(self, _: u8) -> (u8, bool);
    #[unstable] pub fn widening_mul(self);
    #[const_unstable] pub fn carrying_mul(self, _: u8, _: u8) -> (u8, u8);
    #[const_unstable] pub fn carrying_mul_add(self, _: u8, _: u8, _: u8) -> (u8, u8);
    pub const fn overflowing_div(self, _: u8) -> (u8, bool);
    pub const fn overflowing_div_euclid(self, _: u8) -> (u8, bool);
    pub const fn overflowing_rem(self, _: u8) -> (u8, bool);
    pub const fn overflowing_rem_euclid(self, _: u8) -> (u8, bool);
    pub const fn overflowing_neg(self) -> (u8, bool);
    pub const fn overflowing_shl(self, _: u32) -> (u8, bool);
    pub const fn overflowing_shr(self, _: u32) -> (u8, bool);
    pub const fn overflowing_pow(self, _: u32) -> (u8, bool);
    pub const fn pow(self, _: u32) -> u8;
    pub const fn isqrt(self) -> u8;
    pub const fn div_euclid(self, _: u8) -> u8;
    pub const fn rem_euclid(self, _: u8) -> u8;
    #[unstable] pub fn div_floor(self);
    pub const fn div_ceil(self, _: u8) -> u8;
    pub const fn next_multiple_of(self, _: u8) -> u8;
    pub const fn checked_next_multiple_of(self, _: u8) -> Option<u8>;
    pub const fn is_multiple_of(self, _: u8) -> bool;
    pub const fn is_power_of_two(self) -> bool;
    pub const fn next_power_of_two(self) -> u8;
    pub const fn checked_next_power_of_two(self) -> Option<u8>;
    #[unstable] pub fn wrapping_next_power_of_two(self);
    pub const fn to_be_bytes(self) -> [u8; 1];
    pub const fn to_le_bytes(self) -> [u8; 1];
    pub const fn to_ne_bytes(self) -> [u8; 1];
    pub const fn from_be_bytes(_: [u8; 1]) -> u8;
    pub const fn from_le_bytes(_: [u8; 1]) -> u8;
    pub const fn from_ne_bytes(_: [u8; 1]) -> u8;
    pub const fn min_value() -> u8;
    pub const fn max_value() -> u8;
    pub const fn midpoint(self, _: u8) -> u8;
    #[unstable] pub fn widening_carryless_mul(self);
    #[unstable] pub fn carrying_carryless_mul(self);
    pub const fn is_ascii(&self) -> bool;
    #[unstable] pub fn as_ascii(self);
    #[unstable] pub fn as_ascii_unchecked(self);
    pub const fn to_ascii_uppercase(&self) -> u8;
    pub const fn to_ascii_lowercase(&self) -> u8;
    pub const fn eq_ignore_ascii_case(&self, _: &u8) -> bool;
    pub const fn make_ascii_uppercase(&mut self);
    pub const fn make_ascii_lowercase(&mut self);
    pub const fn is_ascii_alphabetic(&self) -> bool;
    pub const fn is_ascii_uppercase(&self) -> bool;
    pub const fn is_ascii_lowercase(&self) -> bool;
    pub const fn is_ascii_alphanumeric(&self) -> bool;
    pub const fn is_ascii_digit(&self) -> bool;
    #[unstable] pub fn is_ascii_octdigit(self);
    pub const fn is_ascii_hexdigit(&self) -> bool;
    pub const fn is_ascii_punctuation(&self) -> bool;
    pub const fn is_ascii_graphic(&self) -> bool;
    pub const fn is_ascii_whitespace(&self) -> bool;
    pub const fn is_ascii_control(&self) -> bool;
    pub fn escape_ascii(self) -> crate::ascii::EscapeDefault;
}
impl u8 {
    pub const fn from_str_radix(_: &str, _: u32) -> crate::result::Result<u8, crate::num::ParseIntError>;
    #[unstable] pub fn from_ascii();
    #[unstable] pub fn from_ascii_radix();
}
impl u8 {
    #[unstable] pub fn format_into(self);
}
pub const MAX: u8 = 255u8;
pub const MIN: u8 = 0u8;
impl crate::ascii::AsciiExt for u8 { type Owned = u8; }
impl crate::ascii::AsciiExt for [u8] { type Owned = Vec<u8>; }
#[const_impl] impl Clone for u8 {}
#[const_impl] impl Eq for u8 {}
#[const_impl] impl Ord for u8 {}
#[const_impl] impl PartialEq for u8 {}
impl PartialEq<crate::bstr::ByteStr> for &[u8] {}
impl PartialEq<crate::bstr::ByteStr> for [u8] {}
impl PartialEq<crate::bstr::ByteString> for &[u8] {}
impl PartialEq<crate::bstr::ByteString> for [u8] {}
impl<const N: usize> PartialEq<crate::bstr::ByteStr> for &[u8; N] {}
impl<const N: usize> PartialEq<crate::bstr::ByteStr> for [u8; N] {}
impl<const N: usize> PartialEq<crate::bstr::ByteString> for &[u8; N] {}
impl<const N: usize> PartialEq<crate::bstr::ByteString> for [u8; N] {}
#[const_impl] impl PartialOrd for u8 {}
impl From<crate::ascii::Char> for u8 {}
#[const_impl] impl From<bool> for u8 {}
#[const_impl] impl crate::convert::TryFrom<char> for u8 { type Error = crate::char::TryFromCharError; }
#[const_impl] impl crate::convert::TryFrom<i8> for u8 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i16> for u8 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i32> for u8 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i64> for u8 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<i128> for u8 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<isize> for u8 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u16> for u8 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u32> for u8 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u64> for u8 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<u128> for u8 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl crate::convert::TryFrom<usize> for u8 { type Error = crate::num::TryFromIntError; }
#[const_impl] impl Default for u8 {}
impl crate::fmt::Binary for u8 {}
impl crate::fmt::Debug for u8 {}
impl crate::fmt::Display for u8 {}
impl crate::fmt::LowerExp for u8 {}
impl crate::fmt::LowerHex for u8 {}
impl crate::fmt::Octal for u8 {}
impl crate::fmt::UpperExp for u8 {}
impl crate::fmt::UpperHex for u8 {}
impl crate::hash::Hash for u8 {}
impl crate::io::BufRead for &[u8] {}
impl crate::io::Read for &[u8] {}
impl crate::io::Write for &mut [u8] {}
impl crate::iter::Product for u8 {}
impl<'a> crate::iter::Product<&'a u8> for u8 {}
impl crate::iter::Step for u8 {}
impl crate::iter::Sum for u8 {}
impl<'a> crate::iter::Sum<&'a u8> for u8 {}
impl Copy for u8 {}
impl crate::marker::StructuralPartialEq for u8 {}
impl crate::num::ZeroablePrimitive for u8 {}
impl crate::opaque::Sealed for u8 {}
#[const_impl] impl crate::ops::Add for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Add<&u8> for &u8 { type Output = <u8 as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&u8> for u8 { type Output = <u8 as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<u8> for &u8 { type Output = <u8 as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::AddAssign for u8 {}
#[const_impl] impl crate::ops::AddAssign<&u8> for u8 {}
#[const_impl] impl crate::ops::BitAnd for u8 { type Output = u8; }
#[const_impl] impl crate::ops::BitAnd<&u8> for &u8 { type Output = <u8 as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<&u8> for u8 { type Output = <u8 as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAnd<u8> for &u8 { type Output = <u8 as crate::ops::BitAnd>::Output; }
#[const_impl] impl crate::ops::BitAndAssign for u8 {}
#[const_impl] impl crate::ops::BitAndAssign<&u8> for u8 {}
#[const_impl] impl crate::ops::BitOr for u8 { type Output = u8; }
#[const_impl] impl crate::ops::BitOr<&u8> for &u8 { type Output = <u8 as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<&u8> for u8 { type Output = <u8 as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOr<u8> for &u8 { type Output = <u8 as crate::ops::BitOr>::Output; }
#[const_impl] impl crate::ops::BitOrAssign for u8 {}
#[const_impl] impl crate::ops::BitOrAssign<&u8> for u8 {}
#[const_impl] impl crate::ops::BitXor for u8 { type Output = u8; }
#[const_impl] impl crate::ops::BitXor<&u8> for &u8 { type Output = <u8 as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<&u8> for u8 { type Output = <u8 as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXor<u8> for &u8 { type Output = <u8 as crate::ops::BitXor>::Output; }
#[const_impl] impl crate::ops::BitXorAssign for u8 {}
#[const_impl] impl crate::ops::BitXorAssign<&u8> for u8 {}
#[const_impl] impl crate::ops::Div for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Div<&u8> for &u8 { type Output = <u8 as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&u8> for u8 { type Output = <u8 as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<u8> for &u8 { type Output = <u8 as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<crate::num::NonZero<u8>> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::DivAssign for u8 {}
#[const_impl] impl crate::ops::DivAssign<&u8> for u8 {}
#[const_impl] impl crate::ops::DivAssign<crate::num::NonZero<u8>> for u8 {}
#[const_impl] impl crate::ops::Mul for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Mul<&u8> for &u8 { type Output = <u8 as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&u8> for u8 { type Output = <u8 as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<u8> for &u8 { type Output = <u8 as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::MulAssign for u8 {}
#[const_impl] impl crate::ops::MulAssign<&u8> for u8 {}
#[const_impl] impl crate::ops::Not for &u8 { type Output = <u8 as crate::ops::Not>::Output; }
#[const_impl] impl crate::ops::Not for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Rem for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Rem<&u8> for &u8 { type Output = <u8 as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&u8> for u8 { type Output = <u8 as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<u8> for &u8 { type Output = <u8 as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<crate::num::NonZero<u8>> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::RemAssign for u8 {}
#[const_impl] impl crate::ops::RemAssign<&u8> for u8 {}
#[const_impl] impl crate::ops::RemAssign<crate::num::NonZero<u8>> for u8 {}
#[const_impl] impl crate::ops::Shl for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shl<&i8> for &u8 { type Output = <u8 as crate::ops::Shl<i8>>::Output; }
#[const_impl] impl crate::ops::Shl<&i8> for u8 { type Output = <u8 as crate::ops::Shl<i8>>::Output; }
#[const_impl] impl crate::ops::Shl<&i16> for &u8 { type Output = <u8 as crate::ops::Shl<i16>>::Output; }
#[const_impl] impl crate::ops::Shl<&i16> for u8 { type Output = <u8 as crate::ops::Shl<i16>>::Output; }
#[const_impl] impl crate::ops::Shl<&i32> for &u8 { type Output = <u8 as crate::ops::Shl<i32>>::Output; }
#[const_impl] impl crate::ops::Shl<&i32> for u8 { type Output = <u8 as crate::ops::Shl<i32>>::Output; }
#[const_impl] impl crate::ops::Shl<&i64> for &u8 { type Output = <u8 as crate::ops::Shl<i64>>::Output; }
#[const_impl] impl crate::ops::Shl<&i64> for u8 { type Output = <u8 as crate::ops::Shl<i64>>::Output; }
#[const_impl] impl crate::ops::Shl<&i128> for &u8 { type Output = <u8 as crate::ops::Shl<i128>>::Output; }
#[const_impl] impl crate::ops::Shl<&i128> for u8 { type Output = <u8 as crate::ops::Shl<i128>>::Output; }
#[const_impl] impl crate::ops::Shl<&isize> for &u8 { type Output = <u8 as crate::ops::Shl<isize>>::Output; }
#[const_impl] impl crate::ops::Shl<&isize> for u8 { type Output = <u8 as crate::ops::Shl<isize>>::Output; }
#[const_impl] impl crate::ops::Shl<&u8> for &u8 { type Output = <u8 as crate::ops::Shl>::Output; }
#[const_impl] impl crate::ops::Shl<&u8> for u8 { type Output = <u8 as crate::ops::Shl>::Output; }
#[const_impl] impl crate::ops::Shl<&u16> for &u8 { type Output = <u8 as crate::ops::Shl<u16>>::Output; }
#[const_impl] impl crate::ops::Shl<&u16> for u8 { type Output = <u8 as crate::ops::Shl<u16>>::Output; }
#[const_impl] impl crate::ops::Shl<&u32> for &u8 { type Output = <u8 as crate::ops::Shl<u32>>::Output; }
#[const_impl] impl crate::ops::Shl<&u32> for u8 { type Output = <u8 as crate::ops::Shl<u32>>::Output; }
#[const_impl] impl crate::ops::Shl<&u64> for &u8 { type Output = <u8 as crate::ops::Shl<u64>>::Output; }
#[const_impl] impl crate::ops::Shl<&u64> for u8 { type Output = <u8 as crate::ops::Shl<u64>>::Output; }
#[const_impl] impl crate::ops::Shl<&u128> for &u8 { type Output = <u8 as crate::ops::Shl<u128>>::Output; }
#[const_impl] impl crate::ops::Shl<&u128> for u8 { type Output = <u8 as crate::ops::Shl<u128>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for &u8 { type Output = <u8 as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<&usize> for u8 { type Output = <u8 as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<i8> for &u8 { type Output = <u8 as crate::ops::Shl<i8>>::Output; }
#[const_impl] impl crate::ops::Shl<i8> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shl<i16> for &u8 { type Output = <u8 as crate::ops::Shl<i16>>::Output; }
#[const_impl] impl crate::ops::Shl<i16> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shl<i32> for &u8 { type Output = <u8 as crate::ops::Shl<i32>>::Output; }
#[const_impl] impl crate::ops::Shl<i32> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shl<i64> for &u8 { type Output = <u8 as crate::ops::Shl<i64>>::Output; }
#[const_impl] impl crate::ops::Shl<i64> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shl<i128> for &u8 { type Output = <u8 as crate::ops::Shl<i128>>::Output; }
#[const_impl] impl crate::ops::Shl<i128> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shl<isize> for &u8 { type Output = <u8 as crate::ops::Shl<isize>>::Output; }
#[const_impl] impl crate::ops::Shl<isize> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shl<u8> for &u8 { type Output = <u8 as crate::ops::Shl>::Output; }
#[const_impl] impl crate::ops::Shl<u16> for &u8 { type Output = <u8 as crate::ops::Shl<u16>>::Output; }
#[const_impl] impl crate::ops::Shl<u16> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shl<u32> for &u8 { type Output = <u8 as crate::ops::Shl<u32>>::Output; }
#[const_impl] impl crate::ops::Shl<u32> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shl<u64> for &u8 { type Output = <u8 as crate::ops::Shl<u64>>::Output; }
#[const_impl] impl crate::ops::Shl<u64> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shl<u128> for &u8 { type Output = <u8 as crate::ops::Shl<u128>>::Output; }
#[const_impl] impl crate::ops::Shl<u128> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shl<usize> for &u8 { type Output = <u8 as crate::ops::Shl<usize>>::Output; }
#[const_impl] impl crate::ops::Shl<usize> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::ShlAssign for u8 {}
#[const_impl] impl crate::ops::ShlAssign<&i8> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<&i16> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<&i32> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<&i64> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<&i128> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<&isize> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<&u8> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<&u16> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<&u32> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<&u64> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<&u128> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<&usize> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<i8> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<i16> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<i32> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<i64> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<i128> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<isize> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<u16> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<u32> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<u64> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<u128> for u8 {}
#[const_impl] impl crate::ops::ShlAssign<usize> for u8 {}
#[const_impl] impl crate::ops::Shr for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shr<&i8> for &u8 { type Output = <u8 as crate::ops::Shr<i8>>::Output; }
#[const_impl] impl crate::ops::Shr<&i8> for u8 { type Output = <u8 as crate::ops::Shr<i8>>::Output; }
#[const_impl] impl crate::ops::Shr<&i16> for &u8 { type Output = <u8 as crate::ops::Shr<i16>>::Output; }
#[const_impl] impl crate::ops::Shr<&i16> for u8 { type Output = <u8 as crate::ops::Shr<i16>>::Output; }
#[const_impl] impl crate::ops::Shr<&i32> for &u8 { type Output = <u8 as crate::ops::Shr<i32>>::Output; }
#[const_impl] impl crate::ops::Shr<&i32> for u8 { type Output = <u8 as crate::ops::Shr<i32>>::Output; }
#[const_impl] impl crate::ops::Shr<&i64> for &u8 { type Output = <u8 as crate::ops::Shr<i64>>::Output; }
#[const_impl] impl crate::ops::Shr<&i64> for u8 { type Output = <u8 as crate::ops::Shr<i64>>::Output; }
#[const_impl] impl crate::ops::Shr<&i128> for &u8 { type Output = <u8 as crate::ops::Shr<i128>>::Output; }
#[const_impl] impl crate::ops::Shr<&i128> for u8 { type Output = <u8 as crate::ops::Shr<i128>>::Output; }
#[const_impl] impl crate::ops::Shr<&isize> for &u8 { type Output = <u8 as crate::ops::Shr<isize>>::Output; }
#[const_impl] impl crate::ops::Shr<&isize> for u8 { type Output = <u8 as crate::ops::Shr<isize>>::Output; }
#[const_impl] impl crate::ops::Shr<&u8> for &u8 { type Output = <u8 as crate::ops::Shr>::Output; }
#[const_impl] impl crate::ops::Shr<&u8> for u8 { type Output = <u8 as crate::ops::Shr>::Output; }
#[const_impl] impl crate::ops::Shr<&u16> for &u8 { type Output = <u8 as crate::ops::Shr<u16>>::Output; }
#[const_impl] impl crate::ops::Shr<&u16> for u8 { type Output = <u8 as crate::ops::Shr<u16>>::Output; }
#[const_impl] impl crate::ops::Shr<&u32> for &u8 { type Output = <u8 as crate::ops::Shr<u32>>::Output; }
#[const_impl] impl crate::ops::Shr<&u32> for u8 { type Output = <u8 as crate::ops::Shr<u32>>::Output; }
#[const_impl] impl crate::ops::Shr<&u64> for &u8 { type Output = <u8 as crate::ops::Shr<u64>>::Output; }
#[const_impl] impl crate::ops::Shr<&u64> for u8 { type Output = <u8 as crate::ops::Shr<u64>>::Output; }
#[const_impl] impl crate::ops::Shr<&u128> for &u8 { type Output = <u8 as crate::ops::Shr<u128>>::Output; }
#[const_impl] impl crate::ops::Shr<&u128> for u8 { type Output = <u8 as crate::ops::Shr<u128>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for &u8 { type Output = <u8 as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<&usize> for u8 { type Output = <u8 as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<i8> for &u8 { type Output = <u8 as crate::ops::Shr<i8>>::Output; }
#[const_impl] impl crate::ops::Shr<i8> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shr<i16> for &u8 { type Output = <u8 as crate::ops::Shr<i16>>::Output; }
#[const_impl] impl crate::ops::Shr<i16> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shr<i32> for &u8 { type Output = <u8 as crate::ops::Shr<i32>>::Output; }
#[const_impl] impl crate::ops::Shr<i32> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shr<i64> for &u8 { type Output = <u8 as crate::ops::Shr<i64>>::Output; }
#[const_impl] impl crate::ops::Shr<i64> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shr<i128> for &u8 { type Output = <u8 as crate::ops::Shr<i128>>::Output; }
#[const_impl] impl crate::ops::Shr<i128> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shr<isize> for &u8 { type Output = <u8 as crate::ops::Shr<isize>>::Output; }
#[const_impl] impl crate::ops::Shr<isize> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shr<u8> for &u8 { type Output = <u8 as crate::ops::Shr>::Output; }
#[const_impl] impl crate::ops::Shr<u16> for &u8 { type Output = <u8 as crate::ops::Shr<u16>>::Output; }
#[const_impl] impl crate::ops::Shr<u16> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shr<u32> for &u8 { type Output = <u8 as crate::ops::Shr<u32>>::Output; }
#[const_impl] impl crate::ops::Shr<u32> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shr<u64> for &u8 { type Output = <u8 as crate::ops::Shr<u64>>::Output; }
#[const_impl] impl crate::ops::Shr<u64> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shr<u128> for &u8 { type Output = <u8 as crate::ops::Shr<u128>>::Output; }
#[const_impl] impl crate::ops::Shr<u128> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Shr<usize> for &u8 { type Output = <u8 as crate::ops::Shr<usize>>::Output; }
#[const_impl] impl crate::ops::Shr<usize> for u8 { type Output = u8; }
#[const_impl] impl crate::ops::ShrAssign for u8 {}
#[const_impl] impl crate::ops::ShrAssign<&i8> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<&i16> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<&i32> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<&i64> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<&i128> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<&isize> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<&u8> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<&u16> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<&u32> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<&u64> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<&u128> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<&usize> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<i8> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<i16> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<i32> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<i64> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<i128> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<isize> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<u16> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<u32> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<u64> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<u128> for u8 {}
#[const_impl] impl crate::ops::ShrAssign<usize> for u8 {}
#[const_impl] impl crate::ops::Sub for u8 { type Output = u8; }
#[const_impl] impl crate::ops::Sub<&u8> for &u8 { type Output = <u8 as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&u8> for u8 { type Output = <u8 as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<u8> for &u8 { type Output = <u8 as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::SubAssign for u8 {}
#[const_impl] impl crate::ops::SubAssign<&u8> for u8 {}
#[const_impl] impl crate::str::FromStr for u8 { type Err = crate::num::ParseIntError; }
impl crate::simd::SimdElement for u8 { type Mask = i8; }
impl crate::simd::SimdCast for u8 {}
