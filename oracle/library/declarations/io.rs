// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<R: crate::io::Read> crate::io::BufReader<R> {
    pub fn new(_: R) -> crate::io::BufReader<R>;
    pub fn with_capacity(_: usize, _: R) -> crate::io::BufReader<R>;
}
impl<R: crate::io::Read + ?Sized> crate::io::BufReader<R> {
    #[unstable] pub fn peek(self);
}
impl<R: ?Sized> crate::io::BufReader<R> {
    pub fn get_ref(&self) -> &R;
    pub fn get_mut(&mut self) -> &mut R;
    pub fn buffer(&self) -> &[u8];
    pub fn capacity(&self) -> usize;
    pub fn into_inner(self) -> R where R: Sized;
}
impl<R: ?Sized + crate::io::Seek> crate::io::BufReader<R> {
    pub fn seek_relative(&mut self, _: i64) -> crate::io::Result<()>;
}
impl<W: crate::io::Write> crate::io::BufWriter<W> {
    pub fn new(_: W) -> crate::io::BufWriter<W>;
    pub fn with_capacity(_: usize, _: W) -> crate::io::BufWriter<W>;
    pub fn into_inner(self) -> crate::result::Result<W, crate::io::IntoInnerError<crate::io::BufWriter<W>>>;
    pub fn into_parts(self) -> (W, crate::result::Result<Vec<u8>, crate::io::WriterPanicked>);
}
impl<W: ?Sized + crate::io::Write> crate::io::BufWriter<W> {
    pub fn get_ref(&self) -> &W;
    pub fn get_mut(&mut self) -> &mut W;
    pub fn buffer(&self) -> &[u8];
    pub fn capacity(&self) -> usize;
}
impl<T, U> crate::io::Chain<T, U> {
    pub fn into_inner(self) -> (T, U);
    pub fn get_ref(&self) -> (&T, &U);
    pub fn get_mut(&mut self) -> (&mut T, &mut U);
}
impl<T> crate::io::Cursor<T> {
    pub const fn new(_: T) -> crate::io::Cursor<T>;
    pub fn into_inner(self) -> T;
    pub const fn get_ref(&self) -> &T;
    pub const fn get_mut(&mut self) -> &mut T;
    pub const fn position(&self) -> u64;
    pub const fn set_position(&mut self, _: u64);
}
impl<T> crate::io::Cursor<T> where T: AsRef<[u8]> {
    #[unstable] pub fn split(self);
}
impl<T> crate::io::Cursor<T> where T: AsMut<[u8]> {
    #[unstable] pub fn split_mut(self);
}
impl crate::io::Error {
    pub fn new<E>(_: crate::io::ErrorKind, _: E) -> crate::io::Error where E: Into<Box<dyn crate::error::Error + Send + Sync>>;
    pub fn other<E>(_: E) -> crate::io::Error where E: Into<Box<dyn crate::error::Error + Send + Sync>>;
    pub fn last_os_error() -> crate::io::Error;
    pub fn from_raw_os_error(_: crate::io::RawOsError) -> crate::io::Error;
    pub fn raw_os_error(&self) -> Option<crate::io::RawOsError>;
    pub fn get_ref(&self) -> Option<&(dyn crate::error::Error + Send + Sync + 'static)>;
    pub fn get_mut(&mut self) -> Option<&mut(dyn crate::error::Error + Send + Sync + 'static)>;
    pub fn into_inner(self) -> Option<Box<dyn crate::error::Error + Send + Sync>>;
    pub fn downcast<E>(self) -> crate::result::Result<E, Self> where E: crate::error::Error + Send + Sync + 'static;
    pub fn kind(&self) -> crate::io::ErrorKind;
}
impl<W> crate::io::IntoInnerError<W> {
    pub fn error(&self) -> &crate::io::Error;
    pub fn into_inner(self) -> W;
    pub fn into_error(self) -> crate::io::Error;
    pub fn into_parts(self) -> (crate::io::Error, W);
}
impl<'a> crate::io::IoSlice<'a> {
    pub fn new(_: &'a [u8]) -> crate::io::IoSlice<'a>;
    pub fn advance(&mut self, _: usize);
    pub fn advance_slices(_: &mut &mut [crate::io::IoSlice<'a>], _: usize);
    #[unstable] pub fn as_slice(self);
}
impl<'a> crate::io::IoSliceMut<'a> {
    pub fn new(_: &'a mut [u8]) -> crate::io::IoSliceMut<'a>;
    pub fn advance(&mut self, _: usize);
    pub fn advance_slices(_: &mut &mut [crate::io::IoSliceMut<'a>], _: usize);
    #[unstable] pub fn into_slice(self);
}
impl<W: crate::io::Write> crate::io::LineWriter<W> {
    pub fn new(_: W) -> crate::io::LineWriter<W>;
    pub fn with_capacity(_: usize, _: W) -> crate::io::LineWriter<W>;
    pub fn get_mut(&mut self) -> &mut W;
    pub fn into_inner(self) -> crate::result::Result<W, crate::io::IntoInnerError<crate::io::LineWriter<W>>>;
}
impl<W: ?Sized + crate::io::Write> crate::io::LineWriter<W> {
    pub fn get_ref(&self) -> &W;
}
impl crate::io::PipeReader {
    pub fn try_clone(&self) -> crate::io::Result<Self>;
}
impl crate::io::PipeWriter {
    pub fn try_clone(&self) -> crate::io::Result<Self>;
}
impl crate::io::Stderr {
    pub fn lock(&self) -> crate::io::StderrLock<'static>;
}
impl crate::io::Stdin {
    pub fn lock(&self) -> crate::io::StdinLock<'static>;
    pub fn read_line(&self, _: &mut String) -> crate::io::Result<usize>;
    pub fn lines(self) -> crate::io::Lines<crate::io::StdinLock<'static>>;
}
impl crate::io::Stdout {
    pub fn lock(&self) -> crate::io::StdoutLock<'static>;
}
impl<T> crate::io::Take<T> {
    pub fn limit(&self) -> u64;
    #[unstable] pub fn position(self);
    pub fn set_limit(&mut self, _: u64);
    pub fn into_inner(self) -> T;
    pub fn get_ref(&self) -> &T;
    pub fn get_mut(&mut self) -> &mut T;
}
impl crate::io::WriterPanicked {
    pub fn into_inner(self) -> Vec<u8>;
}
impl<R> crate::panic::RefUnwindSafe for crate::io::BufReader<R> where R: crate::panic::RefUnwindSafe + ?Sized {}
impl<R> Send for crate::io::BufReader<R> where R: Send + ?Sized {}
impl<R> Sync for crate::io::BufReader<R> where R: Sync + ?Sized {}
impl<R> Unpin for crate::io::BufReader<R> where R: Unpin + ?Sized {}
impl<R> crate::panic::UnwindSafe for crate::io::BufReader<R> where R: crate::panic::UnwindSafe + ?Sized {}
impl<W> crate::panic::RefUnwindSafe for crate::io::BufWriter<W> where W: crate::panic::RefUnwindSafe + ?Sized {}
impl<W> Send for crate::io::BufWriter<W> where W: Send + ?Sized {}
impl<W> Sync for crate::io::BufWriter<W> where W: Sync + ?Sized {}
impl<W> Unpin for crate::io::BufWriter<W> where W: Unpin + ?Sized {}
impl<W> crate::panic::UnwindSafe for crate::io::BufWriter<W> where W: crate::panic::UnwindSafe + ?Sized {}
impl<R> crate::panic::RefUnwindSafe for crate::io::Bytes<R> where R: crate::panic::RefUnwindSafe {}
impl<R> Send for crate::io::Bytes<R> where R: Send {}
impl<R> Sync for crate::io::Bytes<R> where R: Sync {}
impl<R> Unpin for crate::io::Bytes<R> where R: Unpin {}
impl<R> crate::panic::UnwindSafe for crate::io::Bytes<R> where R: crate::panic::UnwindSafe {}
impl<T, U> crate::panic::RefUnwindSafe for crate::io::Chain<T, U> where T: crate::panic::RefUnwindSafe, U: crate::panic::RefUnwindSafe {}
impl<T, U> Send for crate::io::Chain<T, U> where T: Send, U: Send {}
impl<T, U> Sync for crate::io::Chain<T, U> where T: Sync, U: Sync {}
impl<T, U> Unpin for crate::io::Chain<T, U> where T: Unpin, U: Unpin {}
impl<T, U> crate::panic::UnwindSafe for crate::io::Chain<T, U> where T: crate::panic::UnwindSafe, U: crate::panic::UnwindSafe {}
impl<T> crate::panic::RefUnwindSafe for crate::io::Cursor<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for crate::io::Cursor<T> where T: Send {}
impl<T> Sync for crate::io::Cursor<T> where T: Sync {}
impl<T> Unpin for crate::io::Cursor<T> where T: Unpin {}
impl<T> crate::panic::UnwindSafe for crate::io::Cursor<T> where T: crate::panic::UnwindSafe {}
impl crate::panic::RefUnwindSafe for crate::io::Empty {}
impl Send for crate::io::Empty {}
impl Sync for crate::io::Empty {}
impl Unpin for crate::io::Empty {}
impl crate::panic::UnwindSafe for crate::io::Empty {}
impl !crate::panic::RefUnwindSafe for crate::io::Error {}
impl Send for crate::io::Error {}
impl Sync for crate::io::Error {}
impl Unpin for crate::io::Error {}
impl !crate::panic::UnwindSafe for crate::io::Error {}
impl crate::panic::RefUnwindSafe for crate::io::ErrorKind {}
impl Send for crate::io::ErrorKind {}
impl Sync for crate::io::ErrorKind {}
impl Unpin for crate::io::ErrorKind {}
impl crate::panic::UnwindSafe for crate::io::ErrorKind {}
impl<W> !crate::panic::RefUnwindSafe for crate::io::IntoInnerError<W> {}
impl<W> Send for crate::io::IntoInnerError<W> where W: Send {}
impl<W> Sync for crate::io::IntoInnerError<W> where W: Sync {}
impl<W> Unpin for crate::io::IntoInnerError<W> where W: Unpin {}
impl<W> !crate::panic::UnwindSafe for crate::io::IntoInnerError<W> {}
impl<'a> crate::panic::RefUnwindSafe for crate::io::IoSlice<'a> {}
impl<'a> Unpin for crate::io::IoSlice<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::io::IoSlice<'a> {}
impl<'a> crate::panic::RefUnwindSafe for crate::io::IoSliceMut<'a> {}
impl<'a> Unpin for crate::io::IoSliceMut<'a> {}
impl<'a> !crate::panic::UnwindSafe for crate::io::IoSliceMut<'a> {}
impl<W> crate::panic::RefUnwindSafe for crate::io::LineWriter<W> where W: crate::panic::RefUnwindSafe + ?Sized {}
impl<W> Send for crate::io::LineWriter<W> where W: Send + ?Sized {}
impl<W> Sync for crate::io::LineWriter<W> where W: Sync + ?Sized {}
impl<W> Unpin for crate::io::LineWriter<W> where W: Unpin + ?Sized {}
impl<W> crate::panic::UnwindSafe for crate::io::LineWriter<W> where W: crate::panic::UnwindSafe + ?Sized {}
impl<B> crate::panic::RefUnwindSafe for crate::io::Lines<B> where B: crate::panic::RefUnwindSafe {}
impl<B> Send for crate::io::Lines<B> where B: Send {}
impl<B> Sync for crate::io::Lines<B> where B: Sync {}
impl<B> Unpin for crate::io::Lines<B> where B: Unpin {}
impl<B> crate::panic::UnwindSafe for crate::io::Lines<B> where B: crate::panic::UnwindSafe {}
impl crate::panic::RefUnwindSafe for crate::io::PipeReader {}
impl Send for crate::io::PipeReader {}
impl Sync for crate::io::PipeReader {}
impl Unpin for crate::io::PipeReader {}
impl crate::panic::UnwindSafe for crate::io::PipeReader {}
impl crate::panic::RefUnwindSafe for crate::io::PipeWriter {}
impl Send for crate::io::PipeWriter {}
impl Sync for crate::io::PipeWriter {}
impl Unpin for crate::io::PipeWriter {}
impl crate::panic::UnwindSafe for crate::io::PipeWriter {}
impl crate::panic::RefUnwindSafe for crate::io::Repeat {}
impl Send for crate::io::Repeat {}
impl Sync for crate::io::Repeat {}
impl Unpin for crate::io::Repeat {}
impl crate::panic::UnwindSafe for crate::io::Repeat {}
pub type Result<T> = crate::result::Result<T, crate::io::Error>;
impl crate::panic::RefUnwindSafe for crate::io::SeekFrom {}
impl Send for crate::io::SeekFrom {}
impl Sync for crate::io::SeekFrom {}
impl Unpin for crate::io::SeekFrom {}
impl crate::panic::UnwindSafe for crate::io::SeekFrom {}
impl crate::panic::RefUnwindSafe for crate::io::Sink {}
impl Send for crate::io::Sink {}
impl Sync for crate::io::Sink {}
impl Unpin for crate::io::Sink {}
impl crate::panic::UnwindSafe for crate::io::Sink {}
impl<B> crate::panic::RefUnwindSafe for crate::io::Split<B> where B: crate::panic::RefUnwindSafe {}
impl<B> Send for crate::io::Split<B> where B: Send {}
impl<B> Sync for crate::io::Split<B> where B: Sync {}
impl<B> Unpin for crate::io::Split<B> where B: Unpin {}
impl<B> crate::panic::UnwindSafe for crate::io::Split<B> where B: crate::panic::UnwindSafe {}
impl Send for crate::io::Stderr {}
impl Sync for crate::io::Stderr {}
impl Unpin for crate::io::Stderr {}
impl<'a> !Send for crate::io::StderrLock<'a> {}
impl<'a> !Sync for crate::io::StderrLock<'a> {}
impl<'a> Unpin for crate::io::StderrLock<'a> {}
impl crate::panic::RefUnwindSafe for crate::io::Stdin {}
impl Send for crate::io::Stdin {}
impl Sync for crate::io::Stdin {}
impl Unpin for crate::io::Stdin {}
impl crate::panic::UnwindSafe for crate::io::Stdin {}
impl<'a> crate::panic::RefUnwindSafe for crate::io::StdinLock<'a> {}
impl<'a> !Send for crate::io::StdinLock<'a> {}
impl<'a> Sync for crate::io::StdinLock<'a> {}
impl<'a> Unpin for crate::io::StdinLock<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::io::StdinLock<'a> {}
impl Send for crate::io::Stdout {}
impl Sync for crate::io::Stdout {}
impl Unpin for crate::io::Stdout {}
impl<'a> !Send for crate::io::StdoutLock<'a> {}
impl<'a> !Sync for crate::io::StdoutLock<'a> {}
impl<'a> Unpin for crate::io::StdoutLock<'a> {}
impl<T> crate::panic::RefUnwindSafe for crate::io::Take<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for crate::io::Take<T> where T: Send {}
impl<T> Sync for crate::io::Take<T> where T: Sync {}
impl<T> Unpin for crate::io::Take<T> where T: Unpin {}
impl<T> crate::panic::UnwindSafe for crate::io::Take<T> where T: crate::panic::UnwindSafe {}
impl crate::panic::RefUnwindSafe for crate::io::WriterPanicked {}
impl Send for crate::io::WriterPanicked {}
impl Sync for crate::io::WriterPanicked {}
impl Unpin for crate::io::WriterPanicked {}
impl crate::panic::UnwindSafe for crate::io::WriterPanicked {}
pub fn copy<R, W>(_: &mut R, _: &mut W) -> crate::io::Result<u64> where R: crate::io::Read + ?Sized, W: crate::io::Write + ?Sized;
pub const fn empty() -> crate::io::Empty;
pub fn pipe() -> crate::io::Result<(crate::io::PipeReader, crate::io::PipeWriter)>;
pub fn read_to_string<R: crate::io::Read>(_: R) -> crate::io::Result<String>;
pub const fn repeat(_: u8) -> crate::io::Repeat;
pub const fn sink() -> crate::io::Sink;
pub fn stderr() -> crate::io::Stderr;
pub fn stdin() -> crate::io::Stdin;
pub fn stdout() -> crate::io::Stdout;
impl<'a> Clone for crate::io::IoSlice<'a> {}
impl<T> Clone for crate::io::Cursor<T> where T: Clone {}
impl<T: Eq> Eq for crate::io::Cursor<T> {}
impl<T: PartialEq> PartialEq for crate::io::Cursor<T> {}
impl From<crate::fs::TryLockError> for crate::io::Error {}
impl From<crate::io::ErrorKind> for crate::io::Error {}
impl From<crate::collections::TryReserveError> for crate::io::Error {}
impl From<crate::ffi::NulError> for crate::io::Error {}
impl From<crate::os::fd::OwnedFd> for crate::io::PipeReader {}
impl From<crate::os::fd::OwnedFd> for crate::io::PipeWriter {}
impl<W> From<crate::io::IntoInnerError<W>> for crate::io::Error {}
impl<T: Default> Default for crate::io::Cursor<T> {}
impl crate::error::Error for crate::io::Error { fn source(); fn description(); fn cause(); }
impl crate::error::Error for crate::io::WriterPanicked { fn source(); fn description(); fn cause(); }
impl<W: Send + crate::fmt::Debug> crate::error::Error for crate::io::IntoInnerError<W> { fn source(); fn description(); fn cause(); }
impl crate::fmt::Debug for crate::io::Error {}
impl crate::fmt::Debug for crate::io::PipeReader {}
impl crate::fmt::Debug for crate::io::PipeWriter {}
impl crate::fmt::Debug for crate::io::Repeat {}
impl crate::fmt::Debug for crate::io::Stderr {}
impl crate::fmt::Debug for crate::io::StderrLock<'_> {}
impl crate::fmt::Debug for crate::io::Stdin {}
impl crate::fmt::Debug for crate::io::StdinLock<'_> {}
impl crate::fmt::Debug for crate::io::Stdout {}
impl crate::fmt::Debug for crate::io::StdoutLock<'_> {}
impl crate::fmt::Debug for crate::io::WriterPanicked {}
impl<'a> crate::fmt::Debug for crate::io::IoSlice<'a> {}
impl<'a> crate::fmt::Debug for crate::io::IoSliceMut<'a> {}
impl<B: crate::fmt::Debug> crate::fmt::Debug for crate::io::Lines<B> {}
impl<B: crate::fmt::Debug> crate::fmt::Debug for crate::io::Split<B> {}
impl<R> crate::fmt::Debug for crate::io::BufReader<R> where R: ?Sized + crate::fmt::Debug {}
impl<R: crate::fmt::Debug> crate::fmt::Debug for crate::io::Bytes<R> {}
impl<T: crate::fmt::Debug> crate::fmt::Debug for crate::io::Cursor<T> {}
impl<T: crate::fmt::Debug> crate::fmt::Debug for crate::io::Take<T> {}
impl<T: crate::fmt::Debug, U: crate::fmt::Debug> crate::fmt::Debug for crate::io::Chain<T, U> {}
impl<W> crate::fmt::Debug for crate::io::BufWriter<W> where W: crate::fmt::Debug + ?Sized + crate::io::Write {}
impl<W> crate::fmt::Debug for crate::io::LineWriter<W> where W: crate::fmt::Debug + ?Sized + crate::io::Write {}
impl<W: crate::fmt::Debug> crate::fmt::Debug for crate::io::IntoInnerError<W> {}
impl crate::fmt::Display for crate::io::ErrorKind {}
impl crate::fmt::Display for crate::io::Error {}
impl crate::fmt::Display for crate::io::WriterPanicked {}
impl<W> crate::fmt::Display for crate::io::IntoInnerError<W> {}
pub trait BufRead: crate::io::Read {
    fn fill_buf(&mut self) -> crate::io::Result<&[u8]>;
    fn consume(&mut self, _: usize);
    #[provided] #[unstable] fn has_data_left(self) where Self: Sized;
    #[provided] fn read_until(&mut self, _: u8, _: &mut Vec<u8>) -> crate::io::Result<usize>;
    #[provided] fn skip_until(&mut self, _: u8) -> crate::io::Result<usize>;
    #[provided] fn read_line(&mut self, _: &mut String) -> crate::io::Result<usize>;
    #[provided] fn split(self, _: u8) -> crate::io::Split<Self> where Self: Sized;
    #[provided] fn lines(self) -> crate::io::Lines<Self> where Self: Sized;
}
impl crate::io::BufRead for crate::io::Empty {}
impl crate::io::BufRead for crate::io::StdinLock<'_> {}
impl<B: crate::io::BufRead + ?Sized> crate::io::BufRead for &mut B {}
impl<R: ?Sized + crate::io::Read> crate::io::BufRead for crate::io::BufReader<R> {}
impl<T> crate::io::BufRead for crate::io::Cursor<T> where T: AsRef<[u8]> {}
impl<T: crate::io::BufRead> crate::io::BufRead for crate::io::Take<T> {}
impl<T: crate::io::BufRead, U: crate::io::BufRead> crate::io::BufRead for crate::io::Chain<T, U> {}
pub trait IsTerminal: crate::opaque::Sealed {
    fn is_terminal(&self) -> bool;
}
impl crate::io::IsTerminal for crate::io::Stderr {}
impl crate::opaque::Sealed for crate::io::Stderr {}
impl crate::io::IsTerminal for crate::io::StderrLock<'_> {}
impl crate::opaque::Sealed for crate::io::StderrLock<'_> {}
impl crate::io::IsTerminal for crate::io::Stdin {}
impl crate::opaque::Sealed for crate::io::Stdin {}
impl crate::io::IsTerminal for crate::io::StdinLock<'_> {}
impl crate::opaque::Sealed for crate::io::StdinLock<'_> {}
impl crate::io::IsTerminal for crate::io::Stdout {}
impl crate::opaque::Sealed for crate::io::Stdout {}
impl crate::io::IsTerminal for crate::io::StdoutLock<'_> {}
impl crate::opaque::Sealed for crate::io::StdoutLock<'_> {}
pub trait Read {
    fn read(&mut self, _: &mut [u8]) -> crate::io::Result<usize>;
    #[provided] fn read_vectored(&mut self, _: &mut [crate::io::IoSliceMut<'_>]) -> crate::io::Result<usize>;
    #[provided] #[unstable] fn is_read_vectored(self) where Self: Sized;
    #[provided] fn read_to_end(&mut self, _: &mut Vec<u8>) -> crate::io::Result<usize>;
    #[provided] fn read_to_string(&mut self, _: &mut String) -> crate::io::Result<usize>;
    #[provided] fn read_exact(&mut self, _: &mut [u8]) -> crate::io::Result<()>;
    #[provided] #[unstable] fn read_buf(self) where Self: Sized;
    #[provided] #[unstable] fn read_buf_exact(self) where Self: Sized;
    #[provided] fn by_ref(&mut self) -> &mut Self where Self: Sized;
    #[provided] fn bytes(self) -> crate::io::Bytes<Self> where Self: Sized;
    #[provided] fn chain<R: crate::io::Read>(self, _: R) -> crate::io::Chain<Self, R> where Self: Sized;
    #[provided] fn take(self, _: u64) -> crate::io::Take<Self> where Self: Sized;
    #[provided] #[unstable] fn read_array(self) where Self: Sized;
}
impl crate::io::Read for &crate::io::PipeReader {}
impl crate::io::Read for &crate::io::Stdin {}
impl crate::io::Read for crate::io::Empty {}
impl crate::io::Read for crate::io::PipeReader {}
impl crate::io::Read for crate::io::Repeat {}
impl crate::io::Read for crate::io::Stdin {}
impl crate::io::Read for crate::io::StdinLock<'_> {}
impl<R: crate::io::Read + ?Sized> crate::io::Read for &mut R {}
impl<R: ?Sized + crate::io::Read> crate::io::Read for crate::io::BufReader<R> {}
impl<T> crate::io::Read for crate::io::Cursor<T> where T: AsRef<[u8]> {}
impl<T: crate::io::Read> crate::io::Read for crate::io::Take<T> {}
impl<T: crate::io::Read, U: crate::io::Read> crate::io::Read for crate::io::Chain<T, U> {}
pub trait Seek {
    fn seek(&mut self, _: crate::io::SeekFrom) -> crate::io::Result<u64>;
    #[provided] fn rewind(&mut self) -> crate::io::Result<()>;
    #[provided] #[unstable] fn stream_len(self) where Self: Sized;
    #[provided] fn stream_position(&mut self) -> crate::io::Result<u64>;
    #[provided] fn seek_relative(&mut self, _: i64) -> crate::io::Result<()>;
}
impl crate::io::Seek for crate::io::Empty {}
impl<R: ?Sized + crate::io::Seek> crate::io::Seek for crate::io::BufReader<R> {}
impl<S: crate::io::Seek + ?Sized> crate::io::Seek for &mut S {}
impl<T> crate::io::Seek for crate::io::Cursor<T> where T: AsRef<[u8]> {}
impl<T: crate::io::Seek> crate::io::Seek for crate::io::Take<T> {}
impl<W: ?Sized + crate::io::Write + crate::io::Seek> crate::io::Seek for crate::io::BufWriter<W> {}
pub trait Write {
    fn write(&mut self, _: &[u8]) -> crate::io::Result<usize>;
    fn flush(&mut self) -> crate::io::Result<()>;
    #[provided] fn write_vectored(&mut self, _: &[crate::io::IoSlice<'_>]) -> crate::io::Result<usize>;
    #[provided] #[unstable] fn is_write_vectored(self) where Self: Sized;
    #[provided] fn write_all(&mut self, _: &[u8]) -> crate::io::Result<()>;
    #[provided] #[unstable] fn write_all_vectored(self) where Self: Sized;
    #[provided] fn write_fmt(&mut self, _: crate::fmt::Arguments<'_>) -> crate::io::Result<()>;
    #[provided] fn by_ref(&mut self) -> &mut Self where Self: Sized;
}
impl crate::io::Write for &crate::io::Empty {}
impl crate::io::Write for &crate::io::PipeWriter {}
impl crate::io::Write for &crate::io::Sink {}
impl crate::io::Write for &crate::io::Stderr {}
impl crate::io::Write for &crate::io::Stdout {}
impl crate::io::Write for crate::io::Cursor<&mut [u8]> {}
impl crate::io::Write for crate::io::Empty {}
impl crate::io::Write for crate::io::PipeWriter {}
impl crate::io::Write for crate::io::Sink {}
impl crate::io::Write for crate::io::Stderr {}
impl crate::io::Write for crate::io::StderrLock<'_> {}
impl crate::io::Write for crate::io::Stdout {}
impl crate::io::Write for crate::io::StdoutLock<'_> {}
impl crate::io::Write for crate::io::Cursor<&mut Vec<u8>> {}
impl crate::io::Write for crate::io::Cursor<Box<[u8]>> {}
impl crate::io::Write for crate::io::Cursor<Vec<u8>> {}
impl<W: crate::io::Write + ?Sized> crate::io::Write for &mut W {}
impl<W: ?Sized + crate::io::Write> crate::io::Write for crate::io::BufWriter<W> {}
impl<W: ?Sized + crate::io::Write> crate::io::Write for crate::io::LineWriter<W> {}
impl<const N: usize> crate::io::Write for crate::io::Cursor<[u8; N]> {}
impl<B: crate::io::BufRead> Iterator for crate::io::Lines<B> { type Item = crate::result::Result<String, crate::io::Error>; fn size_hint(); }
impl<B: crate::io::BufRead> Iterator for crate::io::Split<B> { type Item = crate::result::Result<Vec<u8>, crate::io::Error>; fn size_hint(); }
impl<R: crate::io::Read> Iterator for crate::io::Bytes<R> { type Item = crate::result::Result<u8, crate::io::Error>; fn size_hint(); }
impl<'a> Copy for crate::io::IoSlice<'a> {}
impl<'a> Send for crate::io::IoSlice<'a> {}
impl<'a> Send for crate::io::IoSliceMut<'a> {}
impl crate::marker::StructuralPartialEq for crate::io::ErrorKind {}
impl crate::marker::StructuralPartialEq for crate::io::SeekFrom {}
impl<T> crate::marker::StructuralPartialEq for crate::io::Cursor<T> {}
impl<'a> Sync for crate::io::IoSlice<'a> {}
impl<'a> Sync for crate::io::IoSliceMut<'a> {}
impl<'a> crate::ops::Deref for crate::io::IoSlice<'a> { type Target = [u8]; }
impl<'a> crate::ops::Deref for crate::io::IoSliceMut<'a> { type Target = [u8]; }
impl<'a> crate::ops::DerefMut for crate::io::IoSliceMut<'a> {}
#[declared] impl<W: ?Sized + crate::io::Write> crate::ops::Drop for crate::io::BufWriter<W> {}
impl crate::os::fd::AsFd for crate::io::PipeReader {}
impl crate::os::fd::AsFd for crate::io::PipeWriter {}
impl crate::os::fd::AsFd for crate::io::Stderr {}
impl crate::os::fd::AsFd for crate::io::Stdin {}
impl crate::os::fd::AsFd for crate::io::Stdout {}
impl<'a> crate::os::fd::AsFd for crate::io::StderrLock<'a> {}
impl<'a> crate::os::fd::AsFd for crate::io::StdinLock<'a> {}
impl<'a> crate::os::fd::AsFd for crate::io::StdoutLock<'a> {}
impl crate::os::fd::AsRawFd for crate::io::PipeReader {}
impl crate::os::fd::AsRawFd for crate::io::PipeWriter {}
impl crate::os::fd::AsRawFd for crate::io::Stderr {}
impl crate::os::fd::AsRawFd for crate::io::Stdin {}
impl crate::os::fd::AsRawFd for crate::io::Stdout {}
impl<'a> crate::os::fd::AsRawFd for crate::io::StderrLock<'a> {}
impl<'a> crate::os::fd::AsRawFd for crate::io::StdinLock<'a> {}
impl<'a> crate::os::fd::AsRawFd for crate::io::StdoutLock<'a> {}
impl crate::os::fd::FromRawFd for crate::io::PipeReader {}
impl crate::os::fd::FromRawFd for crate::io::PipeWriter {}
impl crate::os::fd::IntoRawFd for crate::io::PipeReader {}
impl crate::os::fd::IntoRawFd for crate::io::PipeWriter {}
impl crate::panic::RefUnwindSafe for crate::io::Stderr {}
impl crate::panic::RefUnwindSafe for crate::io::StderrLock<'_> {}
impl crate::panic::RefUnwindSafe for crate::io::Stdout {}
impl crate::panic::RefUnwindSafe for crate::io::StdoutLock<'_> {}
impl crate::panic::UnwindSafe for crate::io::Stderr {}
impl crate::panic::UnwindSafe for crate::io::StderrLock<'_> {}
impl crate::panic::UnwindSafe for crate::io::Stdout {}
impl crate::panic::UnwindSafe for crate::io::StdoutLock<'_> {}
#[declared] #[variances = "+"] pub struct BufReader<R: ?Sized> { _0: crate::opaque::Owner<()>, _1: R }
#[declared] #[variances = "+"] pub struct BufWriter<W: ?Sized + crate::io::Write> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<*const W>, _2: W }
#[declared] #[variances = "+"] pub struct Bytes<R> { _0: R }
#[declared] #[variances = "++"] pub struct Chain<T, U> { _0: T, _1: U }
#[declared] #[variances = "+"] pub struct Cursor<T> { _0: T }
#[declared] pub struct Error { _0: crate::opaque::Owner<()> }
#[declared] #[variances = "+"] pub struct IntoInnerError<W> { _0: crate::opaque::Owner<()>, _1: W }
#[declared] #[variances = "+"] pub struct IoSlice<'a> { _0: () }
#[declared] #[variances = "+"] pub struct IoSliceMut<'a> { _0: () }
#[declared] #[variances = "+"] pub struct LineWriter<W: ?Sized + crate::io::Write> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<*const W>, _2: W }
#[declared] #[variances = "+"] pub struct Lines<B> { _0: B }
#[declared] pub struct PipeReader { _0: crate::opaque::Owner<()> }
#[declared] pub struct PipeWriter { _0: crate::opaque::Owner<()> }
#[declared] pub struct Repeat { _0: () }
#[declared] #[variances = "+"] pub struct Split<B> { _0: B }
#[declared] pub struct Stderr { _0: () }
#[declared] #[variances = "+"] pub struct StderrLock<'a> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<&'a ()> }
#[declared] pub struct Stdin { _0: () }
#[declared] #[variances = "+"] pub struct StdinLock<'a> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<&'a ()> }
#[declared] pub struct Stdout { _0: () }
#[declared] #[variances = "+"] pub struct StdoutLock<'a> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<&'a ()> }
#[declared] #[variances = "+"] pub struct Take<T> { _0: T }
#[declared] pub struct WriterPanicked { _0: crate::opaque::Owner<()> }
#[derive(Clone, Copy, Debug, Default)] #[non_exhaustive] pub struct Empty;
#[derive(Clone, Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd)] #[non_exhaustive] pub enum ErrorKind {
    NotFound,
    PermissionDenied,
    ConnectionRefused,
    ConnectionReset,
    HostUnreachable,
    NetworkUnreachable,
    ConnectionAborted,
    NotConnected,
    AddrInUse,
    AddrNotAvailable,
    NetworkDown,
    BrokenPipe,
    AlreadyExists,
    WouldBlock,
    NotADirectory,
    IsADirectory,
    DirectoryNotEmpty,
    ReadOnlyFilesystem,
    #[unstable] FilesystemLoop,
    StaleNetworkFileHandle,
    InvalidInput,
    InvalidData,
    TimedOut,
    WriteZero,
    StorageFull,
    NotSeekable,
    QuotaExceeded,
    FileTooLarge,
    ResourceBusy,
    ExecutableFileBusy,
    Deadlock,
    CrossesDevices,
    TooManyLinks,
    InvalidFilename,
    ArgumentListTooLong,
    Interrupted,
    Unsupported,
    UnexpectedEof,
    OutOfMemory,
    #[unstable] InProgress,
    Other,
}
#[derive(Clone, Copy, Debug, Eq, PartialEq)] pub enum SeekFrom {
    Start(u64),
    End(i64),
    Current(i64),
}
#[derive(Clone, Copy, Debug, Default)] #[non_exhaustive] pub struct Sink;
#[unstable] pub type RawOsError = i32;
#[unstable] macro_rules! r#const_error {}
#[unstable] pub struct BorrowedBuf {}
#[unstable] pub struct BorrowedCursor {}
pub mod prelude {
    pub use crate::io::BufRead;
    pub use crate::io::Read;
    pub use crate::io::Seek;
    pub use crate::io::Write;
}
