// Written by scripts/census from Rust 1.95.0. Do not edit.
#[needs = "std"] impl f32 {
    pub const fn floor(self) -> f32;
    pub const fn ceil(self) -> f32;
    pub const fn round(self) -> f32;
    pub const fn round_ties_even(self) -> f32;
    pub const fn trunc(self) -> f32;
    pub const fn fract(self) -> f32;
    pub const fn mul_add(self, _: f32, _: f32) -> f32;
    pub fn div_euclid(self, _: f32) -> f32;
    pub fn rem_euclid(self, _: f32) -> f32;
    pub fn powi(self, _: i32) -> f32;
    pub fn powf(self, _: f32) -> f32;
    pub fn sqrt(self) -> f32;
    pub fn exp(self) -> f32;
    pub fn exp2(self) -> f32;
    pub fn ln(self) -> f32;
    pub fn log(self, _: f32) -> f32;
    pub fn log2(self) -> f32;
    pub fn log10(self) -> f32;
    pub fn abs_sub(self, _: f32) -> f32;
    pub fn cbrt(self) -> f32;
    pub fn hypot(self, _: f32) -> f32;
    pub fn sin(self) -> f32;
    pub fn cos(self) -> f32;
    pub fn tan(self) -> f32;
    pub fn asin(self) -> f32;
    pub fn acos(self) -> f32;
    pub fn atan(self) -> f32;
    pub fn atan2(self, _: f32) -> f32;
    pub fn sin_cos(self) -> (f32, f32);
    pub fn exp_m1(self) -> f32;
    pub fn ln_1p(self) -> f32;
    pub fn sinh(self) -> f32;
    pub fn cosh(self) -> f32;
    pub fn tanh(self) -> f32;
    pub fn asinh(self) -> f32;
    pub fn acosh(self) -> f32;
    pub fn atanh(self) -> f32;
    #[unstable] pub fn gamma(self);
    #[unstable] pub fn ln_gamma(self);
    #[unstable] pub fn erf(self);
    #[unstable] pub fn erfc(self);
}
impl f32 {
    pub const RADIX: u32 = 2;
    #[unstable] pub fn BITS();
    pub const MANTISSA_DIGITS: u32 = 24;
    pub const DIGITS: u32 = 6;
    pub const EPSILON: f32 = 1.19209290e-07_f32;
    pub const MIN: f32 = -3.40282347e+38_f32;
    pub const MIN_POSITIVE: f32 = 1.17549435e-38_f32;
    pub const MAX: f32 = 3.40282347e+38_f32;
    pub const MIN_EXP: i32 = -125;
    pub const MAX_EXP: i32 = 128;
    pub const MIN_10_EXP: i32 = -37;
    pub const MAX_10_EXP: i32 = 38;
    pub const NAN: f32;
    pub const INFINITY: f32;
    pub const NEG_INFINITY: f32;
    #[unstable] pub fn MAX_EXACT_INTEGER();
    #[unstable] pub fn MIN_EXACT_INTEGER();
    pub const fn is_nan(self) -> bool;
    pub const fn is_infinite(self) -> bool;
    pub const fn is_finite(self) -> bool;
    pub const fn is_subnormal(self) -> bool;
    pub const fn is_normal(self) -> bool;
    pub const fn classify(self) -> crate::num::FpCategory;
    pub const fn is_sign_positive(self) -> bool;
    pub const fn is_sign_negative(self) -> bool;
    pub const fn next_up(self) -> f32;
    pub const fn next_down(self) -> f32;
    pub const fn recip(self) -> f32;
    pub const fn to_degrees(self) -> f32;
    pub const fn to_radians(self) -> f32;
    pub const fn max(self, _: f32) -> f32;
    pub const fn min(self, _: f32) -> f32;
    #[unstable] pub fn maximum(self);
    #[unstable] pub fn minimum(self);
    pub const fn midpoint(self, _: f32) -> f32;
    pub unsafe fn to_int_unchecked<Int>(self) -> Int where f32: crate::convert::FloatToInt<Int>;
    pub const fn to_bits(self) -> u32;
    pub const fn from_bits(_: u32) -> f32;
    pub const fn to_be_bytes(self) -> [u8; 4];
    pub const fn to_le_bytes(self) -> [u8; 4];
    pub const fn to_ne_bytes(self) -> [u8; 4];
    pub const fn from_be_bytes(_: [u8; 4]) -> f32;
    pub const fn from_le_bytes(_: [u8; 4]) -> f32;
    pub const fn from_ne_bytes(_: [u8; 4]) -> f32;
    #[const_unstable] pub fn total_cmp(&self, _: &f32) -> crate::cmp::Ordering;
    pub const fn clamp(self, _: f32, _: f32) -> f32;
    #[unstable] pub fn clamp_magnitude(self);
    pub const fn abs(self) -> f32;
    pub const fn signum(self) -> f32;
    pub const fn copysign(self, _: f32) -> f32;
    #[unstable] pub fn algebraic_add(self);
    #[unstable] pub fn algebraic_sub(self);
    #[unstable] pub fn algebraic_mul(self);
    #[unstable] pub fn algebraic_div(self);
    #[unstable] pub fn algebraic_rem(self);
}
pub const DIGITS: u32 = 6u32;
pub const EPSILON: f32 = 1.1920929E-7f32;
pub const INFINITY: f32;
pub const MANTISSA_DIGITS: u32 = 24u32;
pub const MAX: f32 = 3.40282347E+38f32;
pub const MAX_10_EXP: i32 = 38i32;
pub const MAX_EXP: i32 = 128i32;
pub const MIN: f32 = -3.40282347E+38f32;
pub const MIN_10_EXP: i32 = -37i32;
pub const MIN_EXP: i32 = -125i32;
pub const MIN_POSITIVE: f32 = 1.17549435E-38f32;
pub const NAN: f32;
pub const NEG_INFINITY: f32;
pub const RADIX: u32 = 2u32;
#[const_impl] impl Clone for f32 {}
#[const_impl] impl PartialEq for f32 {}
#[const_impl] impl PartialOrd for f32 {}
impl crate::convert::FloatToInt<i8> for f32 {}
impl crate::opaque::Sealed for f32 {}
impl crate::convert::FloatToInt<i16> for f32 {}
impl crate::convert::FloatToInt<i32> for f32 {}
impl crate::convert::FloatToInt<i64> for f32 {}
impl crate::convert::FloatToInt<i128> for f32 {}
impl crate::convert::FloatToInt<isize> for f32 {}
impl crate::convert::FloatToInt<u8> for f32 {}
impl crate::convert::FloatToInt<u16> for f32 {}
impl crate::convert::FloatToInt<u32> for f32 {}
impl crate::convert::FloatToInt<u64> for f32 {}
impl crate::convert::FloatToInt<u128> for f32 {}
impl crate::convert::FloatToInt<usize> for f32 {}
#[const_impl] impl From<bool> for f32 {}
#[const_impl] impl From<i8> for f32 {}
#[const_impl] impl From<i16> for f32 {}
#[const_impl] impl From<u8> for f32 {}
#[const_impl] impl From<u16> for f32 {}
#[const_impl] impl Default for f32 {}
impl crate::fmt::Debug for f32 {}
impl crate::fmt::Display for f32 {}
impl crate::fmt::LowerExp for f32 {}
impl crate::fmt::UpperExp for f32 {}
impl crate::iter::Product for f32 {}
impl<'a> crate::iter::Product<&'a f32> for f32 {}
impl crate::iter::Sum for f32 {}
impl<'a> crate::iter::Sum<&'a f32> for f32 {}
impl Copy for f32 {}
#[const_impl] impl crate::ops::Add for f32 { type Output = f32; }
#[const_impl] impl crate::ops::Add<&f32> for &f32 { type Output = <f32 as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&f32> for f32 { type Output = <f32 as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<f32> for &f32 { type Output = <f32 as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::AddAssign for f32 {}
#[const_impl] impl crate::ops::AddAssign<&f32> for f32 {}
#[const_impl] impl crate::ops::Div for f32 { type Output = f32; }
#[const_impl] impl crate::ops::Div<&f32> for &f32 { type Output = <f32 as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&f32> for f32 { type Output = <f32 as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<f32> for &f32 { type Output = <f32 as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::DivAssign for f32 {}
#[const_impl] impl crate::ops::DivAssign<&f32> for f32 {}
#[const_impl] impl crate::ops::Mul for f32 { type Output = f32; }
#[const_impl] impl crate::ops::Mul<&f32> for &f32 { type Output = <f32 as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&f32> for f32 { type Output = <f32 as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<f32> for &f32 { type Output = <f32 as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::MulAssign for f32 {}
#[const_impl] impl crate::ops::MulAssign<&f32> for f32 {}
#[const_impl] impl crate::ops::Neg for &f32 { type Output = <f32 as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for f32 { type Output = f32; }
#[const_impl] impl crate::ops::Rem for f32 { type Output = f32; }
#[const_impl] impl crate::ops::Rem<&f32> for &f32 { type Output = <f32 as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&f32> for f32 { type Output = <f32 as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<f32> for &f32 { type Output = <f32 as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::RemAssign for f32 {}
#[const_impl] impl crate::ops::RemAssign<&f32> for f32 {}
#[const_impl] impl crate::ops::Sub for f32 { type Output = f32; }
#[const_impl] impl crate::ops::Sub<&f32> for &f32 { type Output = <f32 as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&f32> for f32 { type Output = <f32 as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<f32> for &f32 { type Output = <f32 as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::SubAssign for f32 {}
#[const_impl] impl crate::ops::SubAssign<&f32> for f32 {}
impl crate::str::FromStr for f32 { type Err = crate::num::ParseFloatError; }
impl crate::simd::SimdElement for f32 { type Mask = i32; }
impl crate::simd::SimdCast for f32 {}
pub mod consts {
    pub const E: f32 = 2.71828175f32;
    pub const EULER_GAMMA: f32 = 0.577215672f32;
    pub const FRAC_1_PI: f32 = 0.318309873f32;
    pub const FRAC_1_SQRT_2: f32 = 0.707106769f32;
    pub const FRAC_2_PI: f32 = 0.636619746f32;
    pub const FRAC_2_SQRT_PI: f32 = 1.12837923f32;
    pub const FRAC_PI_2: f32 = 1.57079637f32;
    pub const FRAC_PI_3: f32 = 1.04719758f32;
    pub const FRAC_PI_4: f32 = 0.785398185f32;
    pub const FRAC_PI_6: f32 = 0.52359879f32;
    pub const FRAC_PI_8: f32 = 0.392699093f32;
    pub const GOLDEN_RATIO: f32 = 1.61803401f32;
    pub const LN_10: f32 = 2.30258512f32;
    pub const LN_2: f32 = 0.693147182f32;
    pub const LOG10_2: f32 = 0.30103001f32;
    pub const LOG10_E: f32 = 0.434294492f32;
    pub const LOG2_10: f32 = 3.32192802f32;
    pub const LOG2_E: f32 = 1.44269502f32;
    pub const PI: f32 = 3.14159274f32;
    pub const SQRT_2: f32 = 1.41421354f32;
    pub const TAU: f32 = 6.28318548f32;
    #[unstable] pub fn FRAC_1_SQRT_3();
    #[unstable] pub fn FRAC_1_SQRT_5();
    #[unstable] pub fn FRAC_1_SQRT_2PI();
    #[unstable] pub fn FRAC_1_SQRT_PI();
    #[unstable] pub fn SQRT_3();
    #[unstable] pub fn SQRT_5();
}
