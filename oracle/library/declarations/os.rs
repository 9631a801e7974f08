// Written by scripts/census from Rust 1.95.0. Do not edit.
pub mod fd {
    impl crate::os::fd::BorrowedFd<'_> {
        pub const unsafe fn borrow_raw(_: crate::os::fd::RawFd) -> Self;
    }
    impl crate::os::fd::BorrowedFd<'_> {
        pub fn try_clone_to_owned(&self) -> crate::io::Result<crate::os::fd::OwnedFd>;
    }
    impl crate::os::fd::OwnedFd {
        pub fn try_clone(&self) -> crate::io::Result<Self>;
    }
    impl<'fd> crate::panic::RefUnwindSafe for crate::os::fd::BorrowedFd<'fd> {}
    impl<'fd> Send for crate::os::fd::BorrowedFd<'fd> {}
    impl<'fd> Sync for crate::os::fd::BorrowedFd<'fd> {}
    impl<'fd> Unpin for crate::os::fd::BorrowedFd<'fd> {}
    impl<'fd> crate::panic::UnwindSafe for crate::os::fd::BorrowedFd<'fd> {}
    impl crate::panic::RefUnwindSafe for crate::os::fd::OwnedFd {}
    impl Send for crate::os::fd::OwnedFd {}
    impl Sync for crate::os::fd::OwnedFd {}
    impl Unpin for crate::os::fd::OwnedFd {}
    impl crate::panic::UnwindSafe for crate::os::fd::OwnedFd {}
    pub type RawFd = crate::os::raw::c_int;
    impl<'fd> Clone for crate::os::fd::BorrowedFd<'fd> {}
    impl From<crate::fs::Dir> for crate::os::fd::OwnedFd {}
    impl From<crate::fs::File> for crate::os::fd::OwnedFd {}
    impl From<crate::io::PipeReader> for crate::os::fd::OwnedFd {}
    impl From<crate::io::PipeWriter> for crate::os::fd::OwnedFd {}
    impl From<crate::net::TcpListener> for crate::os::fd::OwnedFd {}
    impl From<crate::net::TcpStream> for crate::os::fd::OwnedFd {}
    impl From<crate::net::UdpSocket> for crate::os::fd::OwnedFd {}
    impl From<crate::os::linux::process::PidFd> for crate::os::fd::OwnedFd {}
    impl From<crate::os::unix::net::UnixDatagram> for crate::os::fd::OwnedFd {}
    impl From<crate::os::unix::net::UnixListener> for crate::os::fd::OwnedFd {}
    impl From<crate::os::unix::net::UnixStream> for crate::os::fd::OwnedFd {}
    impl From<crate::process::ChildStderr> for crate::os::fd::OwnedFd {}
    impl From<crate::process::ChildStdin> for crate::os::fd::OwnedFd {}
    impl From<crate::process::ChildStdout> for crate::os::fd::OwnedFd {}
    impl crate::fmt::Debug for crate::os::fd::BorrowedFd<'_> {}
    impl crate::fmt::Debug for crate::os::fd::OwnedFd {}
    impl crate::io::IsTerminal for crate::os::fd::BorrowedFd<'_> {}
    impl crate::opaque::Sealed for crate::os::fd::BorrowedFd<'_> {}
    impl crate::io::IsTerminal for crate::os::fd::OwnedFd {}
    impl crate::opaque::Sealed for crate::os::fd::OwnedFd {}
    impl<'fd> Copy for crate::os::fd::BorrowedFd<'fd> {}
    #[declared] impl crate::ops::Drop for crate::os::fd::OwnedFd {}
    pub trait AsFd {
        fn as_fd(&self) -> crate::os::fd::BorrowedFd<'_>;
    }
    impl crate::os::fd::AsFd for crate::os::fd::BorrowedFd<'_> {}
    impl crate::os::fd::AsFd for crate::os::fd::OwnedFd {}
    impl<T: crate::os::fd::AsFd + ?Sized> crate::os::fd::AsFd for &T {}
    impl<T: crate::os::fd::AsFd + ?Sized> crate::os::fd::AsFd for &mut T {}
    pub trait AsRawFd {
        fn as_raw_fd(&self) -> crate::os::fd::RawFd;
    }
    impl crate::os::fd::AsRawFd for crate::os::fd::BorrowedFd<'_> {}
    impl crate::os::fd::AsRawFd for crate::os::fd::OwnedFd {}
    impl crate::os::fd::AsRawFd for crate::os::fd::RawFd {}
    pub trait FromRawFd {
        unsafe fn from_raw_fd(_: crate::os::fd::RawFd) -> Self;
    }
    impl crate::os::fd::FromRawFd for crate::os::fd::OwnedFd {}
    impl crate::os::fd::FromRawFd for crate::os::fd::RawFd {}
    pub trait IntoRawFd {
        fn into_raw_fd(self) -> crate::os::fd::RawFd;
    }
    impl crate::os::fd::IntoRawFd for crate::os::fd::OwnedFd {}
    impl crate::os::fd::IntoRawFd for crate::os::fd::RawFd {}
    #[declared] #[variances = "+"] pub struct BorrowedFd<'fd> { _0: () }
    #[declared] pub struct OwnedFd { _0: crate::opaque::Owner<()> }
    #[unstable] pub fn STDERR();
    #[unstable] pub fn STDIN();
    #[unstable] pub fn STDOUT();
}
pub mod linux {
    pub mod fs {
        pub trait MetadataExt {
            fn as_raw_stat(&self) -> &crate::os::linux::raw::stat;
            fn st_dev(&self) -> u64;
            fn st_ino(&self) -> u64;
            fn st_mode(&self) -> u32;
            fn st_nlink(&self) -> u64;
            fn st_uid(&self) -> u32;
            fn st_gid(&self) -> u32;
            fn st_rdev(&self) -> u64;
            fn st_size(&self) -> u64;
            fn st_atime(&self) -> i64;
            fn st_atime_nsec(&self) -> i64;
            fn st_mtime(&self) -> i64;
            fn st_mtime_nsec(&self) -> i64;
            fn st_ctime(&self) -> i64;
            fn st_ctime_nsec(&self) -> i64;
            fn st_blksize(&self) -> u64;
            fn st_blocks(&self) -> u64;
        }
    }
    pub mod net {
        pub trait SocketAddrExt: crate::opaque::Sealed {
            fn from_abstract_name<N>(_: N) -> crate::io::Result<crate::os::unix::net::SocketAddr> where N: AsRef<[u8]>;
            fn as_abstract_name(&self) -> Option<&[u8]>;
        }
        pub trait TcpStreamExt: crate::opaque::Sealed {
            fn set_quickack(&self, _: bool) -> crate::io::Result<()>;
            fn quickack(&self) -> crate::io::Result<bool>;
            #[unstable] fn set_deferaccept(self) where Self: Sized;
            #[unstable] fn deferaccept(self) where Self: Sized;
        }
        #[unstable] pub trait UnixSocketExt {}
    }
    #[unstable] pub mod process {
        #[unstable] pub struct PidFd<> {}
    }
    pub mod raw {
        pub type blkcnt_t = u64;
        pub type blksize_t = u64;
        pub type dev_t = u64;
        pub type ino_t = u64;
        pub type mode_t = u32;
        pub type nlink_t = u64;
        pub type off_t = u64;
        pub type pthread_t = crate::os::raw::c_ulong;
        impl crate::panic::RefUnwindSafe for crate::os::linux::raw::stat {}
        impl Send for crate::os::linux::raw::stat {}
        impl Sync for crate::os::linux::raw::stat {}
        impl Unpin for crate::os::linux::raw::stat {}
        impl crate::panic::UnwindSafe for crate::os::linux::raw::stat {}
        pub type time_t = i64;
        #[derive(Clone)] pub struct stat {
            pub st_dev: u64,
            pub st_ino: u64,
            pub st_nlink: u64,
            pub st_mode: u32,
            pub st_uid: u32,
            pub st_gid: u32,
            pub __pad0: crate::os::raw::c_int,
            pub st_rdev: u64,
            pub st_size: i64,
            pub st_blksize: i64,
            pub st_blocks: i64,
            pub st_atime: i64,
            pub st_atime_nsec: crate::os::raw::c_long,
            pub st_mtime: i64,
            pub st_mtime_nsec: crate::os::raw::c_long,
            pub st_ctime: i64,
            pub st_ctime_nsec: crate::os::raw::c_long,
            pub __unused: [crate::os::raw::c_long; 3],
        }
    }
}
pub mod raw {
    pub type c_char = crate::ffi::c_char;
    pub type c_double = crate::ffi::c_double;
    pub type c_float = crate::ffi::c_float;
    pub type c_int = crate::ffi::c_int;
    pub type c_long = crate::ffi::c_long;
    pub type c_longlong = crate::ffi::c_longlong;
    pub type c_schar = crate::ffi::c_schar;
    pub type c_short = crate::ffi::c_short;
    pub type c_uchar = crate::ffi::c_uchar;
    pub type c_uint = crate::ffi::c_uint;
    pub type c_ulong = crate::ffi::c_ulong;
    pub type c_ulonglong = crate::ffi::c_ulonglong;
    pub type c_ushort = crate::ffi::c_ushort;
    pub type c_void = crate::ffi::c_void;
}
pub mod unix {
    pub mod ffi {
        pub trait OsStrExt: crate::opaque::Sealed {
            fn from_bytes(_: &[u8]) -> &Self;
            fn as_bytes(&self) -> &[u8];
        }
        pub trait OsStringExt: crate::opaque::Sealed {
            fn from_vec(_: Vec<u8>) -> Self;
            fn into_vec(self) -> Vec<u8>;
        }
    }
    pub mod fs {
        pub fn chown<P: AsRef<crate::path::Path>>(_: P, _: Option<u32>, _: Option<u32>) -> crate::io::Result<()>;
        pub fn chroot<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<()>;
        pub fn fchown<F: crate::os::fd::AsFd>(_: F, _: Option<u32>, _: Option<u32>) -> crate::io::Result<()>;
        pub fn lchown<P: AsRef<crate::path::Path>>(_: P, _: Option<u32>, _: Option<u32>) -> crate::io::Result<()>;
        pub fn symlink<P: AsRef<crate::path::Path>, Q: AsRef<crate::path::Path>>(_: P, _: Q) -> crate::io::Result<()>;
        pub trait DirBuilderExt {
            fn mode(&mut self, _: u32) -> &mut Self;
        }
        pub trait DirEntryExt {
            fn ino(&self) -> u64;
        }
        pub trait FileExt {
            fn read_at(&self, _: &mut [u8], _: u64) -> crate::io::Result<usize>;
            fn write_at(&self, _: &[u8], _: u64) -> crate::io::Result<usize>;
            #[provided] #[unstable] fn read_vectored_at(self) where Self: Sized;
            #[provided] fn read_exact_at(&self, _: &mut [u8], _: u64) -> crate::io::Result<()>;
            #[provided] #[unstable] fn read_buf_at(self) where Self: Sized;
            #[provided] #[unstable] fn read_buf_exact_at(self) where Self: Sized;
            #[provided] #[unstable] fn write_vectored_at(self) where Self: Sized;
            #[provided] fn write_all_at(&self, _: &[u8], _: u64) -> crate::io::Result<()>;
        }
        pub trait FileTypeExt {
            fn is_block_device(&self) -> bool;
            fn is_char_device(&self) -> bool;
            fn is_fifo(&self) -> bool;
            fn is_socket(&self) -> bool;
        }
        pub trait MetadataExt {
            fn dev(&self) -> u64;
            fn ino(&self) -> u64;
            fn mode(&self) -> u32;
            fn nlink(&self) -> u64;
            fn uid(&self) -> u32;
            fn gid(&self) -> u32;
            fn rdev(&self) -> u64;
            fn size(&self) -> u64;
            fn atime(&self) -> i64;
            fn atime_nsec(&self) -> i64;
            fn mtime(&self) -> i64;
            fn mtime_nsec(&self) -> i64;
            fn ctime(&self) -> i64;
            fn ctime_nsec(&self) -> i64;
            fn blksize(&self) -> u64;
            fn blocks(&self) -> u64;
        }
        pub trait OpenOptionsExt {
            fn mode(&mut self, _: u32) -> &mut Self;
            fn custom_flags(&mut self, _: i32) -> &mut Self;
        }
        pub trait PermissionsExt {
            fn mode(&self) -> u32;
            fn set_mode(&mut self, _: u32);
            fn from_mode(_: u32) -> Self;
        }
        #[unstable] pub trait DirEntryExt2 {}
        #[unstable] pub fn mkfifo();
    }
    pub mod io {
        pub use crate::os::fd::*;
        #[unstable] pub trait StdioExt {}
    }
    pub mod net {
        impl crate::os::unix::net::SocketAddr {
            pub fn from_pathname<P>(_: P) -> crate::io::Result<crate::os::unix::net::SocketAddr> where P: AsRef<crate::path::Path>;
            pub fn is_unnamed(&self) -> bool;
            pub fn as_pathname(&self) -> Option<&crate::path::Path>;
        }
        impl crate::os::unix::net::UnixDatagram {
            pub fn bind<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<crate::os::unix::net::UnixDatagram>;
            pub fn bind_addr(_: &crate::os::unix::net::SocketAddr) -> crate::io::Result<crate::os::unix::net::UnixDatagram>;
            pub fn unbound() -> crate::io::Result<crate::os::unix::net::UnixDatagram>;
            pub fn pair() -> crate::io::Result<(crate::os::unix::net::UnixDatagram, crate::os::unix::net::UnixDatagram)>;
            pub fn connect<P: AsRef<crate::path::Path>>(&self, _: P) -> crate::io::Result<()>;
            pub fn connect_addr(&self, _: &crate::os::unix::net::SocketAddr) -> crate::io::Result<()>;
            pub fn try_clone(&self) -> crate::io::Result<crate::os::unix::net::UnixDatagram>;
            pub fn local_addr(&self) -> crate::io::Result<crate::os::unix::net::SocketAddr>;
            pub fn peer_addr(&self) -> crate::io::Result<crate::os::unix::net::SocketAddr>;
            pub fn recv_from(&self, _: &mut [u8]) -> crate::io::Result<(usize, crate::os::unix::net::SocketAddr)>;
            pub fn recv(&self, _: &mut [u8]) -> crate::io::Result<usize>;
            #[unstable] pub fn recv_vectored_with_ancillary_from(self);
            #[unstable] pub fn recv_vectored_with_ancillary(self);
            pub fn send_to<P: AsRef<crate::path::Path>>(&self, _: &[u8], _: P) -> crate::io::Result<usize>;
            pub fn send_to_addr(&self, _: &[u8], _: &crate::os::unix::net::SocketAddr) -> crate::io::Result<usize>;
            pub fn send(&self, _: &[u8]) -> crate::io::Result<usize>;
            #[unstable] pub fn send_vectored_with_ancillary_to(self);
            #[unstable] pub fn send_vectored_with_ancillary(self);
            pub fn set_read_timeout(&self, _: Option<crate::time::Duration>) -> crate::io::Result<()>;
            pub fn set_write_timeout(&self, _: Option<crate::time::Duration>) -> crate::io::Result<()>;
            pub fn read_timeout(&self) -> crate::io::Result<Option<crate::time::Duration>>;
            pub fn write_timeout(&self) -> crate::io::Result<Option<crate::time::Duration>>;
            pub fn set_nonblocking(&self, _: bool) -> crate::io::Result<()>;
            #[unstable] pub fn set_mark(self);
            pub fn take_error(&self) -> crate::io::Result<Option<crate::io::Error>>;
            pub fn shutdown(&self, _: crate::net::Shutdown) -> crate::io::Result<()>;
            #[unstable] pub fn peek(self);
            #[unstable] pub fn peek_from(self);
        }
        impl crate::os::unix::net::UnixListener {
            pub fn bind<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<crate::os::unix::net::UnixListener>;
            pub fn bind_addr(_: &crate::os::unix::net::SocketAddr) -> crate::io::Result<crate::os::unix::net::UnixListener>;
            pub fn accept(&self) -> crate::io::Result<(crate::os::unix::net::UnixStream, crate::os::unix::net::SocketAddr)>;
            pub fn try_clone(&self) -> crate::io::Result<crate::os::unix::net::UnixListener>;
            pub fn local_addr(&self) -> crate::io::Result<crate::os::unix::net::SocketAddr>;
            pub fn set_nonblocking(&self, _: bool) -> crate::io::Result<()>;
            pub fn take_error(&self) -> crate::io::Result<Option<crate::io::Error>>;
            pub fn incoming(&self) -> crate::os::unix::net::Incoming<'_>;
        }
        impl crate::os::unix::net::UnixStream {
            pub fn connect<P: AsRef<crate::path::Path>>(_: P) -> crate::io::Result<crate::os::unix::net::UnixStream>;
            pub fn connect_addr(_: &crate::os::unix::net::SocketAddr) -> crate::io::Result<crate::os::unix::net::UnixStream>;
            pub fn pair() -> crate::io::Result<(crate::os::unix::net::UnixStream, crate::os::unix::net::UnixStream)>;
            pub fn try_clone(&self) -> crate::io::Result<crate::os::unix::net::UnixStream>;
            pub fn local_addr(&self) -> crate::io::Result<crate::os::unix::net::SocketAddr>;
            pub fn peer_addr(&self) -> crate::io::Result<crate::os::unix::net::SocketAddr>;
            #[unstable] pub fn peer_cred(self);
            pub fn set_read_timeout(&self, _: Option<crate::time::Duration>) -> crate::io::Result<()>;
            pub fn set_write_timeout(&self, _: Option<crate::time::Duration>) -> crate::io::Result<()>;
            pub fn read_timeout(&self) -> crate::io::Result<Option<crate::time::Duration>>;
            pub fn write_timeout(&self) -> crate::io::Result<Option<crate::time::Duration>>;
            pub fn set_nonblocking(&self, _: bool) -> crate::io::Result<()>;
            #[unstable] pub fn set_mark(self);
            pub fn take_error(&self) -> crate::io::Result<Option<crate::io::Error>>;
            pub fn shutdown(&self, _: crate::net::Shutdown) -> crate::io::Result<()>;
            #[unstable] pub fn peek(self);
            #[unstable] pub fn recv_vectored_with_ancillary(self);
            #[unstable] pub fn send_vectored_with_ancillary(self);
        }
        impl<'a> crate::panic::RefUnwindSafe for crate::os::unix::net::Incoming<'a> {}
        impl<'a> Send for crate::os::unix::net::Incoming<'a> {}
        impl<'a> Sync for crate::os::unix::net::Incoming<'a> {}
        impl<'a> Unpin for crate::os::unix::net::Incoming<'a> {}
        impl<'a> crate::panic::UnwindSafe for crate::os::unix::net::Incoming<'a> {}
        impl crate::panic::RefUnwindSafe for crate::os::unix::net::SocketAddr {}
        impl Send for crate::os::unix::net::SocketAddr {}
        impl Sync for crate::os::unix::net::SocketAddr {}
        impl Unpin for crate::os::unix::net::SocketAddr {}
        impl crate::panic::UnwindSafe for crate::os::unix::net::SocketAddr {}
        impl crate::panic::RefUnwindSafe for crate::os::unix::net::UnixDatagram {}
        impl Send for crate::os::unix::net::UnixDatagram {}
        impl Sync for crate::os::unix::net::UnixDatagram {}
        impl Unpin for crate::os::unix::net::UnixDatagram {}
        impl crate::panic::UnwindSafe for crate::os::unix::net::UnixDatagram {}
        impl crate::panic::RefUnwindSafe for crate::os::unix::net::UnixListener {}
        impl Send for crate::os::unix::net::UnixListener {}
        impl Sync for crate::os::unix::net::UnixListener {}
        impl Unpin for crate::os::unix::net::UnixListener {}
        impl crate::panic::UnwindSafe for crate::os::unix::net::UnixListener {}
        impl crate::panic::RefUnwindSafe for crate::os::unix::net::UnixStream {}
        impl Send for crate::os::unix::net::UnixStream {}
        impl Sync for crate::os::unix::net::UnixStream {}
        impl Unpin for crate::os::unix::net::UnixStream {}
        impl crate::panic::UnwindSafe for crate::os::unix::net::UnixStream {}
        impl Clone for crate::os::unix::net::SocketAddr {}
        impl From<crate::os::fd::OwnedFd> for crate::os::unix::net::UnixDatagram {}
        impl From<crate::os::fd::OwnedFd> for crate::os::unix::net::UnixListener {}
        impl From<crate::os::fd::OwnedFd> for crate::os::unix::net::UnixStream {}
        impl crate::fmt::Debug for crate::os::unix::net::SocketAddr {}
        impl crate::fmt::Debug for crate::os::unix::net::UnixDatagram {}
        impl crate::fmt::Debug for crate::os::unix::net::UnixListener {}
        impl crate::fmt::Debug for crate::os::unix::net::UnixStream {}
        impl<'a> crate::fmt::Debug for crate::os::unix::net::Incoming<'a> {}
        impl crate::io::Read for crate::os::unix::net::UnixStream {}
        impl<'a> crate::io::Read for &'a crate::os::unix::net::UnixStream {}
        impl crate::io::Write for crate::os::unix::net::UnixStream {}
        impl<'a> crate::io::Write for &'a crate::os::unix::net::UnixStream {}
        impl<'a> IntoIterator for &'a crate::os::unix::net::UnixListener { type Item = crate::result::Result<crate::os::unix::net::UnixStream, crate::io::Error>; type IntoIter = crate::os::unix::net::Incoming<'a>; }
        impl<'a> Iterator for crate::os::unix::net::Incoming<'a> { type Item = crate::result::Result<crate::os::unix::net::UnixStream, crate::io::Error>; fn size_hint(); }
        impl crate::os::fd::AsFd for crate::os::unix::net::UnixDatagram {}
        impl crate::os::fd::AsFd for crate::os::unix::net::UnixListener {}
        impl crate::os::fd::AsFd for crate::os::unix::net::UnixStream {}
        impl crate::os::fd::AsRawFd for crate::os::unix::net::UnixDatagram {}
        impl crate::os::fd::AsRawFd for crate::os::unix::net::UnixListener {}
        impl crate::os::fd::AsRawFd for crate::os::unix::net::UnixStream {}
        impl crate::os::fd::FromRawFd for crate::os::unix::net::UnixDatagram {}
        impl crate::os::fd::FromRawFd for crate::os::unix::net::UnixListener {}
        impl crate::os::fd::FromRawFd for crate::os::unix::net::UnixStream {}
        impl crate::os::fd::IntoRawFd for crate::os::unix::net::UnixDatagram {}
        impl crate::os::fd::IntoRawFd for crate::os::unix::net::UnixListener {}
        impl crate::os::fd::IntoRawFd for crate::os::unix::net::UnixStream {}
        impl crate::os::linux::net::SocketAddrExt for crate::os::unix::net::SocketAddr {}
        impl crate::opaque::Sealed for crate::os::unix::net::SocketAddr {}
        #[declared] #[variances = "+"] pub struct Incoming<'a> { _0: () }
        #[declared] pub struct SocketAddr { _0: () }
        #[declared] pub struct UnixDatagram { _0: crate::opaque::Owner<()> }
        #[declared] pub struct UnixListener { _0: crate::opaque::Owner<()> }
        #[declared] pub struct UnixStream { _0: crate::opaque::Owner<()> }
        #[unstable] pub struct Messages {}
        #[unstable] pub struct ScmCredentials {}
        #[unstable] pub struct ScmRights {}
        #[unstable] pub struct SocketAncillary {}
        #[unstable] pub struct SocketCred {}
        #[unstable] pub struct UCred {}
        #[unstable] pub struct AncillaryData {}
        #[unstable] pub struct AncillaryError {}
    }
    pub mod prelude {
        pub use crate::os::unix::ffi::OsStrExt;
        pub use crate::os::unix::ffi::OsStringExt;
        pub use crate::os::unix::fs::DirEntryExt;
        pub use crate::os::unix::fs::FileExt;
        pub use crate::os::unix::fs::FileTypeExt;
        pub use crate::os::unix::fs::MetadataExt;
        pub use crate::os::unix::fs::OpenOptionsExt;
        pub use crate::os::unix::fs::PermissionsExt;
        pub use crate::os::fd::AsFd;
        pub use crate::os::fd::AsRawFd;
        pub use crate::os::fd::BorrowedFd;
        pub use crate::os::fd::FromRawFd;
        pub use crate::os::fd::IntoRawFd;
        pub use crate::os::fd::OwnedFd;
        pub use crate::os::fd::RawFd;
        pub use crate::os::unix::process::CommandExt;
        pub use crate::os::unix::process::ExitStatusExt;
        pub use crate::os::unix::thread::JoinHandleExt;
        pub use crate::os::unix::process::ChildExt;
    }
    pub mod process {
        pub fn parent_id() -> u32;
        pub trait CommandExt: crate::opaque::Sealed {
            fn uid(&mut self, _: u32) -> &mut crate::process::Command;
            fn gid(&mut self, _: u32) -> &mut crate::process::Command;
            #[unstable] fn groups(self) where Self: Sized;
            unsafe fn pre_exec<F>(&mut self, _: F) -> &mut crate::process::Command where F: FnMut() -> crate::io::Result<()> + Send + Sync + 'static;
            fn exec(&mut self) -> crate::io::Error;
            fn arg0<S>(&mut self, _: S) -> &mut crate::process::Command where S: AsRef<crate::ffi::OsStr>;
            fn process_group(&mut self, _: i32) -> &mut crate::process::Command;
            #[unstable] fn chroot(self) where Self: Sized;
            #[unstable] fn setsid(self) where Self: Sized;
            #[provided] unsafe fn before_exec<F>(&mut self, _: F) -> &mut crate::process::Command where F: FnMut() -> crate::io::Result<()> + Send + Sync + 'static;
        }
        pub trait ExitStatusExt: crate::opaque::Sealed {
            fn from_raw(_: i32) -> Self;
            fn signal(&self) -> Option<i32>;
            fn core_dumped(&self) -> bool;
            fn stopped_signal(&self) -> Option<i32>;
            fn continued(&self) -> bool;
            fn into_raw(self) -> i32;
        }
        #[unstable] pub trait ChildExt {}
    }
    pub mod raw {
        pub type gid_t = u32;
        pub type pid_t = i32;
        pub type uid_t = u32;
        pub use crate::os::linux::raw::blkcnt_t;
        pub use crate::os::linux::raw::blksize_t;
        pub use crate::os::linux::raw::dev_t;
        pub use crate::os::linux::raw::ino_t;
        pub use crate::os::linux::raw::mode_t;
        pub use crate::os::linux::raw::nlink_t;
        pub use crate::os::linux::raw::off_t;
        pub use crate::os::linux::raw::pthread_t;
        pub use crate::os::linux::raw::time_t;
    }
    pub mod thread {
        pub type RawPthread = crate::os::linux::raw::pthread_t;
        pub trait JoinHandleExt {
            fn as_pthread_t(&self) -> crate::os::unix::thread::RawPthread;
            fn into_pthread_t(self) -> crate::os::unix::thread::RawPthread;
        }
    }
}
