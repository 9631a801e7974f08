//! Writing to the standard streams and to memory. Nothing here fails, and nothing reads.

use crate::fmt::{self, Arguments};
use crate::intrinsics::{self, unsupported};
use crate::marker::PhantomData;

pub trait Write {
    fn write(&mut self, bytes: &[u8]) -> Result<usize>;
    fn flush(&mut self) -> Result<()>;
    fn write_all(&mut self, mut bytes: &[u8]) -> Result<()> {
        while !bytes.is_empty() {
            match self.write(bytes) {
                Ok(0) | Err(_) => unsupported("a writer that fails"),
                Ok(count) => bytes = &bytes[count..],
            }
        }
        Ok(())
    }
    fn write_fmt(&mut self, text: Arguments<'_>) -> Result<()> {
        if fmt::write(&mut TextWriter(self), text).is_err() { crate::rt::formatting_failed() }
        Ok(())
    }
    fn by_ref(&mut self) -> &mut Self where Self: Sized { self }
}

struct TextWriter<'a, W: ?Sized>(&'a mut W);

impl<W: Write + ?Sized> fmt::Write for TextWriter<'_, W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.0.write_all(text.as_bytes()).is_err() { unsupported("a writer that fails") }
        Ok(())
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cursor<T> {
    inner: T,
    pos: u64,
}

impl<T> Cursor<T> {
    pub const fn new(inner: T) -> Cursor<T> { Cursor { inner, pos: 0 } }
    pub fn into_inner(self) -> T { self.inner }
    pub const fn get_ref(&self) -> &T { &self.inner }
    pub const fn get_mut(&mut self) -> &mut T { &mut self.inner }
    pub const fn position(&self) -> u64 { self.pos }
    pub const fn set_position(&mut self, pos: u64) { self.pos = pos }
}

pub struct Stdout(());
pub struct Stderr(());
pub struct StdoutLock<'a>(Guard<'a>);
pub struct StderrLock<'a>(Guard<'a>);

/// The lock is reentrant, so with one thread there is nothing to release.
struct Guard<'a>(PhantomData<&'a ()>);

pub fn stdout() -> Stdout { Stdout(()) }
pub fn stderr() -> Stderr { Stderr(()) }

#[each($Stream $Lock in Stdout StdoutLock, Stderr StderrLock)]
impl $Stream {
    pub fn lock(&self) -> $Lock<'static> { $Lock(Guard(PhantomData)) }
}

impl Drop for Guard<'_> {
    fn drop(&mut self) {}
}

#[each($Stream in Stdout, &Stdout, StdoutLock<'_>)]
impl Write for $Stream {
    fn write(&mut self, bytes: &[u8]) -> Result<usize> {
        if bytes.len() >= 1024 { unsupported("a write that may not fit the buffer of standard output") }
        self.write_all(bytes).map(|()| bytes.len())
    }
    fn write_all(&mut self, bytes: &[u8]) -> Result<()> {
        let Ok(text) = crate::str::from_utf8(bytes) else { unsupported("output that is not UTF-8") };
        Ok(intrinsics::print_stdout(text))
    }
    fn flush(&mut self) -> Result<()> { Ok(intrinsics::flush_stdout()) }
}

#[each($Stream in Stderr, &Stderr, StderrLock<'_>)]
impl Write for $Stream {
    fn write(&mut self, bytes: &[u8]) -> Result<usize> { Ok(bytes.len()) }
    fn flush(&mut self) -> Result<()> { Ok(()) }
}

impl Write for Vec<u8> {
    fn write(&mut self, bytes: &[u8]) -> Result<usize> {
        self.extend_from_slice(bytes);
        Ok(bytes.len())
    }
    fn flush(&mut self) -> Result<()> { Ok(()) }
}

#[each($P in &mut W, Box<W>)]
impl<W: Write + ?Sized> Write for $P {
    fn write(&mut self, bytes: &[u8]) -> Result<usize> { W::write(self, bytes) }
    fn flush(&mut self) -> Result<()> { W::flush(self) }
    fn write_all(&mut self, bytes: &[u8]) -> Result<()> { W::write_all(self, bytes) }
    fn write_fmt(&mut self, text: Arguments<'_>) -> Result<()> { W::write_fmt(self, text) }
}
