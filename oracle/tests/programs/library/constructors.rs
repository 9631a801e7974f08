//@ spec: rfc3681+rustc-quirks
//// paths
use std::path::{Path, PathBuf};
#[derive(Debug, Default, Clone, PartialEq)]
struct Flags { log: Option<PathBuf> = None, root: PathBuf = PathBuf::new() }
fn main() {
    let mut flags = Flags { .. };
    println!("{flags:?} {}", flags == Flags::default());
    flags.root.push("/srv");
    flags.root.push("a b/./c.tar.gz/");
    println!("[{:>22}] {:?}", flags.root.display(), flags.root.parent());
    println!("{:?} {:?}", flags.root.file_stem(), flags.root.extension());
    flags.root.set_extension("zip");
    println!("{:?} {:?}", flags.root, flags.root.join("/etc").with_file_name("usr"));
    for text in ["", ".", "./a/", "/..", "a//.b", "//"] {
        let path = Path::new(text);
        println!("{:?} {:?} {:?}", path.components().collect::<Vec<_>>(), path.parent(), path.extension());
    }
    println!("{} {}", Path::new("a/./b/") == Path::new("a/b"), Path::new("a/b") < Path::new("a.b"));
}
//> Flags { log: None, root: "" } true
//> [  /srv/a b/./c.tar.gz/] Some("/srv/a b")
//> Some("c.tar") Some("gz")
//> "/srv/a b/./c.tar.zip" "/usr"
//> [] None None
//> [CurDir] Some("") None
//> [CurDir, Normal("a")] Some(".") None
//> [RootDir, ParentDir] Some("/") None
//> [Normal("a"), Normal(".b")] Some("a") None
//> [RootDir] None None
//> true true
//// strings of C and of the operating system
use std::ffi::{c_char, c_int, CStr, CString, OsString};
const NAME: &CStr = match CStr::from_bytes_with_nul(b"it's\t\x01\0") { Ok(name) => name, Err(_) => panic!() };
#[derive(Debug)]
struct Call { handle: c_int = -1, name: &'static CStr = NAME, rest: OsString = OsString::new() }
struct Raw { name: *const c_char = NAME.as_ptr() }
fn main() {
    let mut call = Call { .. };
    call.rest.push("x\n");
    println!("{call:?} {} {}", call.rest == "x\n", call.name.count_bytes());
    println!("{}", unsafe { CStr::from_ptr(Raw { .. }.name) } == NAME);
    println!("{:?} {:?}", CString::new("ab"), CString::new("a\0"));
}
//> Call { handle: -1, name: "it\'s\t\x01", rest: "x\n" } true 6
//> true
//> Ok("ab") Err(NulError(1, [97, 0]))
//// addresses
use std::net::*;
#[derive(Debug, PartialEq)]
struct Listen {
    on: SocketAddr = SocketAddr::new(IpAddr::V4(Ipv4Addr::LOCALHOST), 80),
    peer: IpAddr = IpAddr::V6(Ipv6Addr::UNSPECIFIED),
}
fn main() {
    let listen = Listen { .. };
    println!("{listen:?} {} {}", listen.on.ip().is_loopback(), Ok(listen.on) == "127.0.0.1:80".parse());
    println!("[{:>12}] {}", Ipv4Addr::new(10, 0, 0, 1), Ipv4Addr::BROADCAST.to_ipv6_mapped());
    println!("{} {}", Ipv6Addr::new(1, 0, 2, 0, 0, 3, 0, 0), SocketAddrV6::new(Ipv6Addr::LOCALHOST, 1, 2, 3));
    println!("{}", matches!(Ipv4Addr::from([127, 0, 0, 1]), Ipv4Addr::LOCALHOST));
}
//> Listen { on: 127.0.0.1:80, peer: :: } true true
//> [    10.0.0.1] ::ffff:255.255.255.255
//> 1:0:2::3:0:0 [::1%3]:1
//> true
//// locks and weak pointers
use std::sync::{atomic::AtomicPtr, Arc, Barrier, Condvar, Once, Weak};
#[derive(Debug)]
struct Bell {
    wake: Condvar = Condvar::new(),
    gate: Barrier = Barrier::new(2),
    first: Once = Once::new(),
    next: AtomicPtr<u8> = AtomicPtr::new(std::ptr::null_mut()),
    owner: Weak<u8> = Weak::new(),
    parent: std::rc::Weak<Bell> = std::rc::Weak::new(),
}
fn main() {
    let mut bell = Bell { .. };
    for turn in 0..2 { bell.first.call_once(|| println!("turn {turn}")); }
    println!("{bell:?} {:?}", bell.owner.clone().upgrade());
    let owner = Arc::new(1);
    bell.owner = Arc::downgrade(&owner);
    println!("{:?} {}", bell.owner.upgrade(), bell.parent.strong_count());
}
//> turn 0
//> Bell { wake: Condvar { .. }, gate: Barrier { .. }, first: Once { .. }, next: 0x0, owner: (Weak), parent: (Weak) } None
//> Some(1) 0
//// collections and hashers
use std::collections::{BinaryHeap, HashMap, HashSet, LinkedList};
use std::hash::{BuildHasherDefault, DefaultHasher};
type Fixed = BuildHasherDefault<DefaultHasher>;
#[derive(Debug)]
struct Index {
    rows: HashMap<u8, u8, Fixed> = HashMap::with_hasher(Fixed::new()),
    seen: HashSet<u8, Fixed> = HashSet::with_hasher(Fixed::new()),
    due: BinaryHeap<u8> = BinaryHeap::new(),
    log: LinkedList<u8> = LinkedList::new(),
}
fn main() {
    let mut index = Index { .. };
    index.rows.insert(1, 2);
    index.log.push_front(3);
    for due in [4, 6, 5] { index.due.push(due) }
    println!("{:?} {:?} {index:?}", index.due.pop(), index.due.pop());
}
//> Some(6) Some(5) Index { rows: {1: 2}, seen: {}, due: [4], log: [3] }
//// zeroed memory, times and layouts
use std::{alloc::Layout, mem, num::Saturating, time::SystemTime};
#[derive(Debug)]
#[repr(C)]
struct Header { tag: [u16; 2], next: *mut u8, hook: Option<fn()>, is_set: bool }
#[derive(Debug)]
struct Slot {
    header: Header = unsafe { mem::zeroed() },
    since: SystemTime = SystemTime::UNIX_EPOCH,
    level: Saturating<u8> = Saturating(250),
    room: usize = Layout::new::<Option<std::num::NonZeroU32>>().size(),
    middle: i8 = (-7i8).midpoint(0),
    name: &'static str = " a ".trim_ascii(),
}
fn main() {
    let slot = Slot { .. };
    println!("{slot:?} {}", slot.level + Saturating(9));
}
//> Slot { header: Header { tag: [0, 0], next: 0x0, hook: None, is_set: false }, since: SystemTime { tv_sec: 0, tv_nsec: 0 }, level: 250, room: 4, middle: -3, name: "a" } 255
//// a capacity that overflows panics
use std::collections::{HashMap, HashSet, VecDeque};
use std::panic::catch_unwind;
fn main() {
    println!("{}", catch_unwind(|| VecDeque::<u32>::with_capacity(usize::MAX)).is_err());
    println!("{}", catch_unwind(|| HashMap::<u8, u8>::with_capacity(usize::MAX)).is_err());
    println!("{}", catch_unwind(|| HashSet::<()>::with_capacity(usize::MAX)).is_err());
    println!("{}", catch_unwind(|| Vec::<u16>::with_capacity(1 << 62)).is_err());
    println!("{}", catch_unwind(|| vec![1u8].reserve(usize::MAX)).is_err());
    println!("{}", catch_unwind(|| VecDeque::<()>::with_capacity(usize::MAX)).is_err());
}
//> true
//> true
//> true
//> true
//> true
//> false
//// the macros of ptr, pin and task
use std::task::{ready, Poll};
fn double(poll: Poll<u8>) -> Poll<u8> { Poll::Ready(ready!(poll) * 2) }
fn main() {
    let mut depth = 4;
    unsafe { *std::ptr::addr_of_mut!(depth) += *std::ptr::addr_of!(depth) }
    let text = std::pin::pin!(String::from("kept"));
    println!("{depth} {} {:?} {:?}", *text, double(Poll::Ready(2)), double(Poll::Pending));
    println!("{:?}", <&[u8; 2]>::try_from(&[7u8, 8, 9][1..]));
}
//> 8 kept Ready(4) Pending
//> Ok([8, 9])
//// writers
use std::io::{self, Write};
fn main() -> io::Result<()> {
    let mut bytes = Vec::new();
    write!(bytes, "<{:3}>", 7)?;
    let mut out: Box<dyn Write> = Box::new(io::stdout().lock());
    out.write_all(bytes.strip_prefix(b"<").unwrap().strip_suffix(&b">"[..]).unwrap())?;
    writeln!(io::stderr(), "unseen")?;
    writeln!(out, "!")?;
    out.flush()
}
//>   7!
//// cursors, pinned statics and the old constants for statics
use std::{io::Cursor, pin::Pin, sync::atomic::{AtomicUsize, ATOMIC_USIZE_INIT}};
const INPUT: Cursor<&[u8]> = Cursor::new(b"a");
const LEVEL: Pin<&u8> = Pin::static_ref(&2);
static COUNT: AtomicUsize = ATOMIC_USIZE_INIT;
static START: std::sync::Once = std::sync::ONCE_INIT;
fn main() { START.call_once(|| println!("{INPUT:?} {} {COUNT:?}", *LEVEL)); }
//> Cursor { inner: [97], pos: 0 } 2 0
