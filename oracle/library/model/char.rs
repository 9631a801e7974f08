//! Characters. Beyond ASCII the model knows the classes of a few common scripts and symbols.

use crate::fmt::{self, Write};
use crate::intrinsics::{transmute, unsupported};

pub const MAX: char = '\u{10ffff}';
pub const REPLACEMENT_CHARACTER: char = '\u{fffd}';

pub const fn from_u32(code: u32) -> Option<char> { char::from_u32(code) }
pub const fn from_digit(digit: u32, radix: u32) -> Option<char> { char::from_digit(digit, radix) }

enum Class {
    /// With the distance to its lower case.
    Upper(u32),
    /// With the distance to its upper case.
    Lower(u32),
    Uncased,
    Digit,
    Symbol,
    Unprintable,
}

const fn class_of(c: char) -> Class {
    match c {
        'A'..='Z' | 'À'..='Ö' | 'Ø'..='Þ' | 'Α'..='Ρ' | 'Τ'..='Ω' | 'А'..='Я' => Class::Upper(32),
        'a'..='z' | 'à'..='ö' | 'ø'..='þ' | 'α'..='ρ' | 'σ'..='ω' | 'а'..='я' => Class::Lower(32),
        'Ѐ'..='Џ' => Class::Upper(80),
        'ѐ'..='џ' => Class::Lower(80),
        'ぁ'..='ゖ' | 'ァ'..='ヺ' | '가'..='힣' => Class::Uncased,
        '一'..='鿿' => Class::Uncased,
        '0'..='9' => Class::Digit,
        ' '..='~' | '¡'..='©' | '«' | '°' | '±' | '»' | '¿' | '×' | '÷' | '‐'..='‧' | '€' => Class::Symbol,
        '←'..='⋿' | '─'..='❵' | '、' | '。' | '\u{fffd}' | '🌀'..='🏺' | '🐀'..='🙏' => Class::Symbol,
        '🚀'..='🛅' | '🤐'..='🧿' => Class::Symbol,
        '\0'..='\u{a0}' => Class::Unprintable,
        _ => unsupported("the Unicode properties of this character"),
    }
}

pub(crate) fn is_printable(c: char) -> bool {
    matches!(c, '®'..='˿' | 'Ά' | 'Έ'..='Ί' | 'Ύ'..='Ρ' | 'Σ'..='ҁ')
        || !matches!(class_of(c), Class::Unprintable)
}

impl char {
    pub const MIN: char = '\0';
    pub const MAX: char = '\u{10ffff}';
    pub const REPLACEMENT_CHARACTER: char = '\u{fffd}';

    pub const fn from_u32(code: u32) -> Option<char> {
        if let 0..0xd800 | 0xe000..=0x10ffff = code { Some(transmute(code)) } else { None }
    }
    pub const fn from_digit(digit: u32, radix: u32) -> Option<char> {
        assert!(radix <= 36, "from_digit: radix is too high (maximum 36)");
        if digit >= radix { return None }
        Some((digit as u8 + if digit < 10 { b'0' } else { b'a' - 10 }) as char)
    }
    pub const fn to_digit(self, radix: u32) -> Option<u32> {
        assert!(radix >= 2 && radix <= 36, "the radix must be from 2 to 36");
        let digit = match self {
            '0'..='9' => self as u32 - '0' as u32,
            'a'..='z' => self as u32 - 'a' as u32 + 10,
            'A'..='Z' => self as u32 - 'A' as u32 + 10,
            _ => return None,
        };
        if digit < radix { Some(digit) } else { None }
    }
    pub const fn is_digit(self, radix: u32) -> bool { self.to_digit(radix).is_some() }
    pub const fn len_utf8(self) -> usize {
        match self as u32 { 0..0x80 => 1, 0x80..0x800 => 2, 0x800..0x10000 => 3, _ => 4 }
    }
    pub const fn len_utf16(self) -> usize { if (self as u32) < 0x10000 { 1 } else { 2 } }
    pub const fn encode_utf8(self, buffer: &mut [u8]) -> &mut str {
        let len = self.len_utf8();
        let (mut code, mut i) = (self as u32, len - 1);
        while i > 0 {
            buffer[i] = 0x80 | (code & 0x3f) as u8;
            code >>= 6u8;
            i -= 1;
        }
        buffer[0] = code as u8 | if len == 1 { 0 } else { (0xff00u32 >> len) as u8 };
        unsafe { &mut *(crate::slice::part(buffer, 0, len) as *mut str) }
    }
    pub fn is_alphabetic(self) -> bool {
        matches!(class_of(self), Class::Upper(_) | Class::Lower(_) | Class::Uncased)
    }
    pub fn is_numeric(self) -> bool { matches!(class_of(self), Class::Digit) }
    pub fn is_alphanumeric(self) -> bool { !matches!(class_of(self), Class::Symbol | Class::Unprintable) }
    pub const fn is_uppercase(self) -> bool { matches!(class_of(self), Class::Upper(_)) }
    pub const fn is_lowercase(self) -> bool { matches!(class_of(self), Class::Lower(_)) }
    pub fn is_control(self) -> bool { matches!(self, '\0'..' ' | '\x7f'..='\u{9f}') }
    pub const fn is_whitespace(self) -> bool {
        matches!(self as u32, 9..=13 | 32 | 0x85 | 0xa0 | 0x1680 | 0x2000..=0x200a | 0x2028 | 0x2029
            | 0x202f | 0x205f | 0x3000)
    }
    pub fn to_uppercase(self) -> ToUppercase {
        let distance = if let Class::Lower(distance) = class_of(self) { distance } else { 0 };
        ToUppercase(char::from_u32(self as u32 - distance))
    }
    pub fn to_lowercase(self) -> ToLowercase {
        let distance = if let Class::Upper(distance) = class_of(self) { distance } else { 0 };
        ToLowercase(char::from_u32(self as u32 + distance))
    }
}

