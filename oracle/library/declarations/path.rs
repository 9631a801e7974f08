// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<'a> crate::path::Component<'a> {
    pub fn as_os_str(self) -> &'a crate::ffi::OsStr;
}
impl<'a> crate::path::Components<'a> {
    pub fn as_path(&self) -> &'a crate::path::Path;
}
impl<'a> crate::path::Iter<'a> {
    pub fn as_path(&self) -> &'a crate::path::Path;
}
impl crate::path::Path {
    #[const_unstable] pub fn new<S: AsRef<crate::ffi::OsStr> + ?Sized>(_: &S) -> &crate::path::Path;
    pub fn as_os_str(&self) -> &crate::ffi::OsStr;
    pub fn as_mut_os_str(&mut self) -> &mut crate::ffi::OsStr;
    pub fn to_str(&self) -> Option<&str>;
    pub fn to_string_lossy(&self) -> crate::borrow::Cow<'_, str>;
    pub fn to_path_buf(&self) -> crate::path::PathBuf;
    pub fn is_absolute(&self) -> bool;
    pub fn is_relative(&self) -> bool;
    pub fn has_root(&self) -> bool;
    pub fn parent(&self) -> Option<&crate::path::Path>;
    pub fn ancestors(&self) -> crate::path::Ancestors<'_>;
    pub fn file_name(&self) -> Option<&crate::ffi::OsStr>;
    pub fn strip_prefix<P>(&self, _: P) -> crate::result::Result<&crate::path::Path, crate::path::StripPrefixError> where P: AsRef<crate::path::Path>;
    pub fn starts_with<P: AsRef<crate::path::Path>>(&self, _: P) -> bool;
    pub fn ends_with<P: AsRef<crate::path::Path>>(&self, _: P) -> bool;
    #[unstable] pub fn is_empty(self);
    pub fn file_stem(&self) -> Option<&crate::ffi::OsStr>;
    pub fn file_prefix(&self) -> Option<&crate::ffi::OsStr>;
    pub fn extension(&self) -> Option<&crate::ffi::OsStr>;
    #[unstable] pub fn has_trailing_sep(self);
    #[unstable] pub fn with_trailing_sep(self);
    #[unstable] pub fn trim_trailing_sep(self);
    pub fn join<P: AsRef<crate::path::Path>>(&self, _: P) -> crate::path::PathBuf;
    pub fn with_file_name<S: AsRef<crate::ffi::OsStr>>(&self, _: S) -> crate::path::PathBuf;
    pub fn with_extension<S: AsRef<crate::ffi::OsStr>>(&self, _: S) -> crate::path::PathBuf;
    pub fn with_added_extension<S: AsRef<crate::ffi::OsStr>>(&self, _: S) -> crate::path::PathBuf;
    pub fn components(&self) -> crate::path::Components<'_>;
    pub fn iter(&self) -> crate::path::Iter<'_>;
    pub fn display(&self) -> crate::path::Display<'_>;
    #[unstable] pub fn as_path(self);
    pub fn metadata(&self) -> crate::io::Result<crate::fs::Metadata>;
    pub fn symlink_metadata(&self) -> crate::io::Result<crate::fs::Metadata>;
    pub fn canonicalize(&self) -> crate::io::Result<crate::path::PathBuf>;
    #[unstable] pub fn normalize_lexically(self);
    pub fn read_link(&self) -> crate::io::Result<crate::path::PathBuf>;
    pub fn read_dir(&self) -> crate::io::Result<crate::fs::ReadDir>;
    pub fn exists(&self) -> bool;
    pub fn try_exists(&self) -> crate::io::Result<bool>;
    pub fn is_file(&self) -> bool;
    pub fn is_dir(&self) -> bool;
    pub fn is_symlink(&self) -> bool;
    pub fn into_path_buf(self: Box<Self>) -> crate::path::PathBuf;
}
impl crate::path::PathBuf {
    pub const fn new() -> crate::path::PathBuf;
    pub fn with_capacity(_: usize) -> crate::path::PathBuf;
    pub fn as_path(&self) -> &crate::path::Path;
    pub fn leak<'a>(self) -> &'a mut crate::path::Path;
    pub fn push<P: AsRef<crate::path::Path>>(&mut self, _: P);
    pub fn pop(&mut self) -> bool;
    #[unstable] pub fn set_trailing_sep(self);
    #[unstable] pub fn push_trailing_sep(self);
    #[unstable] pub fn pop_trailing_sep(self);
    pub fn set_file_name<S: AsRef<crate::ffi::OsStr>>(&mut self, _: S);
    pub fn set_extension<S: AsRef<crate::ffi::OsStr>>(&mut self, _: S) -> bool;
    pub fn add_extension<S: AsRef<crate::ffi::OsStr>>(&mut self, _: S) -> bool;
    pub fn as_mut_os_string(&mut self) -> &mut crate::ffi::OsString;
    pub fn into_os_string(self) -> crate::ffi::OsString;
    pub fn into_boxed_path(self) -> Box<crate::path::Path>;
    pub fn capacity(&self) -> usize;
    pub fn clear(&mut self);
    pub fn reserve(&mut self, _: usize);
    pub fn try_reserve(&mut self, _: usize) -> crate::result::Result<(), crate::collections::TryReserveError>;
    pub fn reserve_exact(&mut self, _: usize);
    pub fn try_reserve_exact(&mut self, _: usize) -> crate::result::Result<(), crate::collections::TryReserveError>;
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, _: usize);
}
impl<'a> crate::path::Prefix<'a> {
    pub fn is_verbatim(&self) -> bool;
}
impl<'a> crate::path::PrefixComponent<'a> {
    pub fn kind(&self) -> crate::path::Prefix<'a>;
    pub fn as_os_str(&self) -> &'a crate::ffi::OsStr;
}
impl<'a> crate::panic::RefUnwindSafe for crate::path::Ancestors<'a> {}
impl<'a> Send for crate::path::Ancestors<'a> {}
impl<'a> Sync for crate::path::Ancestors<'a> {}
impl<'a> Unpin for crate::path::Ancestors<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::path::Ancestors<'a> {}
impl<'a> crate::panic::RefUnwindSafe for crate::path::Component<'a> {}
impl<'a> Send for crate::path::Component<'a> {}
impl<'a> Sync for crate::path::Component<'a> {}
impl<'a> Unpin for crate::path::Component<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::path::Component<'a> {}
impl<'a> crate::panic::RefUnwindSafe for crate::path::Components<'a> {}
impl<'a> Send for crate::path::Components<'a> {}
impl<'a> Sync for crate::path::Components<'a> {}
impl<'a> Unpin for crate::path::Components<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::path::Components<'a> {}
impl<'a> crate::panic::RefUnwindSafe for crate::path::Display<'a> {}
impl<'a> Send for crate::path::Display<'a> {}
impl<'a> Sync for crate::path::Display<'a> {}
impl<'a> Unpin for crate::path::Display<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::path::Display<'a> {}
impl<'a> crate::panic::RefUnwindSafe for crate::path::Iter<'a> {}
impl<'a> Send for crate::path::Iter<'a> {}
impl<'a> Sync for crate::path::Iter<'a> {}
impl<'a> Unpin for crate::path::Iter<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::path::Iter<'a> {}
pub const MAIN_SEPARATOR: char = '/';
pub const MAIN_SEPARATOR_STR: &str;
impl crate::panic::RefUnwindSafe for crate::path::Path {}
impl Send for crate::path::Path {}
impl Sync for crate::path::Path {}
impl Unpin for crate::path::Path {}
impl crate::panic::UnwindSafe for crate::path::Path {}
impl crate::panic::RefUnwindSafe for crate::path::PathBuf {}
impl Send for crate::path::PathBuf {}
impl Sync for crate::path::PathBuf {}
impl Unpin for crate::path::PathBuf {}
impl crate::panic::UnwindSafe for crate::path::PathBuf {}
impl<'a> crate::panic::RefUnwindSafe for crate::path::Prefix<'a> {}
impl<'a> Send for crate::path::Prefix<'a> {}
impl<'a> Sync for crate::path::Prefix<'a> {}
impl<'a> Unpin for crate::path::Prefix<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::path::Prefix<'a> {}
impl<'a> crate::panic::RefUnwindSafe for crate::path::PrefixComponent<'a> {}
impl<'a> Send for crate::path::PrefixComponent<'a> {}
impl<'a> Sync for crate::path::PrefixComponent<'a> {}
impl<'a> Unpin for crate::path::PrefixComponent<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::path::PrefixComponent<'a> {}
impl crate::panic::RefUnwindSafe for crate::path::StripPrefixError {}
impl Send for crate::path::StripPrefixError {}
impl Sync for crate::path::StripPrefixError {}
impl Unpin for crate::path::StripPrefixError {}
impl crate::panic::UnwindSafe for crate::path::StripPrefixError {}
pub fn absolute<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<crate::path::PathBuf>;
pub fn is_separator(_: char) -> bool;
impl crate::borrow::Borrow<crate::path::Path> for crate::path::PathBuf {}
impl crate::borrow::ToOwned for crate::path::Path { type Owned = crate::path::PathBuf; }
impl Clone for crate::path::PathBuf {}
impl Clone for crate::path::StripPrefixError {}
impl<'a> Clone for crate::path::Ancestors<'a> {}
impl<'a> Clone for crate::path::Components<'a> {}
impl<'a> Clone for crate::path::Iter<'a> {}
impl<'a> Clone for crate::path::PrefixComponent<'a> {}
impl crate::clone::CloneToUninit for crate::path::Path {}
impl Eq for crate::path::Components<'_> {}
impl Eq for crate::path::Path {}
impl Eq for crate::path::PathBuf {}
impl Eq for crate::path::StripPrefixError {}
impl<'a> Eq for crate::path::PrefixComponent<'a> {}
impl Ord for crate::path::Components<'_> {}
impl Ord for crate::path::Path {}
impl Ord for crate::path::PathBuf {}
impl Ord for crate::path::PrefixComponent<'_> {}
impl PartialEq for crate::path::Path {}
impl PartialEq for crate::path::PathBuf {}
impl PartialEq for crate::path::StripPrefixError {}
impl PartialEq<&crate::ffi::OsStr> for crate::path::Path {}
impl PartialEq<&crate::ffi::OsStr> for crate::path::PathBuf {}
impl PartialEq<&crate::path::Path> for crate::path::PathBuf {}
impl PartialEq<crate::borrow::Cow<'_, crate::ffi::OsStr>> for &crate::path::Path {}
impl PartialEq<crate::borrow::Cow<'_, crate::ffi::OsStr>> for crate::path::Path {}
impl PartialEq<crate::borrow::Cow<'_, crate::ffi::OsStr>> for crate::path::PathBuf {}
impl PartialEq<crate::borrow::Cow<'_, crate::path::Path>> for &crate::path::Path {}
impl PartialEq<crate::borrow::Cow<'_, crate::path::Path>> for crate::path::Path {}
impl PartialEq<crate::borrow::Cow<'_, crate::path::Path>> for crate::path::PathBuf {}
impl PartialEq<str> for crate::path::Path {}
impl PartialEq<str> for crate::path::PathBuf {}
impl PartialEq<crate::ffi::OsStr> for &crate::path::Path {}
impl PartialEq<crate::ffi::OsStr> for crate::path::Path {}
impl PartialEq<crate::ffi::OsStr> for crate::path::PathBuf {}
impl PartialEq<crate::ffi::OsString> for &crate::path::Path {}
impl PartialEq<crate::ffi::OsString> for crate::path::Path {}
impl PartialEq<crate::ffi::OsString> for crate::path::PathBuf {}
impl PartialEq<crate::path::Path> for crate::path::PathBuf {}
impl PartialEq<crate::path::PathBuf> for &crate::path::Path {}
impl PartialEq<crate::path::PathBuf> for crate::path::Path {}
impl PartialEq<String> for crate::path::Path {}
impl PartialEq<String> for crate::path::PathBuf {}
impl<'a> PartialEq for crate::path::Components<'a> {}
impl<'a> PartialEq for crate::path::PrefixComponent<'a> {}
impl PartialOrd for crate::path::Path {}
impl PartialOrd for crate::path::PathBuf {}
impl PartialOrd<&crate::ffi::OsStr> for crate::path::Path {}
impl PartialOrd<&crate::ffi::OsStr> for crate::path::PathBuf {}
impl PartialOrd<&crate::path::Path> for crate::path::PathBuf {}
impl PartialOrd<crate::borrow::Cow<'_, crate::ffi::OsStr>> for &crate::path::Path {}
impl PartialOrd<crate::borrow::Cow<'_, crate::ffi::OsStr>> for crate::path::Path {}
impl PartialOrd<crate::borrow::Cow<'_, crate::ffi::OsStr>> for crate::path::PathBuf {}
impl PartialOrd<crate::borrow::Cow<'_, crate::path::Path>> for &crate::path::Path {}
impl PartialOrd<crate::borrow::Cow<'_, crate::path::Path>> for crate::path::Path {}
impl PartialOrd<crate::borrow::Cow<'_, crate::path::Path>> for crate::path::PathBuf {}
impl PartialOrd<crate::ffi::OsStr> for &crate::path::Path {}
impl PartialOrd<crate::ffi::OsStr> for crate::path::Path {}
impl PartialOrd<crate::ffi::OsStr> for crate::path::PathBuf {}
impl PartialOrd<crate::ffi::OsString> for &crate::path::Path {}
impl PartialOrd<crate::ffi::OsString> for crate::path::Path {}
impl PartialOrd<crate::ffi::OsString> for crate::path::PathBuf {}
impl PartialOrd<crate::path::Path> for crate::path::PathBuf {}
impl PartialOrd<crate::path::PathBuf> for &crate::path::Path {}
impl PartialOrd<crate::path::PathBuf> for crate::path::Path {}
impl<'a> PartialOrd for crate::path::Components<'a> {}
impl<'a> PartialOrd for crate::path::PrefixComponent<'a> {}
impl AsRef<crate::ffi::OsStr> for crate::path::Component<'_> {}
impl AsRef<crate::ffi::OsStr> for crate::path::Components<'_> {}
impl AsRef<crate::ffi::OsStr> for crate::path::Iter<'_> {}
#[const_impl] impl AsRef<crate::ffi::OsStr> for crate::path::Path {}
impl AsRef<crate::ffi::OsStr> for crate::path::PathBuf {}
impl AsRef<crate::path::Path> for crate::path::Component<'_> {}
impl AsRef<crate::path::Path> for crate::path::Components<'_> {}
impl AsRef<crate::path::Path> for crate::path::Iter<'_> {}
#[const_impl] impl AsRef<crate::path::Path> for crate::path::Path {}
impl AsRef<crate::path::Path> for crate::path::PathBuf {}
impl From<Box<crate::path::Path>> for crate::path::PathBuf {}
impl From<crate::ffi::OsString> for crate::path::PathBuf {}
impl From<String> for crate::path::PathBuf {}
impl<'a> From<crate::borrow::Cow<'a, crate::path::Path>> for crate::path::PathBuf {}
impl<T: ?Sized + AsRef<crate::ffi::OsStr>> From<&T> for crate::path::PathBuf {}
impl Default for crate::path::PathBuf {}
impl crate::error::Error for crate::path::StripPrefixError { fn source(); fn description(); fn cause(); }
impl crate::fmt::Debug for crate::path::Components<'_> {}
impl crate::fmt::Debug for crate::path::Display<'_> {}
impl crate::fmt::Debug for crate::path::Iter<'_> {}
impl crate::fmt::Debug for crate::path::Path {}
impl crate::fmt::Debug for crate::path::PathBuf {}
impl crate::fmt::Debug for crate::path::StripPrefixError {}
impl<'a> crate::fmt::Debug for crate::path::Ancestors<'a> {}
impl<'a> crate::fmt::Debug for crate::path::PrefixComponent<'a> {}
impl crate::fmt::Display for crate::path::Display<'_> {}
impl crate::fmt::Display for crate::path::StripPrefixError {}
impl crate::hash::Hash for crate::path::Path {}
impl crate::hash::Hash for crate::path::PathBuf {}
impl crate::hash::Hash for crate::path::PrefixComponent<'_> {}
impl<'a> crate::iter::DoubleEndedIterator for crate::path::Components<'a> {}
impl<'a> crate::iter::DoubleEndedIterator for crate::path::Iter<'a> {}
impl<P: AsRef<crate::path::Path>> crate::iter::Extend<P> for crate::path::PathBuf {}
impl<P: AsRef<crate::path::Path>> crate::iter::FromIterator<P> for crate::path::PathBuf {}
impl crate::iter::FusedIterator for crate::path::Ancestors<'_> {}
impl crate::iter::FusedIterator for crate::path::Components<'_> {}
impl crate::iter::FusedIterator for crate::path::Iter<'_> {}
impl<'a> IntoIterator for &'a crate::path::Path { type Item = &'a crate::ffi::OsStr; type IntoIter = crate::path::Iter<'a>; }
impl<'a> IntoIterator for &'a crate::path::PathBuf { type Item = &'a crate::ffi::OsStr; type IntoIter = crate::path::Iter<'a>; }
impl<'a> Iterator for crate::path::Ancestors<'a> { type Item = &'a crate::path::Path; fn size_hint(); }
impl<'a> Iterator for crate::path::Components<'a> { type Item = crate::path::Component<'a>; fn size_hint(); }
impl<'a> Iterator for crate::path::Iter<'a> { type Item = &'a crate::ffi::OsStr; fn size_hint(); }
impl<'a> Copy for crate::path::Ancestors<'a> {}
impl<'a> Copy for crate::path::PrefixComponent<'a> {}
impl crate::marker::StructuralPartialEq for crate::path::StripPrefixError {}
impl<'a> crate::marker::StructuralPartialEq for crate::path::Component<'a> {}
impl<'a> crate::marker::StructuralPartialEq for crate::path::Prefix<'a> {}
impl crate::ops::Deref for crate::path::PathBuf { type Target = crate::path::Path; }
impl crate::ops::DerefMut for crate::path::PathBuf {}
impl crate::str::FromStr for crate::path::PathBuf { type Err = crate::convert::Infallible; }
#[declared] #[variances = "+"] pub struct Ancestors<'a> { _0: () }
#[declared] #[variances = "+"] pub struct Components<'a> { _0: () }
#[declared] #[variances = "+"] pub struct Display<'a> { _0: () }
#[declared] #[variances = "+"] pub struct Iter<'a> { _0: () }
#[declared] pub struct Path { _0: [u8] }
#[declared] pub struct PathBuf { _0: crate::opaque::Owner<()> }
#[declared] #[variances = "+"] pub struct PrefixComponent<'a> { _0: () }
#[declared] pub struct StripPrefixError { _0: () }
#[derive(Clone, Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd)] pub enum Component<'a> {
    Prefix(crate::path::PrefixComponent<'a>),
    RootDir,
    CurDir,
    ParentDir,
    Normal(&'a crate::ffi::OsStr),
}
#[derive(Clone, Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd)] pub enum Prefix<'a> {
    Verbatim(&'a crate::ffi::OsStr),
    VerbatimUNC(&'a crate::ffi::OsStr, &'a crate::ffi::OsStr),
    VerbatimDisk(u8),
    DeviceNS(&'a crate::ffi::OsStr),
    UNC(&'a crate::ffi::OsStr, &'a crate::ffi::OsStr),
    Disk(u8),
}
#[unstable] pub struct NormalizeError {}
