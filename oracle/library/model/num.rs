//! Numbers: their errors, and reading them from text.

mod convert;
mod float;
mod integer;
mod overflow;
mod wrappers;

pub use self::wrappers::*;

use crate::fmt::{self, Display, Formatter};
use crate::intrinsics;
use crate::str::FromStr;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseIntError {
    kind: IntErrorKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum IntErrorKind {
    Empty,
    InvalidDigit,
    PosOverflow,
    NegOverflow,
    Zero,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseFloatError {
    kind: FloatErrorKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum FloatErrorKind {
    Empty,
    Invalid,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TryFromIntError(());

impl ParseIntError {
    pub const fn kind(&self) -> &IntErrorKind { &self.kind }
}

impl Display for ParseIntError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            IntErrorKind::Empty => "cannot parse integer from empty string",
            IntErrorKind::InvalidDigit => "invalid digit found in string",
            IntErrorKind::PosOverflow => "number too large to fit in target type",
            IntErrorKind::NegOverflow => "number too small to fit in target type",
            IntErrorKind::Zero => "number would be zero for non-zero type",
        })
    }
}

impl Display for ParseFloatError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            FloatErrorKind::Empty => "cannot parse float from empty string",
            FloatErrorKind::Invalid => "invalid float literal",
        })
    }
}

impl Display for TryFromIntError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("out of range integral type conversion attempted")
    }
}

#[each($Error in ParseIntError, ParseFloatError, TryFromIntError)]
impl crate::error::Error for $Error {}

/// The bits of a number that may reach `lowest` below zero and `highest` above.
const fn read_integer(text: &str, radix: u32, lowest: u128, highest: u128) -> Result<u128, ParseIntError> {
    let (is_negative, mut digits) = match text.as_bytes() {
        [] => return Err(ParseIntError { kind: IntErrorKind::Empty }),
        [b'+', rest @ ..] if !rest.is_empty() => (false, rest),
        [b'-', rest @ ..] if !rest.is_empty() && lowest != 0 => (true, rest),
        all => (false, all),
    };
    let (limit, kind) = match is_negative {
        true => (lowest, IntErrorKind::NegOverflow),
        false => (highest, IntErrorKind::PosOverflow),
    };
    let mut value = 0u128;
    while let [first, rest @ ..] = digits {
        let Some(digit) = (*first as char).to_digit(radix) else {
            return Err(ParseIntError { kind: IntErrorKind::InvalidDigit });
        };
        if value > (limit - digit as u128) / radix as u128 { return Err(ParseIntError { kind }) }
        value = value * radix as u128 + digit as u128;
        digits = rest;
    }
    Ok(if is_negative { intrinsics::wrapping_sub(0, value) } else { value })
}

#[each($T in integers)]
impl FromStr for $T {
    type Err = ParseIntError;
    fn from_str(text: &str) -> Result<$T, ParseIntError> { $T::from_str_radix(text, 10) }
}

#[each($T in floats)]
impl FromStr for $T {
    type Err = ParseFloatError;
    fn from_str(text: &str) -> Result<$T, ParseFloatError> {
        if text.is_empty() { return Err(ParseFloatError { kind: FloatErrorKind::Empty }) }
        match intrinsics::parse_float::<$T>(text) {
            (value, true) => Ok(value),
            _ => Err(ParseFloatError { kind: FloatErrorKind::Invalid }),
        }
    }
}
