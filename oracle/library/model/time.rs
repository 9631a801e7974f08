//! Spans of time. There is no clock.

use crate::fmt::{self, Debug, Formatter};
use crate::iter::Sum;
use crate::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Sub, SubAssign};

const BILLION: u128 = 1_000_000_000;

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Duration {
    secs: u64,
    nanos: u32,
}

const fn from_total(nanos: u128) -> Option<Duration> {
    if nanos / BILLION > 0xffff_ffff_ffff_ffff { return None }
    Some(Duration { secs: (nanos / BILLION) as u64, nanos: (nanos % BILLION) as u32 })
}

impl Duration {
    pub const ZERO: Duration = Duration { secs: 0, nanos: 0 };
    pub const MAX: Duration = Duration { secs: u64::MAX, nanos: 999_999_999 };

    pub const fn new(secs: u64, nanos: u32) -> Duration {
        from_total(secs as u128 * BILLION + nanos as u128).expect("overflow in Duration::new")
    }
    pub const fn from_secs(secs: u64) -> Duration { Duration { secs, nanos: 0 } }
    pub const fn from_mins(minutes: u64) -> Duration { Duration::from_secs(minutes * 60) }
    pub const fn from_hours(hours: u64) -> Duration { Duration::from_secs(hours * 3600) }
    pub const fn from_millis(millis: u64) -> Duration {
        Duration { secs: millis / 1000, nanos: (millis % 1000) as u32 * 1_000_000 }
    }
    pub const fn from_micros(micros: u64) -> Duration {
        Duration { secs: micros / 1_000_000, nanos: (micros % 1_000_000) as u32 * 1000 }
    }
    pub const fn from_nanos(nanos: u64) -> Duration { from_total(nanos as u128).unwrap() }
    pub fn from_secs_f64(secs: f64) -> Duration {
        assert!(secs >= 0.0 && secs < 18446744073709551616.0, "no duration has this many seconds");
        // The fraction, in units of 2^-96 seconds. What that loses is too little to round up.
        let scaled = (secs.fract() * 79228162514264337593543950336.0) as u128 * BILLION;
        let (nanos, rest, half) = (scaled >> 96u8, scaled % (1u128 << 96u8), 1u128 << 95u8);
        let rounds_up = rest > half || (rest == half && nanos % 2 == 1);
        Duration::new(secs as u64, nanos as u32 + rounds_up as u32)
    }
    pub fn from_secs_f32(secs: f32) -> Duration { Duration::from_secs_f64(secs as f64) }
    pub const fn is_zero(&self) -> bool { self.secs == 0 && self.nanos == 0 }
    pub const fn as_secs(&self) -> u64 { self.secs }
    pub const fn as_millis(&self) -> u128 { self.as_nanos() / 1_000_000 }
    pub const fn as_micros(&self) -> u128 { self.as_nanos() / 1000 }
    pub const fn as_nanos(&self) -> u128 { self.secs as u128 * BILLION + self.nanos as u128 }
    pub const fn as_secs_f64(&self) -> f64 { self.secs as f64 + self.nanos as f64 / 1e9 }
    pub const fn as_secs_f32(&self) -> f32 { self.secs as f32 + self.nanos as f32 / 1e9 }
    pub const fn subsec_millis(&self) -> u32 { self.nanos / 1_000_000 }
    pub const fn subsec_micros(&self) -> u32 { self.nanos / 1000 }
    pub const fn subsec_nanos(&self) -> u32 { self.nanos }
    pub const fn checked_add(self, rhs: Duration) -> Option<Duration> {
        from_total(self.as_nanos() + rhs.as_nanos())
    }
    pub const fn checked_sub(self, rhs: Duration) -> Option<Duration> {
        if self.as_nanos() < rhs.as_nanos() { return None }
        from_total(self.as_nanos() - rhs.as_nanos())
    }
    pub const fn checked_mul(self, rhs: u32) -> Option<Duration> {
        from_total(self.as_nanos() * rhs as u128)
    }
    pub const fn checked_div(self, rhs: u32) -> Option<Duration> {
        if rhs == 0 { None } else { from_total(self.as_nanos() / rhs as u128) }
    }
    pub const fn saturating_add(self, rhs: Duration) -> Duration {
        self.checked_add(rhs).unwrap_or(Duration::MAX)
    }
    pub const fn saturating_sub(self, rhs: Duration) -> Duration {
        self.checked_sub(rhs).unwrap_or(Duration::ZERO)
    }
    pub const fn saturating_mul(self, rhs: u32) -> Duration {
        self.checked_mul(rhs).unwrap_or(Duration::MAX)
    }
    pub const fn abs_diff(self, other: Duration) -> Duration {
        from_total(self.as_nanos().abs_diff(other.as_nanos())).unwrap()
    }
    pub fn mul_f64(self, rhs: f64) -> Duration { Duration::from_secs_f64(rhs * self.as_secs_f64()) }
}

#[each($Op $op $Rhs in Add add Duration, Sub sub Duration, Mul mul u32, Div div u32)]
impl $Op<$Rhs> for Duration {
    type Output = Duration;
    fn $op(self, rhs: $Rhs) -> Duration { self.checked_$op(rhs).expect("the duration is out of range") }
}

#[each($Op $op $sign $Rhs in AddAssign add_assign + Duration, SubAssign sub_assign - Duration, MulAssign mul_assign * u32, DivAssign div_assign / u32)]
impl $Op<$Rhs> for Duration {
    fn $op(&mut self, rhs: $Rhs) { *self = *self $sign rhs }
}

impl Mul<Duration> for u32 {
    type Output = Duration;
    fn mul(self, rhs: Duration) -> Duration { rhs * self }
}

#[each($Item in Duration, &'a Duration)]
impl<'a> Sum<$Item> for Duration {
    fn sum<I: Iterator<Item = $Item>>(items: I) -> Duration {
        items.fold(Duration::ZERO, |total, item| total + Duration::new(item.secs, item.nanos))
    }
}

impl Debug for Duration {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let total = self.as_nanos();
        let (mut places, unit): (usize, &str) = match total {
            0..1000 => (0, "ns"),
            1000..1_000_000 => (3, "µs"),
            1_000_000..BILLION => (6, "ms"),
            _ => (9, "s"),
        };
        let mut digits = total;
        let wanted = f.precision().unwrap_or(0);
        if f.precision().is_some() && wanted < places {
            let step = 10u128.pow((places - wanted) as u32);
            if total % step * 2 == step { crate::intrinsics::unsupported("a tie in rounding a duration") }
            (digits, places) = ((total + step / 2) / step, wanted);
        }
        while places > wanted && digits % 10 == 0 { (digits, places) = (digits / 10, places - 1) }
        let one = 10u128.pow(places as u32);
        let mut text = format!("{}{}", if f.sign_plus() { "+" } else { "" }, digits / one);
        if places > 0 || wanted > 0 { text.push('.') }
        if places > 0 { text += &format!("{:0places$}", digits % one) }
        for _ in places..wanted { text.push('0') }
        fmt::write_aligned(f, &[&text, unit], false)
    }
}

/// A time that is not before the epoch: nothing with a body here leads to an earlier one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SystemTime(Duration);

pub const UNIX_EPOCH: SystemTime = SystemTime(Duration::ZERO);

impl SystemTime {
    pub const UNIX_EPOCH: SystemTime = UNIX_EPOCH;
}

impl Debug for SystemTime {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("SystemTime").field("tv_sec", &self.0.secs).field("tv_nsec", &self.0.nanos).finish()
    }
}
