// Written by scripts/census from Rust 1.95.0. Do not edit.
#[needs = "std"] impl f64 {
    pub const fn floor(self) -> f64;
    pub const fn ceil(self) -> f64;
    pub const fn round(self) -> f64;
    pub const fn round_ties_even(self) -> f64;
    pub const fn trunc(self) -> f64;
    pub const fn fract(self) -> f64;
    pub const fn mul_add(self, _: f64, _: f64) -> f64;
    pub fn div_euclid(self, _: f64) -> f64;
    pub fn rem_euclid(self, _: f64) -> f64;
    pub fn powi(self, _: i32) -> f64;
    pub fn powf(self, _: f64) -> f64;
    pub fn sqrt(self) -> f64;
    pub fn exp(self) -> f64;
    pub fn exp2(self) -> f64;
    pub fn ln(self) -> f64;
    pub fn log(self, _: f64) -> f64;
    pub fn log2(self) -> f64;
    pub fn log10(self) -> f64;
    pub fn abs_sub(self, _: f64) -> f64;
    pub fn cbrt(self) -> f64;
    pub fn hypot(self, _: f64) -> f64;
    pub fn sin(self) -> f64;
    pub fn cos(self) -> f64;
    pub fn tan(self) -> f64;
    pub fn asin(self) -> f64;
    pub fn acos(self) -> f64;
    pub fn atan(self) -> f64;
    pub fn atan2(self, _: f64) -> f64;
    pub fn sin_cos(self) -> (f64, f64);
    pub fn exp_m1(self) -> f64;
    pub fn ln_1p(self) -> f64;
    pub fn sinh(self) -> f64;
    pub fn cosh(self) -> f64;
    pub fn tanh(self) -> f64;
    pub fn asinh(self) -> f64;
    pub fn acosh(self) -> f64;
    pub fn atanh(self) -> f64;
    #[unstable] pub fn gamma(self);
    #[unstable] pub fn ln_gamma(self);
    #[unstable] pub fn erf(self);
    #[unstable] pub fn erfc(self);
}
impl f64 {
    pub const RADIX: u32 = 2;
    #[unstable] pub fn BITS();
    pub const MANTISSA_DIGITS: u32 = 53;
    pub const DIGITS: u32 = 15;
    pub const EPSILON: f64 = 2.2204460492503131e-16_f64;
    pub const MIN: f64 = -1.7976931348623157e+308_f64;
    pub const MIN_POSITIVE: f64 = 2.2250738585072014e-308_f64;
    pub const MAX: f64 = 1.7976931348623157e+308_f64;
    pub const MIN_EXP: i32 = -1021;
    pub const MAX_EXP: i32 = 1024;
    pub const MIN_10_EXP: i32 = -307;
    pub const MAX_10_EXP: i32 = 308;
    pub const NAN: f64;
    pub const INFINITY: f64;
    pub const NEG_INFINITY: f64;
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
    pub const fn next_up(self) -> f64;
    pub const fn next_down(self) -> f64;
    pub const fn recip(self) -> f64;
    pub const fn to_degrees(self) -> f64;
    pub const fn to_radians(self) -> f64;
    pub const fn max(self, _: f64) -> f64;
    pub const fn min(self, _: f64) -> f64;
    #[unstable] pub fn maximum(self);
    #[unstable] pub fn minimum(self);
    pub const fn midpoint(self, _: f64) -> f64;
    pub unsafe fn to_int_unchecked<Int>(self) -> Int where f64: crate::convert::FloatToInt<Int>;
    pub const fn to_bits(self) -> u64;
    pub const fn from_bits(_: u64) -> f64;
    pub const fn to_be_bytes(self) -> [u8; 8];
    pub const fn to_le_bytes(self) -> [u8; 8];
    pub const fn to_ne_bytes(self) -> [u8; 8];
    pub const fn from_be_bytes(_: [u8; 8]) -> f64;
    pub const fn from_le_bytes(_: [u8; 8]) -> f64;
    pub const fn from_ne_bytes(_: [u8; 8]) -> f64;
    #[const_unstable] pub fn total_cmp(&self, _: &f64) -> crate::cmp::Ordering;
    pub const fn clamp(self, _: f64, _: f64) -> f64;
    #[unstable] pub fn clamp_magnitude(self);
    pub const fn abs(self) -> f64;
    pub const fn signum(self) -> f64;
    pub const fn copysign(self, _: f64) -> f64;
    #[unstable] pub fn algebraic_add(self);
    #[unstable] pub fn algebraic_sub(self);
    #[unstable] pub fn algebraic_mul(self);
    #[unstable] pub fn algebraic_div(self);
    #[unstable] pub fn algebraic_rem(self);
}
pub const DIGITS: u32 = 15u32;
pub const EPSILON: f64 = 2.2204460492503131E-16f64;
pub const INFINITY: f64;
pub const MANTISSA_DIGITS: u32 = 53u32;
pub const MAX: f64 = 1.7976931348623157E+308f64;
pub const MAX_10_EXP: i32 = 308i32;
pub const MAX_EXP: i32 = 1_024i32;
pub const MIN: f64 = -1.7976931348623157E+308f64;
pub const MIN_10_EXP: i32 = -307i32;
pub const MIN_EXP: i32 = -1_021i32;
pub const MIN_POSITIVE: f64 = 2.2250738585072014E-308f64;
pub const NAN: f64;
pub const NEG_INFINITY: f64;
pub const RADIX: u32 = 2u32;
#[const_impl] impl Clone for f64 {}
#[const_impl] impl PartialEq for f64 {}
#[const_impl] impl PartialOrd for f64 {}
impl crate::convert::FloatToInt<i8> for f64 {}
impl crate::opaque::Sealed for f64 {}
impl crate::convert::FloatToInt<i16> for f64 {}
impl crate::convert::FloatToInt<i32> for f64 {}
impl crate::convert::FloatToInt<i64> for f64 {}
impl crate::convert::FloatToInt<i128> for f64 {}
impl crate::convert::FloatToInt<isize> for f64 {}
impl crate::convert::FloatToInt<u8> for f64 {}
impl crate::convert::FloatToInt<u16> for f64 {}
impl crate::convert::FloatToInt<u32> for f64 {}
impl crate::convert::FloatToInt<u64> for f64 {}
impl crate::convert::FloatToInt<u128> for f64 {}
impl crate::convert::FloatToInt<usize> for f64 {}
#[const_impl] impl From<bool> for f64 {}
#[const_impl] impl From<f32> for f64 {}
#[const_impl] impl From<i8> for f64 {}
#[const_impl] impl From<i16> for f64 {}
#[const_impl] impl From<i32> for f64 {}
#[const_impl] impl From<u8> for f64 {}
#[const_impl] impl From<u16> for f64 {}
#[const_impl] impl From<u32> for f64 {}
#[const_impl] impl Default for f64 {}
impl crate::fmt::Debug for f64 {}
impl crate::fmt::Display for f64 {}
impl crate::fmt::LowerExp for f64 {}
impl crate::fmt::UpperExp for f64 {}
impl crate::iter::Product for f64 {}
impl<'a> crate::iter::Product<&'a f64> for f64 {}
impl crate::iter::Sum for f64 {}
impl<'a> crate::iter::Sum<&'a f64> for f64 {}
impl Copy for f64 {}
#[const_impl] impl crate::ops::Add for f64 { type Output = f64; }
#[const_impl] impl crate::ops::Add<&f64> for &f64 { type Output = <f64 as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<&f64> for f64 { type Output = <f64 as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::Add<f64> for &f64 { type Output = <f64 as crate::ops::Add>::Output; }
#[const_impl] impl crate::ops::AddAssign for f64 {}
#[const_impl] impl crate::ops::AddAssign<&f64> for f64 {}
#[const_impl] impl crate::ops::Div for f64 { type Output = f64; }
#[const_impl] impl crate::ops::Div<&f64> for &f64 { type Output = <f64 as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<&f64> for f64 { type Output = <f64 as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::Div<f64> for &f64 { type Output = <f64 as crate::ops::Div>::Output; }
#[const_impl] impl crate::ops::DivAssign for f64 {}
#[const_impl] impl crate::ops::DivAssign<&f64> for f64 {}
#[const_impl] impl crate::ops::Mul for f64 { type Output = f64; }
#[const_impl] impl crate::ops::Mul<&f64> for &f64 { type Output = <f64 as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<&f64> for f64 { type Output = <f64 as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::Mul<f64> for &f64 { type Output = <f64 as crate::ops::Mul>::Output; }
#[const_impl] impl crate::ops::MulAssign for f64 {}
#[const_impl] impl crate::ops::MulAssign<&f64> for f64 {}
#[const_impl] impl crate::ops::Neg for &f64 { type Output = <f64 as crate::ops::Neg>::Output; }
#[const_impl] impl crate::ops::Neg for f64 { type Output = f64; }
#[const_impl] impl crate::ops::Rem for f64 { type Output = f64; }
#[const_impl] impl crate::ops::Rem<&f64> for &f64 { type Output = <f64 as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<&f64> for f64 { type Output = <f64 as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::Rem<f64> for &f64 { type Output = <f64 as crate::ops::Rem>::Output; }
#[const_impl] impl crate::ops::RemAssign for f64 {}
#[const_impl] impl crate::ops::RemAssign<&f64> for f64 {}
#[const_impl] impl crate::ops::Sub for f64 { type Output = f64; }
#[const_impl] impl crate::ops::Sub<&f64> for &f64 { type Output = <f64 as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<&f64> for f64 { type Output = <f64 as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::Sub<f64> for &f64 { type Output = <f64 as crate::ops::Sub>::Output; }
#[const_impl] impl crate::ops::SubAssign for f64 {}
#[const_impl] impl crate::ops::SubAssign<&f64> for f64 {}
impl crate::str::FromStr for f64 { type Err = crate::num::ParseFloatError; }
impl crate::simd::SimdElement for f64 { type Mask = i64; }
impl crate::simd::SimdCast for f64 {}
pub mod consts {
    pub const E: f64 = 2.7182818284590451f64;
    pub const EULER_GAMMA: f64 = 0.57721566490153287f64;
    pub const FRAC_1_PI: f64 = 0.31830988618379069f64;
    pub const FRAC_1_SQRT_2: f64 = 0.70710678118654757f64;
    pub const FRAC_2_PI: f64 = 0.63661977236758138f64;
    pub const FRAC_2_SQRT_PI: f64 = 1.1283791670955126f64;
    pub const FRAC_PI_2: f64 = 1.5707963267948966f64;
    pub const FRAC_PI_3: f64 = 1.0471975511965979f64;
    pub const FRAC_PI_4: f64 = 0.78539816339744828f64;
    pub const FRAC_PI_6: f64 = 0.52359877559829893f64;
    pub const FRAC_PI_8: f64 = 0.39269908169872414f64;
    pub const GOLDEN_RATIO: f64 = 1.6180339887498949f64;
    pub const LN_10: f64 = 2.3025850929940459f64;
    pub const LN_2: f64 = 0.69314718055994529f64;
    pub const LOG10_2: f64 = 0.3010299956639812f64;
    pub const LOG10_E: f64 = 0.43429448190325182f64;
    pub const LOG2_10: f64 = 3.3219280948873622f64;
    pub const LOG2_E: f64 = 1.4426950408889634f64;
    pub const PI: f64 = 3.1415926535897931f64;
    pub const SQRT_2: f64 = 1.4142135623730951f64;
    pub const TAU: f64 = 6.2831853071795862f64;
    #[unstable] pub fn FRAC_1_SQRT_3();
    #[unstable] pub fn FRAC_1_SQRT_5();
    #[unstable] pub fn FRAC_1_SQRT_2PI();
    #[unstable] pub fn FRAC_1_SQRT_PI();
    #[unstable] pub fn SQRT_3();
    #[unstable] pub fn SQRT_5();
}
