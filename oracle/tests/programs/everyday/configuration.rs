// Programs in the shapes of real configuration code, as they come in bug reports.
//@ spec: rfc3681+rustc-quirks
//// server settings with a socket address
use std::net::{IpAddr, Ipv4Addr, SocketAddr};
#[derive(Debug, Clone)]
struct Server { bind: SocketAddr = SocketAddr::new(IpAddr::V4(Ipv4Addr::LOCALHOST), 8080), workers: usize = 4 }
fn main() { println!("{:?}", Server { workers: 2, .. }); }
//> Server { bind: 127.0.0.1:8080, workers: 2 }
//// log settings with a path
use std::path::PathBuf;
#[derive(Debug, Default)]
enum Level { Error, #[default] Info, Trace }
#[derive(Debug, Default)]
struct Logging { file: Option<PathBuf> = None, level: Level, colour: bool = true }
fn main() { let l = Logging { file: Some("/var/log/app.log".into()), ..Default::default() }; println!("{l:?}"); }
//> Logging { file: Some("/var/log/app.log"), level: Info, colour: true }
//// a path that is not constant
use std::path::PathBuf;
struct Cache { root: PathBuf = PathBuf::from("/tmp/cache") } //~ E0015
fn main() {}
//// settings read from the environment
//@ not-run: `std::env::var`, whose body is not modelled
use std::env;
#[derive(Debug)]
struct Settings { port: u16 = 3000, debug: bool = false }
fn main() {
    let mut s = Settings { .. };
    if let Ok(port) = env::var("APP_PORT") { s.port = port.parse().unwrap_or(s.port); }
    println!("{s:?}");
}
//// settings from a file
//@ not-run: `std::fs::read_to_string`, whose body is not modelled
use std::{fs, io, path::Path};
#[derive(Debug)]
struct Config { name: String, retries: u32 = 3 }
fn load(path: impl AsRef<Path>) -> io::Result<Config> { Ok(Config { name: fs::read_to_string(path)?.trim().to_owned(), .. }) }
fn main() { println!("{}", load("no-such-file.conf").is_err()); }
//// a mandatory path is left out
use std::path::PathBuf;
struct Job { input: PathBuf, output: Option<PathBuf> = None }
fn main() { let _ = Job { .. }; } //~ ERROR
//// a version from the build's environment
//@ unsupported: `option_env!`
#[derive(Debug)]
struct About { version: Option<&'static str> = option_env!("NO_SUCH_VERSION_VARIABLE"), name: &'static str = "tool" }
fn main() { println!("{:?}", About { .. }); }
//// timeouts
use std::time::Duration;
#[derive(Debug, Clone, Copy, PartialEq)]
struct Timeouts { connect: Duration = Duration::from_secs(5), idle: Option<Duration> = Some(Duration::from_millis(90_500)) }
fn main() { let t = Timeouts { .. }; println!("{t:?} {:.1}", t.connect.as_secs_f64() * 1.5); }
//> Timeouts { connect: 5s, idle: Some(90.5s) } 7.5
//// a deadline that is not constant
use std::time::Instant;
struct Session { started: Instant = Instant::now(), hits: u64 = 0 } //~ E0015
fn main() {}
//// an epoch as a default
use std::time::{SystemTime, UNIX_EPOCH};
struct Stamp { at: SystemTime = UNIX_EPOCH, seq: u32 = 0 }
fn main() { println!("{}", Stamp { seq: 2, .. }.seq); }
//> 2
//// a pool size that is not zero
use std::num::NonZeroUsize;
#[derive(Debug)]
struct Pool { size: NonZeroUsize = NonZeroUsize::new(8).unwrap(), min: NonZeroUsize = NonZeroUsize::MIN }
fn main() { println!("{:?}", Pool { .. }); }
//> Pool { size: 8, min: 1 }
//// a pool size of zero
use std::num::NonZeroU32;
struct Pool { size: NonZeroU32 = NonZeroU32::new(0).expect("zero") } //~ E0080
fn main() { let _ = Pool { .. }; }
//// sorted tags
use std::collections::{BTreeMap, BTreeSet};
#[derive(Debug, Default)]
struct Meta { tags: BTreeSet<String> = BTreeSet::new(), labels: BTreeMap<String, String> = BTreeMap::new() }
fn main() { let mut m = Meta::default(); m.tags.insert("a".into()); m.labels.entry("k".into()).or_default().push('v'); println!("{m:#?}"); }
//> Meta {
//>     tags: {
//>         "a",
//>     },
//>     labels: {
//>         "k": "v",
//>     },
//> }
//// a hash map cannot be a default
use std::collections::HashMap;
struct Env { vars: HashMap<String, String> = HashMap::new() } //~ E0015
fn main() {}
//// borrowed or owned text
use std::borrow::Cow;
#[derive(Debug)]
struct Agent { name: Cow<'static, str> = Cow::Borrowed("fetcher/1.0"), follow: bool = true }
fn main() { let a = Agent { name: format!("bot/{}", 2).into(), .. }; println!("{} {}", Agent { .. }.name, a.name.to_uppercase()); }
//> fetcher/1.0 BOT/2
//// a global behind a once lock
use std::sync::OnceLock;
#[derive(Debug)]
struct Limits { files: u32 = 1024 }
static LIMITS: OnceLock<Limits> = OnceLock::new();
fn main() { println!("{:?}", LIMITS.get_or_init(|| Limits { .. })); }
//> Limits { files: 1024 }
//// a global behind a lazy lock
use std::sync::{LazyLock, RwLock};
#[derive(Debug)]
struct Flags { verbose: u8 = 0, name: String }
static FLAGS: LazyLock<RwLock<Flags>> = LazyLock::new(|| RwLock::new(Flags { name: "app".to_string(), .. }));
fn main() { FLAGS.write().unwrap().verbose += 1; println!("{:?}", *FLAGS.read().unwrap()); }
//> Flags { verbose: 1, name: "app" }
//// parsed from text
use std::{error::Error, fmt, num::ParseIntError, str::FromStr};
#[derive(Debug)]
struct Dsn { host: String, port: u16 = 5432 }
#[derive(Debug)]
enum DsnError { Empty, Port(ParseIntError) }
impl fmt::Display for DsnError { fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { match self { Self::Empty => f.write_str("empty"), Self::Port(e) => write!(f, "bad port: {e}") } } }
impl Error for DsnError {}
impl FromStr for Dsn {
    type Err = DsnError;
    fn from_str(s: &str) -> Result<Self, DsnError> {
        match s.split_once(':') {
            _ if s.is_empty() => Err(DsnError::Empty),
            Some((host, port)) => Ok(Dsn { host: host.into(), port: port.parse().map_err(DsnError::Port)? }),
            None => Ok(Dsn { host: s.into(), .. }),
        }
    }
}
fn main() -> Result<(), Box<dyn Error>> { println!("{:?}", "db".parse::<Dsn>()?); println!("{}", "db:x".parse::<Dsn>().unwrap_err()); Ok(()) }
//> Dsn { host: "db", port: 5432 }
//> bad port: invalid digit found in string
//// command line arguments
//@ not-run: `std::env::args_os`, whose body is not modelled
use std::ffi::OsString;
#[derive(Debug, Default)]
struct Args { rest: Vec<OsString> = Vec::new(), jobs: usize = 1, program: OsString = OsString::new() }
fn main() { let mut a = Args { .. }; a.rest.extend(std::env::args_os().skip(1)); println!("{a:?}"); }
//// a default for each platform
#[derive(Debug)]
struct Shell {
    #[cfg(unix)] program: &'static str = "/bin/sh",
    #[cfg(windows)] program: &'static str = "cmd.exe",
    separator: char = std::path::MAIN_SEPARATOR,
    newline: &'static str = if cfg!(target_os = "windows") { "\r\n" } else { "\n" },
}
fn main() { println!("{:?}", Shell { .. }); }
//> Shell { program: "/bin/sh", separator: '/', newline: "\n" }
//// serde attributes behind a feature
#[derive(Debug, Clone)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Retry {
    /// How often to try.
    #[cfg_attr(feature = "serde", serde(default))]
    pub attempts: u8 = 3,
    #[doc(alias = "delay")]
    pub backoff: f32 = 1.5,
}
fn main() { println!("{:?}", Retry { .. }); }
//> Retry { attempts: 3, backoff: 1.5 }
//// with a module of tests
#![deny(missing_debug_implementations)]
#![forbid(unsafe_code)]
#[derive(Debug, PartialEq)]
pub struct Range { pub low: i32 = i32::MIN, pub high: i32 = i32::MAX }
#[cfg(test)]
mod tests { use super::*; #[test] fn spans_all() { assert_eq!(Range { .. }.low, i32::MIN); } }
fn main() { println!("{:?}", Range { low: 0, .. }); }
//> Range { low: 0, high: 2147483647 }
//// an exit code
use std::process::ExitCode;
struct Outcome { code: ExitCode = ExitCode::SUCCESS, note: &'static str = "done" }
fn main() -> ExitCode { let o = Outcome { .. }; println!("{}", o.note); o.code }
//> done
//// a range of ports
use std::ops::RangeInclusive;
#[derive(Debug)]
struct Scan { ports: RangeInclusive<u16> = 1..=1024, step: usize = 500 }
fn main() { let s = Scan { .. }; println!("{:?}", s.ports.step_by(s.step).collect::<Vec<_>>()); }
//> [1, 501, 1001]
//// a string that needs to be owned
struct User { name: String = "anonymous".to_string() } //~ E0015
fn main() {}
