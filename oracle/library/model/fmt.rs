//! Formatting: the traits, and what `format_args!` builds.

mod builders;
mod formatter;
mod impls;

pub use self::builders::{DebugList, DebugMap, DebugSet, DebugStruct, DebugTuple};
pub use self::formatter::Formatter;
pub(crate) use self::formatter::write_aligned;

use self::formatter::Options;

pub type Result = crate::result::Result<(), Error>;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Error;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alignment {
    Left,
    Right,
    Center,
}

pub trait Debug {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Display {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Binary {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Octal {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait LowerHex {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait UpperHex {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait LowerExp {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait UpperExp {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Pointer {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

pub trait Write {
    fn write_str(&mut self, text: &str) -> Result;
    fn write_char(&mut self, c: char) -> Result { self.write_str(c.encode_utf8(&mut [0; 4])) }
    fn write_fmt(&mut self, text: Arguments<'_>) -> Result {
        let mut output = self;
        write(&mut output, text)
    }
}

impl<W: Write + ?Sized> Write for &mut W {
    fn write_str(&mut self, text: &str) -> Result { W::write_str(&mut **self, text) }
    fn write_char(&mut self, c: char) -> Result { W::write_char(&mut **self, c) }
    fn write_fmt(&mut self, text: Arguments<'_>) -> Result { W::write_fmt(&mut **self, text) }
}

enum Value<'a> {
    Debug(&'a dyn Debug),
    Display(&'a dyn Display),
    Binary(&'a dyn Binary),
    Octal(&'a dyn Octal),
    LowerHex(&'a dyn LowerHex),
    UpperHex(&'a dyn UpperHex),
    LowerExp(&'a dyn LowerExp),
    UpperExp(&'a dyn UpperExp),
    Pointer(&'a dyn Pointer),
}

/// One placeholder of a format, with its value.
#[unstable]
#[lang = "format_argument"]
pub struct Argument<'a> {
    value: Value<'a>,
    options: Options,
}

impl<'a> Argument<'a> {
    pub fn debug<T: Debug>(value: &'a T) -> Self {
        Argument { value: Value::Debug(value), options: Options::PLAIN }
    }
    pub fn display<T: Display>(value: &'a T) -> Self {
        Argument { value: Value::Display(value), options: Options::PLAIN }
    }
    pub fn binary<T: Binary>(value: &'a T) -> Self {
        Argument { value: Value::Binary(value), options: Options::PLAIN }
    }
    pub fn octal<T: Octal>(value: &'a T) -> Self {
        Argument { value: Value::Octal(value), options: Options::PLAIN }
    }
    pub fn lower_hex<T: LowerHex>(value: &'a T) -> Self {
        Argument { value: Value::LowerHex(value), options: Options::PLAIN }
    }
    pub fn upper_hex<T: UpperHex>(value: &'a T) -> Self {
        Argument { value: Value::UpperHex(value), options: Options::PLAIN }
    }
    pub fn lower_exp<T: LowerExp>(value: &'a T) -> Self {
        Argument { value: Value::LowerExp(value), options: Options::PLAIN }
    }
    pub fn upper_exp<T: UpperExp>(value: &'a T) -> Self {
        Argument { value: Value::UpperExp(value), options: Options::PLAIN }
    }
    pub fn pointer<T: Pointer>(value: &'a T) -> Self {
        Argument { value: Value::Pointer(value), options: Options::PLAIN }
    }
    pub const fn with_flags(mut self, fill: char, align: u8, flags: u8) -> Self {
        self.options.fill = fill;
        self.options.align = align;
        self.options.flags = flags;
        self
    }
    pub const fn with_width(mut self, width: &usize) -> Self {
        self.options.width = Some(checked_count(*width));
        self
    }
    pub const fn with_precision(mut self, precision: &usize) -> Self {
        self.options.precision = Some(checked_count(*precision));
        self
    }
}

const fn checked_count(count: usize) -> usize {
    if count > 0xffff { panic!("Formatting argument out of range") }
    count
}

#[derive(Clone, Copy)]
pub struct Arguments<'a> {
    // The text before each value. `last` follows them all.
    texts: &'a [&'static str],
    values: &'a [Argument<'a>],
    last: &'static str,
}

impl<'a> Arguments<'a> {
    #[unstable]
    pub const fn literal(last: &'static str) -> Self { Arguments { texts: &[], values: &[], last } }
    /// For a format whose arguments were all literals. It is not `const`, as no other is.
    #[unstable]
    pub fn inlined(text: &'static str) -> Self { Self::literal(text) }
    #[unstable]
    #[lang = "format_arguments_new"]
    pub const fn new(texts: &'a [&'static str], values: &'a [Argument<'a>]) -> Self {
        Arguments { texts, values, last: texts[crate::intrinsics::slice_len(values)] }
    }
    pub const fn as_str(&self) -> Option<&'static str> {
        if let [] = self.values { Some(self.last) } else { None }
    }
}

#[each($Style in Debug, Display)]
impl $Style for Arguments<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result { write(f.output, *self) }
}

pub fn write(output: &mut dyn Write, text: Arguments<'_>) -> Result {
    let count = crate::intrinsics::slice_len(text.values);
    let mut i = 0;
    while i < count {
        if let Err(error) = write_text(output, text.texts[i]) { return Err(error) }
        let argument = &text.values[i];
        let f = &mut Formatter { output: &mut *output, options: argument.options };
        let result = match argument.value {
            Value::Debug(value) => Debug::fmt(value, f),
            Value::Display(value) => Display::fmt(value, f),
            Value::Binary(value) => Binary::fmt(value, f),
            Value::Octal(value) => Octal::fmt(value, f),
            Value::LowerHex(value) => LowerHex::fmt(value, f),
            Value::UpperHex(value) => UpperHex::fmt(value, f),
            Value::LowerExp(value) => LowerExp::fmt(value, f),
            Value::UpperExp(value) => UpperExp::fmt(value, f),
            Value::Pointer(value) => Pointer::fmt(value, f),
        };
        if let Err(error) = result { return Err(error) }
        i += 1;
    }
    if count == 0 { output.write_str(text.last) } else { write_text(output, text.last) }
}

fn write_text(output: &mut dyn Write, text: &str) -> Result {
    let len = crate::intrinsics::slice_len(text as *const str as *const [u8]);
    if len == 0 { Ok(()) } else { output.write_str(text) }
}

pub fn format(text: Arguments<'_>) -> String {
    let mut output = String::new();
    output.vec.forget_capacity();
    if let Err(_) = write(&mut output, text) { crate::rt::formatting_failed() }
    output
}
