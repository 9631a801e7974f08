//! The methods of the floating-point types.

use crate::cmp::Ordering;
use crate::intrinsics::{self, float_binary, float_unary, transmute};

impl f32 {
    pub const EPSILON: f32 = 1.1920929e-7;
    pub const MAX: f32 = 3.4028235e38;
    pub const MIN_POSITIVE: f32 = 1.1754944e-38;
}

impl f64 {
    pub const EPSILON: f64 = 2.220446049250313e-16;
    pub const MAX: f64 = 1.7976931348623157e308;
    pub const MIN_POSITIVE: f64 = 2.2250738585072014e-308;
}

#[each($T $Bits in floats)]
impl $T {
    pub const MIN: $T = -$T::MAX;
    pub const INFINITY: $T = 1.0 / 0.0;
    pub const NEG_INFINITY: $T = -1.0 / 0.0;
    pub const NAN: $T = float_binary("copysign", 0.0 / 0.0, 1.0);

    pub const fn to_bits(self) -> $Bits { transmute(self) }
    pub const fn from_bits(bits: $Bits) -> $T { transmute(bits) }
    pub const fn is_nan(self) -> bool { self != self }
    pub const fn is_infinite(self) -> bool { self.abs() == $T::INFINITY }
    pub const fn is_finite(self) -> bool { self.abs() < $T::INFINITY }
    pub const fn is_sign_negative(self) -> bool { float_binary("copysign", 1.0, self) < 0.0 }
    pub const fn is_sign_positive(self) -> bool { !self.is_sign_negative() }
    pub const fn signum(self) -> $T { if self != self { $T::NAN } else { float_binary("copysign", 1.0, self) } }
    pub const fn recip(self) -> $T { 1.0 / self }
    pub const fn fract(self) -> $T { self - self.trunc() }
    pub const fn to_radians(self) -> $T { self * (crate::$T::consts::PI / 180.0) }
    pub const fn to_degrees(self) -> $T { self * 57.29577951308232 }
    pub const fn clamp(self, min: $T, max: $T) -> $T {
        assert!(min <= max, "min > max, or either was NaN");
        if self < min { min } else if self > max { max } else { self }
    }
    pub fn total_cmp(&self, other: &$T) -> Ordering {
        let rank = |x: $T| if x.is_sign_negative() { !x.to_bits() } else { (-x).to_bits() };
        rank(*self).cmp(&rank(*other))
    }
    pub fn rem_euclid(self, rhs: $T) -> $T { if self % rhs < 0.0 { self % rhs + rhs.abs() } else { self % rhs } }
    pub fn powi(self, exponent: i32) -> $T { intrinsics::float_powi(self, exponent) }
    pub const fn mul_add(self, a: $T, b: $T) -> $T { intrinsics::float_mul_add(self, a, b) }
    pub fn log(self, base: $T) -> $T { self.ln() / base.ln() }
    pub fn sin_cos(self) -> ($T, $T) { (self.sin(), self.cos()) }
    pub const fn abs(self) -> $T { float_unary("abs", self) }
    pub const fn floor(self) -> $T { float_unary("floor", self) }
    pub const fn ceil(self) -> $T { float_unary("ceil", self) }
    pub const fn round(self) -> $T { float_unary("round", self) }
    pub const fn round_ties_even(self) -> $T { float_unary("round_ties_even", self) }
    pub const fn trunc(self) -> $T { float_unary("trunc", self) }
    pub fn sqrt(self) -> $T { float_unary("sqrt", self) }
    pub fn cbrt(self) -> $T { float_unary("cbrt", self) }
    pub fn exp(self) -> $T { float_unary("exp", self) }
    pub fn exp2(self) -> $T { float_unary("exp2", self) }
    pub fn exp_m1(self) -> $T { float_unary("exp_m1", self) }
    pub fn ln(self) -> $T { float_unary("ln", self) }
    pub fn ln_1p(self) -> $T { float_unary("ln_1p", self) }
    pub fn log2(self) -> $T { float_unary("log2", self) }
    pub fn log10(self) -> $T { float_unary("log10", self) }
    pub fn sin(self) -> $T { float_unary("sin", self) }
    pub fn cos(self) -> $T { float_unary("cos", self) }
    pub fn tan(self) -> $T { float_unary("tan", self) }
    pub fn asin(self) -> $T { float_unary("asin", self) }
    pub fn acos(self) -> $T { float_unary("acos", self) }
    pub fn atan(self) -> $T { float_unary("atan", self) }
    pub fn sinh(self) -> $T { float_unary("sinh", self) }
    pub fn cosh(self) -> $T { float_unary("cosh", self) }
    pub fn tanh(self) -> $T { float_unary("tanh", self) }
    pub const fn copysign(self, other: $T) -> $T { float_binary("copysign", self, other) }
    pub const fn min(self, other: $T) -> $T { float_binary("min", self, other) }
    pub const fn max(self, other: $T) -> $T { float_binary("max", self, other) }
    pub fn powf(self, other: $T) -> $T { float_binary("powf", self, other) }
    pub fn atan2(self, other: $T) -> $T { float_binary("atan2", self, other) }
    pub fn hypot(self, other: $T) -> $T { float_binary("hypot", self, other) }
}
