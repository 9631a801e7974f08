// Written by scripts/census from Rust 1.95.0. Do not edit.
impl crate::process::Child {
    pub fn kill(&mut self) -> crate::io::Result<()>;
    pub fn id(&self) -> u32;
    pub fn wait(&mut self) -> crate::io::Result<crate::process::ExitStatus>;
    pub fn try_wait(&mut self) -> crate::io::Result<Option<crate::process::ExitStatus>>;
    pub fn wait_with_output(self) -> crate::io::Result<crate::process::Output>;
}
impl crate::process::Command {
    pub fn new<S: AsRef<crate::ffi::OsStr>>(_: S) -> crate::process::Command;
    pub fn arg<S: AsRef<crate::ffi::OsStr>>(&mut self, _: S) -> &mut crate::process::Command;
    pub fn args<I, S>(&mut self, _: I) -> &mut crate::process::Command where I: IntoIterator<Item = S>, S: AsRef<crate::ffi::OsStr>;
    pub fn env<K, V>(&mut self, _: K, _: V) -> &mut crate::process::Command where K: AsRef<crate::ffi::OsStr>, V: AsRef<crate::ffi::OsStr>;
    pub fn envs<I, K, V>(&mut self, _: I) -> &mut crate::process::Command where I: IntoIterator<Item = (K, V)>, K: AsRef<crate::ffi::OsStr>, V: AsRef<crate::ffi::OsStr>;
    pub fn env_remove<K: AsRef<crate::ffi::OsStr>>(&mut self, _: K) -> &mut crate::process::Command;
    pub fn env_clear(&mut self) -> &mut crate::process::Command;
    pub fn current_dir<P: AsRef<crate::path::Path>>(&mut self, _: P) -> &mut crate::process::Command;
    pub fn stdin<T: Into<crate::process::Stdio>>(&mut self, _: T) -> &mut crate::process::Command;
    pub fn stdout<T: Into<crate::process::Stdio>>(&mut self, _: T) -> &mut crate::process::Command;
    pub fn stderr<T: Into<crate::process::Stdio>>(&mut self, _: T) -> &mut crate::process::Command;
    pub fn spawn(&mut self) -> crate::io::Result<crate::process::Child>;
    pub fn output(&mut self) -> crate::io::Result<crate::process::Output>;
    pub fn status(&mut self) -> crate::io::Result<crate::process::ExitStatus>;
    pub fn get_program(&self) -> &crate::ffi::OsStr;
    pub fn get_args(&self) -> crate::process::CommandArgs<'_>;
    pub fn get_envs(&self) -> crate::process::CommandEnvs<'_>;
    pub fn get_current_dir(&self) -> Option<&crate::path::Path>;
    #[unstable] pub fn get_env_clear(self);
}
impl crate::process::ExitCode {
    pub const SUCCESS: crate::process::ExitCode;
    pub const FAILURE: crate::process::ExitCode;
    #[unstable] pub fn exit_process(self);
}
impl crate::process::ExitStatus {
    #[unstable] pub fn exit_ok(self);
    pub fn success(&self) -> bool;
    pub fn code(&self) -> Option<i32>;
}
impl crate::process::Output {
    #[unstable] pub fn exit_ok(self);
}
impl crate::process::Stdio {
    pub fn piped() -> crate::process::Stdio;
    pub fn inherit() -> crate::process::Stdio;
    pub fn null() -> crate::process::Stdio;
    #[unstable] pub fn makes_pipe(self);
}
impl crate::panic::RefUnwindSafe for crate::process::Child {}
impl Send for crate::process::Child {}
impl Sync for crate::process::Child {}
impl Unpin for crate::process::Child {}
impl crate::panic::UnwindSafe for crate::process::Child {}
impl crate::panic::RefUnwindSafe for crate::process::ChildStderr {}
impl Send for crate::process::ChildStderr {}
impl Sync for crate::process::ChildStderr {}
impl Unpin for crate::process::ChildStderr {}
impl crate::panic::UnwindSafe for crate::process::ChildStderr {}
impl crate::panic::RefUnwindSafe for crate::process::ChildStdin {}
impl Send for crate::process::ChildStdin {}
impl Sync for crate::process::ChildStdin {}
impl Unpin for crate::process::ChildStdin {}
impl crate::panic::UnwindSafe for crate::process::ChildStdin {}
impl crate::panic::RefUnwindSafe for crate::process::ChildStdout {}
impl Send for crate::process::ChildStdout {}
impl Sync for crate::process::ChildStdout {}
impl Unpin for crate::process::ChildStdout {}
impl crate::panic::UnwindSafe for crate::process::ChildStdout {}
impl !crate::panic::RefUnwindSafe for crate::process::Command {}
impl Send for crate::process::Command {}
impl Sync for crate::process::Command {}
impl Unpin for crate::process::Command {}
impl !crate::panic::UnwindSafe for crate::process::Command {}
impl<'a> crate::panic::RefUnwindSafe for crate::process::CommandArgs<'a> {}
impl<'a> !Send for crate::process::CommandArgs<'a> {}
impl<'a> !Sync for crate::process::CommandArgs<'a> {}
impl<'a> Unpin for crate::process::CommandArgs<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::process::CommandArgs<'a> {}
impl<'a> crate::panic::RefUnwindSafe for crate::process::CommandEnvs<'a> {}
impl<'a> Send for crate::process::CommandEnvs<'a> {}
impl<'a> Sync for crate::process::CommandEnvs<'a> {}
impl<'a> Unpin for crate::process::CommandEnvs<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::process::CommandEnvs<'a> {}
impl crate::panic::RefUnwindSafe for crate::process::ExitCode {}
impl Send for crate::process::ExitCode {}
impl Sync for crate::process::ExitCode {}
impl Unpin for crate::process::ExitCode {}
impl crate::panic::UnwindSafe for crate::process::ExitCode {}
impl crate::panic::RefUnwindSafe for crate::process::ExitStatus {}
impl Send for crate::process::ExitStatus {}
impl Sync for crate::process::ExitStatus {}
impl Unpin for crate::process::ExitStatus {}
impl crate::panic::UnwindSafe for crate::process::ExitStatus {}
impl crate::panic::RefUnwindSafe for crate::process::Output {}
impl Send for crate::process::Output {}
impl Sync for crate::process::Output {}
impl Unpin for crate::process::Output {}
impl crate::panic::UnwindSafe for crate::process::Output {}
impl crate::panic::RefUnwindSafe for crate::process::Stdio {}
impl Send for crate::process::Stdio {}
impl Sync for crate::process::Stdio {}
impl Unpin for crate::process::Stdio {}
impl crate::panic::UnwindSafe for crate::process::Stdio {}
pub fn abort() -> !;
pub fn exit(_: i32) -> !;
pub fn id() -> u32;
impl Clone for crate::process::ExitCode {}
impl Clone for crate::process::ExitStatus {}
impl Eq for crate::process::ExitStatus {}
impl PartialEq for crate::process::ExitCode {}
impl PartialEq for crate::process::ExitStatus {}
impl From<u8> for crate::process::ExitCode {}
impl From<crate::fs::File> for crate::process::Stdio {}
impl From<crate::io::PipeReader> for crate::process::Stdio {}
impl From<crate::io::PipeWriter> for crate::process::Stdio {}
impl From<crate::io::Stderr> for crate::process::Stdio {}
impl From<crate::io::Stdout> for crate::process::Stdio {}
impl From<crate::os::fd::OwnedFd> for crate::process::ChildStderr {}
impl From<crate::os::fd::OwnedFd> for crate::process::ChildStdin {}
impl From<crate::os::fd::OwnedFd> for crate::process::ChildStdout {}
impl From<crate::os::fd::OwnedFd> for crate::process::Stdio {}
impl From<crate::process::ChildStderr> for crate::process::Stdio {}
impl From<crate::process::ChildStdin> for crate::process::Stdio {}
impl From<crate::process::ChildStdout> for crate::process::Stdio {}
impl From<crate::process::ExitStatusError> for crate::process::ExitStatus {}
impl Default for crate::process::ExitCode {}
impl Default for crate::process::ExitStatus {}
impl crate::fmt::Debug for crate::process::Child {}
impl crate::fmt::Debug for crate::process::ChildStderr {}
impl crate::fmt::Debug for crate::process::ChildStdin {}
impl crate::fmt::Debug for crate::process::ChildStdout {}
impl crate::fmt::Debug for crate::process::Command {}
impl crate::fmt::Debug for crate::process::ExitCode {}
impl crate::fmt::Debug for crate::process::ExitStatus {}
impl crate::fmt::Debug for crate::process::Output {}
impl crate::fmt::Debug for crate::process::Stdio {}
impl<'a> crate::fmt::Debug for crate::process::CommandArgs<'a> {}
impl<'a> crate::fmt::Debug for crate::process::CommandEnvs<'a> {}
impl crate::fmt::Display for crate::process::ExitStatus {}
impl crate::io::Read for crate::process::ChildStderr {}
impl crate::io::Read for crate::process::ChildStdout {}
impl crate::io::Write for &crate::process::ChildStdin {}
impl crate::io::Write for crate::process::ChildStdin {}
impl<'a> crate::iter::ExactSizeIterator for crate::process::CommandArgs<'a> {}
impl<'a> crate::iter::ExactSizeIterator for crate::process::CommandEnvs<'a> {}
impl<'a> Iterator for crate::process::CommandArgs<'a> { type Item = &'a crate::ffi::OsStr; fn size_hint(); }
impl<'a> Iterator for crate::process::CommandEnvs<'a> { type Item = (&'a crate::ffi::OsStr, Option<&'a crate::ffi::OsStr>); fn size_hint(); }
impl Copy for crate::process::ExitCode {}
impl Copy for crate::process::ExitStatus {}
impl crate::marker::StructuralPartialEq for crate::process::ExitCode {}
impl crate::marker::StructuralPartialEq for crate::process::ExitStatus {}
impl crate::marker::StructuralPartialEq for crate::process::Output {}
impl crate::os::fd::AsFd for crate::process::ChildStderr {}
impl crate::os::fd::AsFd for crate::process::ChildStdin {}
impl crate::os::fd::AsFd for crate::process::ChildStdout {}
impl crate::os::fd::AsRawFd for crate::process::ChildStderr {}
impl crate::os::fd::AsRawFd for crate::process::ChildStdin {}
impl crate::os::fd::AsRawFd for crate::process::ChildStdout {}
impl crate::os::fd::FromRawFd for crate::process::Stdio {}
impl crate::os::fd::IntoRawFd for crate::process::ChildStderr {}
impl crate::os::fd::IntoRawFd for crate::process::ChildStdin {}
impl crate::os::fd::IntoRawFd for crate::process::ChildStdout {}
impl crate::os::unix::process::CommandExt for crate::process::Command {}
impl crate::opaque::Sealed for crate::process::Command {}
impl crate::os::unix::process::ExitStatusExt for crate::process::ExitStatus {}
impl crate::opaque::Sealed for crate::process::ExitStatus {}
pub trait Termination {
    fn report(self) -> crate::process::ExitCode;
}
impl crate::process::Termination for ! {}
impl crate::process::Termination for() {}
impl crate::process::Termination for crate::process::ExitCode {}
#[declared] pub struct Child { pub stdin: Option<crate::process::ChildStdin>, pub stdout: Option<crate::process::ChildStdout>, pub stderr: Option<crate::process::ChildStderr>, _0: crate::opaque::Owner<()> }
#[declared] pub struct ChildStderr { _0: crate::opaque::Owner<()> }
#[declared] pub struct ChildStdin { _0: crate::opaque::Owner<()> }
#[declared] pub struct ChildStdout { _0: crate::opaque::Owner<()> }
#[declared] pub struct Command { _0: crate::opaque::Owner<()> }
#[declared] #[variances = "+"] pub struct CommandArgs<'a> { _0: () }
#[declared] #[variances = "+"] pub struct CommandEnvs<'a> { _0: () }
#[declared] pub struct ExitCode { _0: () }
#[declared] pub struct ExitStatus { _0: () }
#[declared] pub struct Stdio { _0: crate::opaque::Owner<()> }
#[derive(Clone, Eq, PartialEq)] pub struct Output {
    pub status: crate::process::ExitStatus,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}
#[unstable] pub struct ExitStatusError<> {}
