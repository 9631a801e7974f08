// Written by scripts/census from Rust 1.95.0. Do not edit.
impl crate::time::Duration {
    #[unstable] pub fn SECOND();
    #[unstable] pub fn MILLISECOND();
    #[unstable] pub fn MICROSECOND();
    #[unstable] pub fn NANOSECOND();
    pub const ZERO: crate::time::Duration;
    pub const MAX: crate::time::Duration;
    pub const fn new(_: u64, _: u32) -> crate::time::Duration;
    pub const fn from_secs(_: u64) -> crate::time::Duration;
    pub const fn from_millis(_: u64) -> crate::time::Duration;
    pub const fn from_micros(_: u64) -> crate::time::Duration;
    pub const fn from_nanos(_: u64) -> crate::time::Duration;
    pub const fn from_nanos_u128(_: u128) -> crate::time::Duration;
    #[unstable] pub fn from_weeks();
    #[unstable] pub fn from_days();
    pub const fn from_hours(_: u64) -> crate::time::Duration;
    pub const fn from_mins(_: u64) -> crate::time::Duration;
    pub const fn is_zero(&self) -> bool;
    pub const fn as_secs(&self) -> u64;
    pub const fn subsec_millis(&self) -> u32;
    pub const fn subsec_micros(&self) -> u32;
    pub const fn subsec_nanos(&self) -> u32;
    pub const fn as_millis(&self) -> u128;
    pub const fn as_micros(&self) -> u128;
    pub const fn as_nanos(&self) -> u128;
    pub const fn abs_diff(self, _: crate::time::Duration) -> crate::time::Duration;
    pub const fn checked_add(self, _: crate::time::Duration) -> Option<crate::time::Duration>;
    pub const fn saturating_add(self, _: crate::time::Duration) -> crate::time::Duration;
    pub const fn checked_sub(self, _: crate::time::Duration) -> Option<crate::time::Duration>;
    pub const fn saturating_sub(self, _: crate::time::Duration) -> crate::time::Duration;
    pub const fn checked_mul(self, _: u32) -> Option<crate::time::Duration>;
    pub const fn saturating_mul(self, _: u32) -> crate::time::Duration;
    pub const fn checked_div(self, _: u32) -> Option<crate::time::Duration>;
    pub const fn as_secs_f64(&self) -> f64;
    pub const fn as_secs_f32(&self) -> f32;
    #[unstable] pub fn as_millis_f64(self);
    #[unstable] pub fn as_millis_f32(self);
    pub fn from_secs_f64(_: f64) -> crate::time::Duration;
    pub fn from_secs_f32(_: f32) -> crate::time::Duration;
    pub fn mul_f64(self, _: f64) -> crate::time::Duration;
    pub fn mul_f32(self, _: f32) -> crate::time::Duration;
    pub fn div_f64(self, _: f64) -> crate::time::Duration;
    pub fn div_f32(self, _: f32) -> crate::time::Duration;
    pub const fn div_duration_f64(self, _: crate::time::Duration) -> f64;
    pub const fn div_duration_f32(self, _: crate::time::Duration) -> f32;
    #[unstable] pub fn div_duration_floor(self);
    #[unstable] pub fn div_duration_ceil(self);
}
impl crate::time::Duration {
    pub fn try_from_secs_f32(_: f32) -> crate::result::Result<crate::time::Duration, crate::time::TryFromFloatSecsError>;
    pub fn try_from_secs_f64(_: f64) -> crate::result::Result<crate::time::Duration, crate::time::TryFromFloatSecsError>;
}
impl crate::time::Instant {
    pub fn now() -> crate::time::Instant;
    pub fn duration_since(&self, _: crate::time::Instant) -> crate::time::Duration;
    pub fn checked_duration_since(&self, _: crate::time::Instant) -> Option<crate::time::Duration>;
    pub fn saturating_duration_since(&self, _: crate::time::Instant) -> crate::time::Duration;
    pub fn elapsed(&self) -> crate::time::Duration;
    pub fn checked_add(&self, _: crate::time::Duration) -> Option<crate::time::Instant>;
    pub fn checked_sub(&self, _: crate::time::Duration) -> Option<crate::time::Instant>;
}
impl crate::time::SystemTime {
    pub const UNIX_EPOCH: crate::time::SystemTime;
    #[unstable] pub fn MAX();
    #[unstable] pub fn MIN();
    pub fn now() -> crate::time::SystemTime;
    pub fn duration_since(&self, _: crate::time::SystemTime) -> crate::result::Result<crate::time::Duration, crate::time::SystemTimeError>;
    pub fn elapsed(&self) -> crate::result::Result<crate::time::Duration, crate::time::SystemTimeError>;
    pub fn checked_add(&self, _: crate::time::Duration) -> Option<crate::time::SystemTime>;
    pub fn checked_sub(&self, _: crate::time::Duration) -> Option<crate::time::SystemTime>;
    #[unstable] pub fn saturating_add(self);
    #[unstable] pub fn saturating_sub(self);
    #[unstable] pub fn saturating_duration_since(self);
}
impl crate::time::SystemTimeError {
    pub fn duration(&self) -> crate::time::Duration;
}
impl crate::panic::RefUnwindSafe for crate::time::Duration {}
impl Send for crate::time::Duration {}
impl Sync for crate::time::Duration {}
impl Unpin for crate::time::Duration {}
impl crate::panic::UnwindSafe for crate::time::Duration {}
impl crate::panic::RefUnwindSafe for crate::time::Instant {}
impl Send for crate::time::Instant {}
impl Sync for crate::time::Instant {}
impl Unpin for crate::time::Instant {}
impl crate::panic::UnwindSafe for crate::time::Instant {}
impl crate::panic::RefUnwindSafe for crate::time::SystemTime {}
impl Send for crate::time::SystemTime {}
impl Sync for crate::time::SystemTime {}
impl Unpin for crate::time::SystemTime {}
impl crate::panic::UnwindSafe for crate::time::SystemTime {}
impl crate::panic::RefUnwindSafe for crate::time::SystemTimeError {}
impl Send for crate::time::SystemTimeError {}
impl Sync for crate::time::SystemTimeError {}
impl Unpin for crate::time::SystemTimeError {}
impl crate::panic::UnwindSafe for crate::time::SystemTimeError {}
impl crate::panic::RefUnwindSafe for crate::time::TryFromFloatSecsError {}
impl Send for crate::time::TryFromFloatSecsError {}
impl Sync for crate::time::TryFromFloatSecsError {}
impl Unpin for crate::time::TryFromFloatSecsError {}
impl crate::panic::UnwindSafe for crate::time::TryFromFloatSecsError {}
pub const UNIX_EPOCH: crate::time::SystemTime;
impl Clone for crate::time::Duration {}
impl Clone for crate::time::Instant {}
impl Clone for crate::time::SystemTime {}
impl Clone for crate::time::SystemTimeError {}
impl Clone for crate::time::TryFromFloatSecsError {}
impl Eq for crate::time::Duration {}
impl Eq for crate::time::Instant {}
impl Eq for crate::time::SystemTime {}
impl Eq for crate::time::TryFromFloatSecsError {}
impl Ord for crate::time::Duration {}
impl Ord for crate::time::Instant {}
impl Ord for crate::time::SystemTime {}
impl PartialEq for crate::time::Duration {}
impl PartialEq for crate::time::Instant {}
impl PartialEq for crate::time::SystemTime {}
impl PartialEq for crate::time::TryFromFloatSecsError {}
impl PartialOrd for crate::time::Duration {}
impl PartialOrd for crate::time::Instant {}
impl PartialOrd for crate::time::SystemTime {}
impl Default for crate::time::Duration {}
impl crate::error::Error for crate::time::SystemTimeError { fn source(); fn description(); fn cause(); }
impl crate::error::Error for crate::time::TryFromFloatSecsError { fn source(); fn description(); fn cause(); }
impl crate::fmt::Debug for crate::time::Duration {}
impl crate::fmt::Debug for crate::time::Instant {}
impl crate::fmt::Debug for crate::time::SystemTime {}
impl crate::fmt::Debug for crate::time::SystemTimeError {}
impl crate::fmt::Debug for crate::time::TryFromFloatSecsError {}
impl crate::fmt::Display for crate::time::SystemTimeError {}
impl crate::fmt::Display for crate::time::TryFromFloatSecsError {}
impl crate::hash::Hash for crate::time::Duration {}
impl crate::hash::Hash for crate::time::Instant {}
impl crate::hash::Hash for crate::time::SystemTime {}
impl crate::iter::Sum for crate::time::Duration {}
impl<'a> crate::iter::Sum<&'a crate::time::Duration> for crate::time::Duration {}
impl Copy for crate::time::Duration {}
impl Copy for crate::time::Instant {}
impl Copy for crate::time::SystemTime {}
impl crate::marker::StructuralPartialEq for crate::time::Duration {}
impl crate::marker::StructuralPartialEq for crate::time::Instant {}
impl crate::marker::StructuralPartialEq for crate::time::SystemTime {}
impl crate::marker::StructuralPartialEq for crate::time::TryFromFloatSecsError {}
#[const_impl] impl crate::ops::Add for crate::time::Duration { type Output = crate::time::Duration; }
impl crate::ops::Add<crate::time::Duration> for crate::time::Instant { type Output = crate::time::Instant; }
impl crate::ops::Add<crate::time::Duration> for crate::time::SystemTime { type Output = crate::time::SystemTime; }
#[const_impl] impl crate::ops::AddAssign for crate::time::Duration {}
impl crate::ops::AddAssign<crate::time::Duration> for crate::time::Instant {}
impl crate::ops::AddAssign<crate::time::Duration> for crate::time::SystemTime {}
#[const_impl] impl crate::ops::Div<u32> for crate::time::Duration { type Output = crate::time::Duration; }
#[const_impl] impl crate::ops::DivAssign<u32> for crate::time::Duration {}
#[const_impl] impl crate::ops::Mul<u32> for crate::time::Duration { type Output = crate::time::Duration; }
#[const_impl] impl crate::ops::MulAssign<u32> for crate::time::Duration {}
#[const_impl] impl crate::ops::Sub for crate::time::Duration { type Output = crate::time::Duration; }
impl crate::ops::Sub for crate::time::Instant { type Output = crate::time::Duration; }
impl crate::ops::Sub<crate::time::Duration> for crate::time::Instant { type Output = crate::time::Instant; }
impl crate::ops::Sub<crate::time::Duration> for crate::time::SystemTime { type Output = crate::time::SystemTime; }
#[const_impl] impl crate::ops::SubAssign for crate::time::Duration {}
impl crate::ops::SubAssign<crate::time::Duration> for crate::time::Instant {}
impl crate::ops::SubAssign<crate::time::Duration> for crate::time::SystemTime {}
#[declared] pub struct Duration { _0: () }
#[declared] pub struct Instant { _0: () }
#[declared] pub struct SystemTime { _0: () }
#[declared] pub struct SystemTimeError { _0: () }
#[declared] pub struct TryFromFloatSecsError { _0: () }
