//! The formatter: its options, and padding.

use super::{Alignment, Arguments, Result, Write};

// The values that `format_args!` passes.
const LEFT: u8 = 1;
const CENTRE: u8 = 2;
const RIGHT: u8 = 3;

#[derive(Clone, Copy)]
pub(crate) struct Options {
    pub(crate) fill: char,
    pub(crate) align: u8,
    // From the lowest bit: `+`, `-`, `#`, `0`, `x?`, `X?`.
    pub(crate) flags: u8,
    pub(crate) width: Option<usize>,
    pub(crate) precision: Option<usize>,
}

impl Options {
    pub(crate) const PLAIN: Options =
        Options { fill: ' ', align: 0, flags: 0, width: None, precision: None };
}

pub struct Formatter<'a> {
    pub(crate) output: &'a mut (dyn Write + 'a),
    pub(crate) options: Options,
}

impl<'a> Formatter<'a> {
    pub fn write_str(&mut self, text: &str) -> Result { self.output.write_str(text) }
    pub fn write_fmt(&mut self, text: Arguments<'_>) -> Result { super::write(self.output, text) }
    pub fn fill(&self) -> char { self.options.fill }
    pub fn width(&self) -> Option<usize> { self.options.width }
    pub fn precision(&self) -> Option<usize> { self.options.precision }
    pub fn sign_plus(&self) -> bool { self.options.flags & 1 != 0 }
    pub fn sign_minus(&self) -> bool { self.options.flags & 2 != 0 }
    pub fn alternate(&self) -> bool { self.options.flags & 4 != 0 }
    pub fn sign_aware_zero_pad(&self) -> bool { self.options.flags & 8 != 0 }
    pub fn align(&self) -> Option<Alignment> {
        match self.options.align {
            LEFT => Some(Alignment::Left),
            CENTRE => Some(Alignment::Center),
            RIGHT => Some(Alignment::Right),
            _ => None,
        }
    }
    pub fn pad(&mut self, mut text: &str) -> Result {
        if let Some(most) = self.options.precision {
            if let Some((end, _)) = text.char_indices().nth(most) { text = &text[..end] }
        }
        if let None = self.options.width { return self.output.write_str(text) }
        write_aligned(self, &[text], false)
    }
    pub fn pad_integral(&mut self, is_nonnegative: bool, prefix: &str, digits: &str) -> Result {
        if let (0, None) = (self.options.flags, self.options.width) {
            if !is_nonnegative { self.output.write_str("-")? }
            return self.output.write_str(digits);
        }
        let sign = if !is_nonnegative { "-" } else if self.sign_plus() { "+" } else { "" };
        let prefix = if self.alternate() { prefix } else { "" };
        write_number(self, sign, prefix, digits)
    }
}

impl Write for Formatter<'_> {
    fn write_str(&mut self, text: &str) -> Result { self.output.write_str(text) }
    fn write_char(&mut self, c: char) -> Result { self.output.write_char(c) }
    fn write_fmt(&mut self, text: Arguments<'_>) -> Result { super::write(self.output, text) }
}

fn room_left(f: &Formatter<'_>, parts: &[&str]) -> usize {
    let Some(width) = f.options.width else { return 0 };
    let (mut used, mut i) = (0, 0);
    while i < parts.len() {
        used += crate::str::count_chars(parts[i]);
        i += 1;
    }
    if used < width { width - used } else { 0 }
}

fn write_fill(f: &mut Formatter<'_>, fill: char, mut count: usize) -> Result {
    while count > 0 {
        f.output.write_char(fill)?;
        count -= 1;
    }
    Ok(())
}

fn write_parts(f: &mut Formatter<'_>, mut parts: &[&str]) -> Result {
    while let [first, rest @ ..] = parts {
        super::write_text(f.output, first)?;
        parts = rest;
    }
    Ok(())
}

pub(crate) fn write_aligned(f: &mut Formatter<'_>, parts: &[&str], is_number: bool) -> Result {
    let room = room_left(f, parts);
    let before = match f.options.align {
        LEFT => 0,
        CENTRE => room / 2,
        RIGHT => room,
        _ => if is_number { room } else { 0 },
    };
    let fill = f.options.fill;
    write_fill(f, fill, before)?;
    write_parts(f, parts)?;
    write_fill(f, fill, room - before)
}

pub(crate) fn write_number(f: &mut Formatter<'_>, sign: &str, prefix: &str, digits: &str) -> Result {
    if !f.sign_aware_zero_pad() { return write_aligned(f, &[sign, prefix, digits], true) }
    let zeros = room_left(f, &[sign, prefix, digits]);
    write_parts(f, &[sign, prefix])?;
    write_fill(f, '0', zeros)?;
    f.output.write_str(digits)
}
