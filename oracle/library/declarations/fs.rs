// Written by scripts/census from Rust 1.95.0. Do not edit.
impl crate::fs::DirBuilder {
    pub fn new() -> crate::fs::DirBuilder;
    pub fn recursive(&mut self, _: bool) -> &mut Self;
    pub fn create<P: AsRef<crate::path::Path>>(&self, _: P) -> crate::io::Result<()>;
}
impl crate::fs::DirEntry {
    pub fn path(&self) -> crate::path::PathBuf;
    pub fn metadata(&self) -> crate::io::Result<crate::fs::Metadata>;
    pub fn file_type(&self) -> crate::io::Result<crate::fs::FileType>;
    pub fn file_name(&self) -> crate::ffi::OsString;
}
impl crate::fs::File {
    pub fn open<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<crate::fs::File>;
    #[unstable] pub fn open_buffered();
    pub fn create<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<crate::fs::File>;
    #[unstable] pub fn create_buffered();
    pub fn create_new<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<crate::fs::File>;
    pub fn options() -> crate::fs::OpenOptions;
    pub fn sync_all(&self) -> crate::io::Result<()>;
    pub fn sync_data(&self) -> crate::io::Result<()>;
    pub fn lock(&self) -> crate::io::Result<()>;
    pub fn lock_shared(&self) -> crate::io::Result<()>;
    pub fn try_lock(&self) -> crate::result::Result<(), crate::fs::TryLockError>;
    pub fn try_lock_shared(&self) -> crate::result::Result<(), crate::fs::TryLockError>;
    pub fn unlock(&self) -> crate::io::Result<()>;
    pub fn set_len(&self, _: u64) -> crate::io::Result<()>;
    pub fn metadata(&self) -> crate::io::Result<crate::fs::Metadata>;
    pub fn try_clone(&self) -> crate::io::Result<crate::fs::File>;
    pub fn set_permissions(&self, _: crate::fs::Permissions) -> crate::io::Result<()>;
    pub fn set_times(&self, _: crate::fs::FileTimes) -> crate::io::Result<()>;
    pub fn set_modified(&self, _: crate::time::SystemTime) -> crate::io::Result<()>;
}
impl crate::fs::FileTimes {
    pub fn new() -> Self;
    pub fn set_accessed(self, _: crate::time::SystemTime) -> Self;
    pub fn set_modified(self, _: crate::time::SystemTime) -> Self;
}
impl crate::fs::FileType {
    pub fn is_dir(&self) -> bool;
    pub fn is_file(&self) -> bool;
    pub fn is_symlink(&self) -> bool;
}
impl crate::fs::Metadata {
    pub fn file_type(&self) -> crate::fs::FileType;
    pub fn is_dir(&self) -> bool;
    pub fn is_file(&self) -> bool;
    pub fn is_symlink(&self) -> bool;
    pub fn len(&self) -> u64;
    pub fn permissions(&self) -> crate::fs::Permissions;
    pub fn modified(&self) -> crate::io::Result<crate::time::SystemTime>;
    pub fn accessed(&self) -> crate::io::Result<crate::time::SystemTime>;
    pub fn created(&self) -> crate::io::Result<crate::time::SystemTime>;
}
impl crate::fs::OpenOptions {
    pub fn new() -> Self;
    pub fn read(&mut self, _: bool) -> &mut Self;
    pub fn write(&mut self, _: bool) -> &mut Self;
    pub fn append(&mut self, _: bool) -> &mut Self;
    pub fn truncate(&mut self, _: bool) -> &mut Self;
    pub fn create(&mut self, _: bool) -> &mut Self;
    pub fn create_new(&mut self, _: bool) -> &mut Self;
    pub fn open<P: AsRef<crate::path::Path>>(&self, _: P) -> crate::io::Result<crate::fs::File>;
}
impl crate::fs::Permissions {
    pub fn readonly(&self) -> bool;
    pub fn set_readonly(&mut self, _: bool);
}
impl crate::panic::RefUnwindSafe for crate::fs::DirBuilder {}
impl Send for crate::fs::DirBuilder {}
impl Sync for crate::fs::DirBuilder {}
impl Unpin for crate::fs::DirBuilder {}
impl crate::panic::UnwindSafe for crate::fs::DirBuilder {}
impl crate::panic::RefUnwindSafe for crate::fs::DirEntry {}
impl Send for crate::fs::DirEntry {}
impl Sync for crate::fs::DirEntry {}
impl Unpin for crate::fs::DirEntry {}
impl crate::panic::UnwindSafe for crate::fs::DirEntry {}
impl crate::panic::RefUnwindSafe for crate::fs::File {}
impl Send for crate::fs::File {}
impl Sync for crate::fs::File {}
impl Unpin for crate::fs::File {}
impl crate::panic::UnwindSafe for crate::fs::File {}
impl crate::panic::RefUnwindSafe for crate::fs::FileTimes {}
impl Send for crate::fs::FileTimes {}
impl Sync for crate::fs::FileTimes {}
impl Unpin for crate::fs::FileTimes {}
impl crate::panic::UnwindSafe for crate::fs::FileTimes {}
impl crate::panic::RefUnwindSafe for crate::fs::FileType {}
impl Send for crate::fs::FileType {}
impl Sync for crate::fs::FileType {}
impl Unpin for crate::fs::FileType {}
impl crate::panic::UnwindSafe for crate::fs::FileType {}
impl crate::panic::RefUnwindSafe for crate::fs::Metadata {}
impl Send for crate::fs::Metadata {}
impl Sync for crate::fs::Metadata {}
impl Unpin for crate::fs::Metadata {}
impl crate::panic::UnwindSafe for crate::fs::Metadata {}
impl crate::panic::RefUnwindSafe for crate::fs::OpenOptions {}
impl Send for crate::fs::OpenOptions {}
impl Sync for crate::fs::OpenOptions {}
impl Unpin for crate::fs::OpenOptions {}
impl crate::panic::UnwindSafe for crate::fs::OpenOptions {}
impl crate::panic::RefUnwindSafe for crate::fs::Permissions {}
impl Send for crate::fs::Permissions {}
impl Sync for crate::fs::Permissions {}
impl Unpin for crate::fs::Permissions {}
impl crate::panic::UnwindSafe for crate::fs::Permissions {}
impl crate::panic::RefUnwindSafe for crate::fs::ReadDir {}
impl Send for crate::fs::ReadDir {}
impl Sync for crate::fs::ReadDir {}
impl Unpin for crate::fs::ReadDir {}
impl crate::panic::UnwindSafe for crate::fs::ReadDir {}
impl !crate::panic::RefUnwindSafe for crate::fs::TryLockError {}
impl Send for crate::fs::TryLockError {}
impl Sync for crate::fs::TryLockError {}
impl Unpin for crate::fs::TryLockError {}
impl !crate::panic::UnwindSafe for crate::fs::TryLockError {}
pub fn canonicalize<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<crate::path::PathBuf>;
pub fn copy<P: AsRef<crate::path::Path>, Q: AsRef<crate::path::Path>>(_: P, _: Q) -> crate::io::Result<u64>;
pub fn create_dir<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<()>;
pub fn create_dir_all<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<()>;
pub fn exists<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<bool>;
pub fn hard_link<P: AsRef<crate::path::Path>, Q: AsRef<crate::path::Path>>(_: P, _: Q) -> crate::io::Result<()>;
pub fn metadata<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<crate::fs::Metadata>;
pub fn read<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<Vec<u8>>;
pub fn read_dir<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<crate::fs::ReadDir>;
pub fn read_link<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<crate::path::PathBuf>;
pub fn read_to_string<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<String>;
pub fn remove_dir<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<()>;
pub fn remove_dir_all<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<()>;
pub fn remove_file<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<()>;
pub fn rename<P: AsRef<crate::path::Path>, Q: AsRef<crate::path::Path>>(_: P, _: Q) -> crate::io::Result<()>;
pub fn set_permissions<P: AsRef<crate::path::Path>>(_: P, _: crate::fs::Permissions) -> crate::io::Result<()>;
pub fn soft_link<P: AsRef<crate::path::Path>, Q: AsRef<crate::path::Path>>(_: P, _: Q) -> crate::io::Result<()>;
pub fn symlink_metadata<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<crate::fs::Metadata>;
pub fn write<P: AsRef<crate::path::Path>, C: AsRef<[u8]>>(_: P, _: C) -> crate::io::Result<()>;
impl Clone for crate::fs::FileTimes {}
impl Clone for crate::fs::FileType {}
impl Clone for crate::fs::Metadata {}
impl Clone for crate::fs::OpenOptions {}
impl Clone for crate::fs::Permissions {}
impl Eq for crate::fs::FileType {}
impl Eq for crate::fs::Permissions {}
impl PartialEq for crate::fs::FileType {}
impl PartialEq for crate::fs::Permissions {}
impl From<crate::os::fd::OwnedFd> for crate::fs::File {}
impl Default for crate::fs::FileTimes {}
impl crate::error::Error for crate::fs::TryLockError { fn source(); fn description(); fn cause(); }
impl crate::fmt::Debug for crate::fs::TryLockError {}
impl crate::fmt::Debug for crate::fs::DirBuilder {}
impl crate::fmt::Debug for crate::fs::DirEntry {}
impl crate::fmt::Debug for crate::fs::File {}
impl crate::fmt::Debug for crate::fs::FileTimes {}
impl crate::fmt::Debug for crate::fs::FileType {}
impl crate::fmt::Debug for crate::fs::Metadata {}
impl crate::fmt::Debug for crate::fs::OpenOptions {}
impl crate::fmt::Debug for crate::fs::Permissions {}
impl crate::fmt::Debug for crate::fs::ReadDir {}
impl crate::fmt::Display for crate::fs::TryLockError {}
impl crate::hash::Hash for crate::fs::FileType {}
impl crate::io::IsTerminal for crate::fs::File {}
impl crate::opaque::Sealed for crate::fs::File {}
impl crate::io::Read for &crate::fs::File {}
impl crate::io::Read for crate::fs::File {}
impl crate::io::Seek for &crate::fs::File {}
impl crate::io::Seek for crate::fs::File {}
impl crate::io::Write for &crate::fs::File {}
impl crate::io::Write for crate::fs::File {}
impl Iterator for crate::fs::ReadDir { type Item = crate::result::Result<crate::fs::DirEntry, crate::io::Error>; fn size_hint(); }
impl Copy for crate::fs::FileTimes {}
impl Copy for crate::fs::FileType {}
impl crate::marker::StructuralPartialEq for crate::fs::FileType {}
impl crate::marker::StructuralPartialEq for crate::fs::Permissions {}
impl crate::os::fd::AsFd for crate::fs::File {}
impl crate::os::fd::AsRawFd for crate::fs::File {}
impl crate::os::fd::FromRawFd for crate::fs::File {}
impl crate::os::fd::IntoRawFd for crate::fs::File {}
impl crate::os::linux::fs::MetadataExt for crate::fs::Metadata {}
impl crate::os::unix::fs::DirBuilderExt for crate::fs::DirBuilder {}
impl crate::os::unix::fs::DirEntryExt for crate::fs::DirEntry {}
impl crate::os::unix::fs::FileExt for crate::fs::File {}
impl crate::os::unix::fs::FileTypeExt for crate::fs::FileType {}
impl crate::os::unix::fs::MetadataExt for crate::fs::Metadata {}
impl crate::os::unix::fs::OpenOptionsExt for crate::fs::OpenOptions {}
impl crate::os::unix::fs::PermissionsExt for crate::fs::Permissions {}
#[declared] pub struct DirBuilder { _0: () }
#[declared] pub struct DirEntry { _0: crate::opaque::Owner<()> }
#[declared] pub struct File { _0: crate::opaque::Owner<()> }
#[declared] pub struct FileTimes { _0: () }
#[declared] pub struct FileType { _0: () }
#[declared] pub struct Metadata { _0: () }
#[declared] pub struct OpenOptions { _0: () }
#[declared] pub struct Permissions { _0: () }
#[declared] pub struct ReadDir { _0: crate::opaque::Owner<()> }
pub enum TryLockError {
    Error(crate::io::Error),
    WouldBlock,
}
#[unstable] pub struct Dir<> {}
#[unstable] pub fn set_permissions_nofollow();
#[unstable] pub fn set_times();
#[unstable] pub fn set_times_nofollow();