#[each($T in char, u8)]
impl $T {
    pub const fn is_ascii(&self) -> bool { (*self as u32) < 128 }
    pub const fn is_ascii_uppercase(&self) -> bool { matches!(*self as char, 'A'..='Z') }
    pub const fn is_ascii_lowercase(&self) -> bool { matches!(*self as char, 'a'..='z') }
    pub const fn is_ascii_alphabetic(&self) -> bool { matches!(*self as char, 'A'..='Z' | 'a'..='z') }
    pub const fn is_ascii_digit(&self) -> bool { matches!(*self as char, '0'..='9') }
    pub const fn is_ascii_hexdigit(&self) -> bool { (*self as char).is_digit(16) }
    pub const fn is_ascii_alphanumeric(&self) -> bool { (*self as char).is_digit(36) }
    pub const fn is_ascii_graphic(&self) -> bool { matches!(*self as char, '!'..='~') }
    pub const fn is_ascii_control(&self) -> bool { matches!(*self as char, '\0'..' ' | '\x7f') }
    pub const fn is_ascii_punctuation(&self) -> bool {
        self.is_ascii_graphic() && !self.is_ascii_alphanumeric()
    }
    pub const fn is_ascii_whitespace(&self) -> bool { matches!(*self as u32, 9 | 10 | 12 | 13 | 32) }
    pub const fn to_ascii_uppercase(&self) -> $T {
        if self.is_ascii_lowercase() { (*self as u8 - 32) as $T } else { *self }
    }
    pub const fn to_ascii_lowercase(&self) -> $T {
        if self.is_ascii_uppercase() { (*self as u8 + 32) as $T } else { *self }
    }
    pub const fn make_ascii_uppercase(&mut self) { *self = self.to_ascii_uppercase() }
    pub const fn make_ascii_lowercase(&mut self) { *self = self.to_ascii_lowercase() }
    pub const fn eq_ignore_ascii_case(&self, other: &$T) -> bool {
        self.to_ascii_lowercase() == other.to_ascii_lowercase()
    }
}

#[derive(Clone)]
pub struct ToUppercase(Option<char>);

#[derive(Clone)]
pub struct ToLowercase(Option<char>);

#[each($Case in ToUppercase, ToLowercase)]
impl Iterator for $Case {
    type Item = char;
    fn next(&mut self) -> Option<char> { self.0.take() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.iter().size_hint() }
}

#[each($Case in ToUppercase, ToLowercase)]
impl DoubleEndedIterator for $Case {
    fn next_back(&mut self) -> Option<char> { self.0.take() }
}

#[each($Case in ToUppercase, ToLowercase)]
impl fmt::Display for $Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 { Some(c) => f.write_char(c), None => Ok(()) }
    }
}
