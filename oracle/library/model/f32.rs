//! Constants of `f32`.

pub const EPSILON: f32 = f32::EPSILON;
pub const INFINITY: f32 = f32::INFINITY;
pub const MAX: f32 = f32::MAX;
pub const MIN: f32 = f32::MIN;
pub const NAN: f32 = f32::NAN;
pub const NEG_INFINITY: f32 = f32::NEG_INFINITY;

pub mod consts {
    pub const PI: f32 = 3.141592653589793;
    pub const TAU: f32 = 6.283185307179586;
    pub const E: f32 = 2.718281828459045;
    pub const SQRT_2: f32 = 1.4142135623730951;
    pub const LN_2: f32 = 0.6931471805599453;
    pub const LN_10: f32 = 2.302585092994046;
    pub const FRAC_PI_2: f32 = 1.5707963267948966;
    pub const FRAC_PI_4: f32 = 0.7853981633974483;
}
