//! Conversions between numbers.

use super::TryFromIntError;

#[each($From $To in lossless)]
impl From<$From> for $To {
    fn from(value: $From) -> $To { value as $To }
}

#[each($To in integers, floats)]
impl From<bool> for $To {
    fn from(value: bool) -> $To { value as u8 as $To }
}

#[each($From $To in lossy)]
impl TryFrom<$From> for $To {
    type Error = TryFromIntError;
    fn try_from(value: $From) -> Result<$To, TryFromIntError> {
        let cast = value as $To;
        if cast as $From == value && (cast > 0) == (value > 0) { Ok(cast) } else { Err(TryFromIntError(())) }
    }
}
