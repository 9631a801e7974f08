//! Constants of `f64`.

pub const EPSILON: f64 = f64::EPSILON;
pub const INFINITY: f64 = f64::INFINITY;
pub const MAX: f64 = f64::MAX;
pub const MIN: f64 = f64::MIN;
pub const NAN: f64 = f64::NAN;
pub const NEG_INFINITY: f64 = f64::NEG_INFINITY;

pub mod consts {
    pub const PI: f64 = 3.141592653589793;
    pub const TAU: f64 = 6.283185307179586;
    pub const E: f64 = 2.718281828459045;
    pub const SQRT_2: f64 = 1.4142135623730951;
    pub const LN_2: f64 = 0.6931471805599453;
    pub const LN_10: f64 = 2.302585092994046;
    pub const FRAC_PI_2: f64 = 1.5707963267948966;
    pub const FRAC_PI_4: f64 = 0.7853981633974483;
}
