//! How the primitive types are formatted.

use super::formatter::write_number;
use super::*;
use crate::intrinsics::{float_text, integer_text, unsupported};

#[each($Style in styles)]
#[each($P in &T, &mut T)]
impl<T: ?Sized + $Style> $Style for $P {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { <T as $Style>::fmt(&**self, f) }
}

#[each($P in &T, &mut T, *const T, *mut T, Box<T>, crate::rc::Rc<T>, crate::sync::Arc<T>)]
impl<T: ?Sized> Pointer for $P {
    fn fmt(&self, _: &mut Formatter<'_>) -> Result { unsupported("the address of a value") }
}

#[each($P in *const T, *mut T)]
impl<T: ?Sized> Debug for $P {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let is_plain = f.options.flags == 0 && f.options.width.is_none();
        if !self.is_null() || !is_plain { unsupported("the address of a value") }
        f.write_str("0x0")
    }
}

#[each($T in integers)]
impl Display for $T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad_integral(*self >= 0, "", integer_text(*self, 10, false))
    }
}

#[each($T in integers)]
impl Debug for $T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match f.options.flags >> 4u8 {
            0 => f.pad_integral(*self >= 0, "", integer_text(*self, 10, false)),
            case => f.pad_integral(true, "0x", integer_text(*self, 16, case == 2)),
        }
    }
}

#[each($Style $radix $prefix in Binary 2 "0b", Octal 8 "0o", LowerHex 16 "0x")]
#[each($T in integers)]
impl $Style for $T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad_integral(true, $prefix, integer_text(*self, $radix, false))
    }
}

#[each($T in integers)]
impl UpperHex for $T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad_integral(true, "0x", integer_text(*self, 16, true))
    }
}

#[each($Style in LowerExp, UpperExp)]
#[each($T in integers)]
impl $Style for $T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        // Below this size a float holds every digit.
        if (*self as f64).abs() > 1e15 { unsupported("a large integer in exponent form") }
        $Style::fmt(&(*self as f64), f)
    }
}

#[each($Style $style in Display ' ', Debug '?', LowerExp 'e', UpperExp 'E')]
#[each($T in floats)]
impl $Style for $T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let is_negative = crate::intrinsics::float_binary("copysign", 1.0, *self) < 0.0;
        let sign = match (*self == *self, is_negative) {
            (true, true) => "-",
            (true, false) if f.sign_plus() => "+",
            _ => "",
        };
        let precision = match f.options.precision { Some(digits) => digits as isize, None => -1 };
        write_number(f, sign, "", float_text(*self, $style, precision))
    }
}

#[each($Style in Debug, Display)]
impl $Style for bool {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.pad(if *self { "true" } else { "false" }) }
}

#[each($Style in Debug, Display)]
impl $Style for ! {
    fn fmt(&self, _: &mut Formatter<'_>) -> Result { *self }
}

impl Display for str {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.pad(self) }
}

impl Display for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { f.pad(self.encode_utf8(&mut [0; 4])) }
}

impl Debug for str {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.output.write_str("\"")?;
        if needs_no_escape(self.as_bytes()) {
            f.output.write_str(self)?
        } else {
            for c in self.chars() { write_escaped(f, c, '"')? }
        }
        f.output.write_str("\"")
    }
}

impl Debug for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.output.write_str("'")?;
        write_escaped(f, *self, '\'')?;
        f.output.write_str("'")
    }
}

fn needs_no_escape(bytes: &[u8]) -> bool {
    let mut i = crate::intrinsics::slice_len(bytes);
    while i > 0 {
        i -= 1;
        let byte = bytes[i];
        if byte < b' ' || byte > b'~' || byte == b'"' || byte == b'\\' { return false }
    }
    true
}

fn write_escaped(f: &mut Formatter<'_>, c: char, quote: char) -> Result {
    match c {
        '\0' => f.write_str("\\0"),
        '\t' => f.write_str("\\t"),
        '\n' => f.write_str("\\n"),
        '\r' => f.write_str("\\r"),
        _ if c == quote || c == '\\' => write!(f, "\\{c}"),
        _ if crate::char::is_printable(c) => f.output.write_char(c),
        _ => write!(f, "\\u{{{:x}}}", c as u32),
    }
}

impl<T: Debug> Debug for [T] {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let mut list = f.debug_list();
        let mut rest = self;
        while let [first, others @ ..] = rest {
            list.entry(first);
            rest = others;
        }
        list.finish()
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad("an error occurred when formatting an argument")
    }
}
