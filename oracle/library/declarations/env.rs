// Written by scripts/census from Rust 1.95.0. Do not edit.
impl crate::panic::RefUnwindSafe for crate::env::Args {}
impl Unpin for crate::env::Args {}
impl crate::panic::UnwindSafe for crate::env::Args {}
impl crate::panic::RefUnwindSafe for crate::env::ArgsOs {}
impl Unpin for crate::env::ArgsOs {}
impl crate::panic::UnwindSafe for crate::env::ArgsOs {}
impl crate::panic::RefUnwindSafe for crate::env::JoinPathsError {}
impl Send for crate::env::JoinPathsError {}
impl Sync for crate::env::JoinPathsError {}
impl Unpin for crate::env::JoinPathsError {}
impl crate::panic::UnwindSafe for crate::env::JoinPathsError {}
impl<'a> crate::panic::RefUnwindSafe for crate::env::SplitPaths<'a> {}
impl<'a> Send for crate::env::SplitPaths<'a> {}
impl<'a> Sync for crate::env::SplitPaths<'a> {}
impl<'a> Unpin for crate::env::SplitPaths<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::env::SplitPaths<'a> {}
impl crate::panic::RefUnwindSafe for crate::env::VarError {}
impl Send for crate::env::VarError {}
impl Sync for crate::env::VarError {}
impl Unpin for crate::env::VarError {}
impl crate::panic::UnwindSafe for crate::env::VarError {}
impl crate::panic::RefUnwindSafe for crate::env::Vars {}
impl !Send for crate::env::Vars {}
impl !Sync for crate::env::Vars {}
impl Unpin for crate::env::Vars {}
impl crate::panic::UnwindSafe for crate::env::Vars {}
impl crate::panic::RefUnwindSafe for crate::env::VarsOs {}
impl !Send for crate::env::VarsOs {}
impl !Sync for crate::env::VarsOs {}
impl Unpin for crate::env::VarsOs {}
impl crate::panic::UnwindSafe for crate::env::VarsOs {}
pub fn args() -> crate::env::Args;
pub fn args_os() -> crate::env::ArgsOs;
pub fn current_dir() -> crate::io::Result<crate::path::PathBuf>;
pub fn current_exe() -> crate::io::Result<crate::path::PathBuf>;
pub fn home_dir() -> Option<crate::path::PathBuf>;
pub fn join_paths<I, T>(_: I) -> crate::result::Result<crate::ffi::OsString, crate::env::JoinPathsError> where I: IntoIterator<Item = T>, T: AsRef<crate::ffi::OsStr>;
pub unsafe fn remove_var<K: AsRef<crate::ffi::OsStr>>(_: K);
pub fn set_current_dir<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<()>;
pub unsafe fn set_var<K: AsRef<crate::ffi::OsStr>, V: AsRef<crate::ffi::OsStr>>(_: K, _: V);
pub fn split_paths<T: AsRef<crate::ffi::OsStr> + ?Sized>(_: &T) -> crate::env::SplitPaths<'_>;
pub fn temp_dir() -> crate::path::PathBuf;
pub fn var<K: AsRef<crate::ffi::OsStr>>(_: K) -> crate::result::Result<String, crate::env::VarError>;
pub fn var_os<K: AsRef<crate::ffi::OsStr>>(_: K) -> Option<crate::ffi::OsString>;
pub fn vars() -> crate::env::Vars;
pub fn vars_os() -> crate::env::VarsOs;
impl crate::error::Error for crate::env::VarError { fn source(); fn description(); fn cause(); }
impl crate::error::Error for crate::env::JoinPathsError { fn source(); fn description(); fn cause(); }
impl crate::fmt::Debug for crate::env::Args {}
impl crate::fmt::Debug for crate::env::ArgsOs {}
impl crate::fmt::Debug for crate::env::JoinPathsError {}
impl crate::fmt::Debug for crate::env::SplitPaths<'_> {}
impl crate::fmt::Debug for crate::env::Vars {}
impl crate::fmt::Debug for crate::env::VarsOs {}
impl crate::fmt::Display for crate::env::VarError {}
impl crate::fmt::Display for crate::env::JoinPathsError {}
impl crate::iter::DoubleEndedIterator for crate::env::Args {}
impl crate::iter::DoubleEndedIterator for crate::env::ArgsOs {}
impl crate::iter::ExactSizeIterator for crate::env::Args {}
impl crate::iter::ExactSizeIterator for crate::env::ArgsOs {}
impl Iterator for crate::env::Args { type Item = String; fn size_hint(); }
impl Iterator for crate::env::ArgsOs { type Item = crate::ffi::OsString; fn size_hint(); }
impl Iterator for crate::env::Vars { type Item = (String, String); fn size_hint(); }
impl Iterator for crate::env::VarsOs { type Item = (crate::ffi::OsString, crate::ffi::OsString); fn size_hint(); }
impl<'a> Iterator for crate::env::SplitPaths<'a> { type Item = crate::path::PathBuf; fn size_hint(); }
impl !Send for crate::env::Args {}
impl !Send for crate::env::ArgsOs {}
impl crate::marker::StructuralPartialEq for crate::env::VarError {}
impl !Sync for crate::env::Args {}
impl !Sync for crate::env::ArgsOs {}
#[declared] pub struct Args { _0: crate::opaque::Owner<()> }
#[declared] pub struct ArgsOs { _0: crate::opaque::Owner<()> }
#[declared] pub struct JoinPathsError { _0: () }
#[declared] #[variances = "o"] pub struct SplitPaths<'a> { _0: crate::opaque::Owner<()> }
#[declared] pub struct Vars { _0: crate::opaque::Owner<()> }
#[declared] pub struct VarsOs { _0: crate::opaque::Owner<()> }
#[derive(Clone, Debug, Eq, PartialEq)] pub enum VarError {
    NotPresent,
    NotUnicode(crate::ffi::OsString),
}
pub mod consts {
    pub const ARCH: &str;
    pub const DLL_EXTENSION: &str;
    pub const DLL_PREFIX: &str;
    pub const DLL_SUFFIX: &str;
    pub const EXE_EXTENSION: &str;
    pub const EXE_SUFFIX: &str;
    pub const FAMILY: &str;
    pub const OS: &str;
}
