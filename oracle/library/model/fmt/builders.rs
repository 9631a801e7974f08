//! The `Debug` layouts of structs, tuples and collections, on one line or indented.

use super::{Debug, Formatter, Result, Write};

/// Indents each line that passes through it.
struct Indented<'a> {
    output: &'a mut (dyn Write + 'a),
    starts_line: bool,
}

impl Write for Indented<'_> {
    fn write_str(&mut self, mut text: &str) -> Result {
        while !text.is_empty() {
            if self.starts_line { self.output.write_str("    ")? }
            let bytes = text.as_bytes();
            let (len, mut end) = (bytes.len(), 1);
            while end < len && bytes[end - 1] != b'\n' { end += 1 }
            self.starts_line = bytes[end - 1] == b'\n';
            self.output.write_str(crate::str::part(text, 0, end))?;
            text = crate::str::part(text, end, len);
        }
        Ok(())
    }
}

enum Key<'a> {
    Absent,
    Name(&'a str),
    Value(&'a dyn Debug),
}

/// Entries between brackets.
struct Entries<'a, 'b: 'a> {
    f: &'a mut Formatter<'b>,
    result: Result,
    count: usize,
}

impl<'a, 'b: 'a> Entries<'a, 'b> {
    fn new(f: &'a mut Formatter<'b>, head: &str) -> Self {
        let result = f.output.write_str(head);
        Entries { f, result, count: 0 }
    }
    /// The first entry follows `open`, or `open_pretty` in the indented layout.
    fn add(&mut self, open: &str, open_pretty: &str, key: Key<'_>, value: &dyn Debug) {
        if let Ok(()) = self.result {
            self.result = if self.f.options.flags & 4 != 0 {
                self.add_pretty(open_pretty, key, value)
            } else {
                match self.f.output.write_str(if self.count == 0 { open } else { ", " }) {
                    Ok(()) => write_entry(self.f, key, value),
                    failure => failure,
                }
            };
        }
        self.count += 1;
    }
    fn add_pretty(&mut self, open: &str, key: Key<'_>, value: &dyn Debug) -> Result {
        if self.count == 0 { self.f.output.write_str(open)? }
        let options = self.f.options;
        let mut output = Indented { output: &mut *self.f.output, starts_line: true };
        write_entry(&mut Formatter { output: &mut output, options }, key, value)?;
        output.write_str(",\n")
    }
    fn close(&mut self, text: &str) -> Result {
        if let Ok(()) = self.result { self.result = self.f.output.write_str(text) }
        self.result
    }
    fn close_partial(&mut self, empty: &str, plain: &str, pretty: &str) -> Result {
        self.close(if self.count == 0 { empty } else if self.f.alternate() { pretty } else { plain })
    }
}

fn write_entry(f: &mut Formatter<'_>, key: Key<'_>, value: &dyn Debug) -> Result {
    let written = match key {
        Key::Absent => return Debug::fmt(value, f),
        Key::Name(name) => f.output.write_str(name),
        Key::Value(key) => Debug::fmt(key, f),
    };
    if let Ok(()) = written {
        if let Ok(()) = f.output.write_str(": ") { return Debug::fmt(value, f) }
    }
    Err(super::Error)
}

#[must_use]
pub struct DebugStruct<'a, 'b: 'a>(Entries<'a, 'b>);

#[must_use]
pub struct DebugTuple<'a, 'b: 'a> {
    entries: Entries<'a, 'b>,
    is_nameless: bool,
}

#[must_use]
pub struct DebugList<'a, 'b: 'a>(Entries<'a, 'b>);

#[must_use]
pub struct DebugSet<'a, 'b: 'a>(Entries<'a, 'b>);

#[must_use]
pub struct DebugMap<'a, 'b: 'a>(Entries<'a, 'b>);

impl<'a> Formatter<'a> {
    pub fn debug_struct<'b>(&'b mut self, name: &str) -> DebugStruct<'b, 'a> {
        DebugStruct(Entries::new(self, name))
    }
    pub fn debug_tuple<'b>(&'b mut self, name: &str) -> DebugTuple<'b, 'a> {
        DebugTuple { entries: Entries::new(self, name), is_nameless: name.is_empty() }
    }
    pub fn debug_list<'b>(&'b mut self) -> DebugList<'b, 'a> { DebugList(Entries::new(self, "[")) }
    pub fn debug_set<'b>(&'b mut self) -> DebugSet<'b, 'a> { DebugSet(Entries::new(self, "{")) }
    pub fn debug_map<'b>(&'b mut self) -> DebugMap<'b, 'a> { DebugMap(Entries::new(self, "{")) }
    #[unstable]
    pub fn debug_struct_fields(&mut self, name: &str, names: &[&str], values: &[&dyn Debug]) -> Result {
        let mut fields = DebugStruct(Entries::new(self, name));
        let count = crate::intrinsics::slice_len(values);
        while fields.0.count < count {
            let i = fields.0.count;
            fields.field(names[i], values[i]);
        }
        fields.finish()
    }
    #[unstable]
    pub fn debug_tuple_fields(&mut self, name: &str, mut values: &[&dyn Debug]) -> Result {
        let mut fields = self.debug_tuple(name);
        while let [first, rest @ ..] = values {
            fields.field(*first);
            values = rest;
        }
        fields.finish()
    }
}

impl<'a, 'b: 'a> DebugStruct<'a, 'b> {
    pub fn field(&mut self, name: &str, value: &dyn Debug) -> &mut Self {
        self.0.add(" { ", " {\n", Key::Name(name), value);
        self
    }
    pub fn finish(&mut self) -> Result { self.0.close_partial("", " }", "}") }
    pub fn finish_non_exhaustive(&mut self) -> Result {
        self.0.close_partial(" { .. }", ", .. }", "    ..\n}")
    }
}

impl<'a, 'b: 'a> DebugTuple<'a, 'b> {
    pub fn field(&mut self, value: &dyn Debug) -> &mut Self {
        self.entries.add("(", "(\n", Key::Absent, value);
        self
    }
    pub fn finish(&mut self) -> Result {
        let plain = if self.is_nameless && self.entries.count == 1 { ",)" } else { ")" };
        self.entries.close_partial("", plain, ")")
    }
    pub fn finish_non_exhaustive(&mut self) -> Result {
        self.entries.close_partial("(..)", ", ..)", "    ..\n)")
    }
}

#[each($Builder $close in DebugList "]", DebugSet "}")]
impl<'a, 'b: 'a> $Builder<'a, 'b> {
    pub fn entry(&mut self, value: &dyn Debug) -> &mut Self {
        self.0.add("", "\n", Key::Absent, value);
        self
    }
    pub fn entries<D: Debug, I: IntoIterator<Item = D>>(&mut self, values: I) -> &mut Self {
        for value in values { self.entry(&value); }
        self
    }
    pub fn finish(&mut self) -> Result { self.0.close($close) }
    pub fn finish_non_exhaustive(&mut self) -> Result {
        self.0.close_partial("..", ", ..", "    ..\n")?;
        self.finish()
    }
}

impl<'a, 'b: 'a> DebugMap<'a, 'b> {
    pub fn entry(&mut self, key: &dyn Debug, value: &dyn Debug) -> &mut Self {
        self.0.add("", "\n", Key::Value(key), value);
        self
    }
    pub fn entries<K, V, I>(&mut self, pairs: I) -> &mut Self
    where K: Debug, V: Debug, I: IntoIterator<Item = (K, V)> {
        for (key, value) in pairs { self.entry(&key, &value); }
        self
    }
    pub fn finish(&mut self) -> Result { self.0.close("}") }
}
