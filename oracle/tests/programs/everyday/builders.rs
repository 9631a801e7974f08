// Programs in the shapes of real builder and service code, as they come in bug reports.
//@ spec: rfc3681+rustc-quirks
//// a request builder
#[derive(Debug, Default)]
#[must_use]
struct Request { method: &'static str = "GET", url: String, headers: Vec<(String, String)> = Vec::new() }
impl Request {
    fn new(url: impl Into<String>) -> Self { Self { url: url.into(), .. } }
    fn header(mut self, k: impl ToString, v: impl ToString) -> Self { self.headers.push((k.to_string(), v.to_string())); self }
}
fn main() { println!("{:?}", Request::new("/index").header("accept", "*/*").header("age", 3)); }
//> Request { method: "GET", url: "/index", headers: [("accept", "*/*"), ("age", "3")] }
//// a typestate builder
use std::marker::PhantomData;
struct Open; struct Sealed;
struct Parcel<S = Open> { grams: u32 = 0, state: PhantomData<S> = PhantomData }
impl Parcel<Open> { fn add(self, g: u32) -> Self { Self { grams: self.grams + g, .. } } fn seal(self) -> Parcel<Sealed> { Parcel { grams: self.grams, .. } } }
fn main() { println!("{}", Parcel::<Open> { .. }.add(5).add(7).seal().grams); }
//> 12
//// a command to spawn
//@ not-run: `Command::new`, whose body is not modelled
use std::process::{Command, Stdio};
struct Spawn<'a> { program: &'a str, args: &'a [&'a str] = &[], quiet: bool = false }
impl Spawn<'_> { fn command(&self) -> Command { let mut c = Command::new(self.program); c.args(self.args); if self.quiet { c.stdout(Stdio::null()); } c } }
fn main() { let c = Spawn { program: "ls", .. }.command(); println!("{:?}", c.get_program()); }
//// a thread pool's options
//@ not-run: `Builder::new`, whose body is not modelled
use std::thread;
#[derive(Clone)]
struct Options { name: &'static str = "worker", stack: usize = 2 << 20, count: usize = 2 }
fn main() {
    let o = Options { .. };
    let all: Vec<_> = (0..o.count).map(|i| thread::Builder::new().name(format!("{}-{i}", o.name)).stack_size(o.stack).spawn(move || i * 2).unwrap()).collect();
    println!("{}", all.into_iter().map(|h| h.join().unwrap()).sum::<usize>());
}
//// a value that cannot be sent
use std::{rc::Rc, thread};
struct Task { shared: Option<Rc<str>> = None, id: u32 = 0 }
fn main() { let t = Task { .. }; thread::spawn(move || drop(t)); } //~ E0277
//// a channel in a struct
//@ not-run: `std::sync::mpsc::channel`, whose body is not modelled
use std::sync::mpsc::{self, Sender};
struct Reporter { out: Option<Sender<String>> = None, prefix: &'static str = "> " }
fn main() {
    let (tx, rx) = mpsc::channel();
    let r = Reporter { out: Some(tx), .. };
    if let Some(out) = &r.out { out.send(format!("{}hi", r.prefix)).unwrap(); }
    drop(r);
    for line in rx { println!("{line}"); }
}
//// a queue with a lock and a condition
use std::{collections::VecDeque, sync::{Condvar, Mutex}};
struct Queue<T> { items: Mutex<VecDeque<T>> = Mutex::new(VecDeque::new()), ready: Condvar = Condvar::new() }
static JOBS: Queue<u8> = Queue { .. };
fn main() { JOBS.items.lock().unwrap().push_back(7); JOBS.ready.notify_one(); println!("{:?}", JOBS.items.lock().unwrap().pop_front()); }
//> Some(7)
//// counters
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::*};
#[derive(Debug)]
struct Metrics { hits: AtomicU64 = AtomicU64::new(0), live: AtomicBool = AtomicBool::new(true) }
fn main() { let m = std::sync::Arc::new(Metrics { .. }); m.hits.fetch_add(2, Relaxed); m.live.store(false, Release); println!("{m:?}"); }
//> Metrics { hits: 2, live: false }
//// a scheduler with a heap
use std::{cmp::Reverse, collections::BinaryHeap};
struct Scheduler { due: BinaryHeap<Reverse<(u64, &'static str)>> = BinaryHeap::new(), now: u64 = 0 }
fn main() { let mut s = Scheduler { .. }; s.due.push(Reverse((5, "b"))); s.due.push(Reverse((2, "a"))); while let Some(Reverse((t, n))) = s.due.pop() { s.now = t; println!("{n}@{}", s.now); } }
//> a@2
//> b@5
//// a linked list of steps
use std::collections::LinkedList;
#[derive(Debug)]
struct Plan { steps: LinkedList<&'static str> = LinkedList::new(), dry: bool = true }
fn main() { let mut p = Plan { .. }; p.steps.push_back("fetch"); println!("{p:?}"); }
//> Plan { steps: ["fetch"], dry: true }
//// a boxed callback
struct Hooks { on_error: Option<Box<dyn Fn(&str) + Send + Sync>> = None, on_done: fn() = || println!("done") }
fn main() { let h = Hooks { on_error: Some(Box::new(|e| println!("error: {e}"))), .. }; h.on_error.as_ref().inspect(|f| f("disk")); (h.on_done)(); }
//> error: disk
//> done
//// a box cannot be a default
trait Sink { fn put(&self) {} }
struct Null; impl Sink for Null {}
struct Logger { sink: Box<dyn Sink> = Box::new(Null) } //~ E0015
fn main() {}
//// a writer with a default indent
//@ not-run: `BufWriter::new`, whose body is not modelled
use std::io::{self, BufWriter, Write};
struct Printer<W: Write> { out: W, indent: usize = 2 }
impl<W: Write> Printer<W> { fn line(&mut self, s: &str) -> io::Result<()> { writeln!(self.out, "{:1$}{s}", "", self.indent) } }
fn main() -> io::Result<()> { let mut p = Printer { out: BufWriter::new(io::stdout().lock()), .. }; p.line("hello")?; p.out.flush() }
//// a reader of lines
//@ not-run: `BufRead::lines`, whose body is not modelled
use std::io::{BufRead, Cursor};
struct Csv { delimiter: char = ',', skip: usize = 1 }
fn main() { let c = Csv { .. }; for line in Cursor::new("h\na,b\n").lines().skip(c.skip).map_while(Result::ok) { println!("{:?}", line.split(c.delimiter).collect::<Vec<_>>()); } }
//// options to open a file
use std::fs::{File, OpenOptions};
struct Mode { append: bool = false, create: bool = true }
fn open(path: &str, Mode { append, create }: Mode) -> std::io::Result<File> { OpenOptions::new().append(append).create(create).open(path) }
fn main() { if false { let _ = open("x", Mode { append: true, .. }); } println!("ok"); }
//> ok
//// a builder that is used after it is consumed
#[derive(Default)]
struct Builder { name: String, size: usize = 16 }
impl Builder { fn build(self) -> (String, usize) { (self.name, self.size) } }
fn main() { let b = Builder::default(); let _ = b.build(); let _ = b.build(); } //~ E0382
//// a builder with a private field
mod client { #[derive(Default)] pub struct Builder { pub retries: u8 = 2, token: Option<std::ffi::CString> = None } }
fn main() { let _ = client::Builder { retries: 5, .. }; } //~ E0451
//// a macro that declares options
macro_rules! options { ($v:vis $n:ident { $($(#[$m:meta])* $f:ident: $t:ty = $d:expr),* $(,)? }) => {
    #[derive(Debug, Default)] $v struct $n { $($(#[$m])* pub $f: $t = $d),* }
    impl $n { $(pub fn $f(mut self, v: $t) -> Self { self.$f = v; self })* const NAMES: &[&str] = &[$(stringify!($f)),*]; }
} }
options!(pub Opts { /** Depth. */ depth: u8 = 2, strict: bool = false });
fn main() { println!("{:?} {:?}", Opts::default().strict(true), Opts::NAMES); }
//> Opts { depth: 2, strict: true } ["depth", "strict"]
//// an iterator from a trait
trait Source { fn items(&self) -> impl Iterator<Item = u32>; }
struct Counter { from: u32 = 1, len: usize = 3 }
impl Source for Counter { fn items(&self) -> impl Iterator<Item = u32> { (self.from..).take(self.len) } }
fn main() { println!("{}", Counter { .. }.items().product::<u32>()); }
//> 6
//// a caller's location
//@ not-run: `Location::caller`, whose body is not modelled
use std::panic::Location;
struct Failure { at: Option<&'static Location<'static>> = None, code: i32 = -1 }
#[track_caller]
fn fail() -> Failure { Failure { at: Some(Location::caller()), .. } }
fn main() { let f = fail(); println!("{} {}", f.at.is_some(), f.code); }
//// a map with a fixed hasher
use std::{collections::HashSet, hash::{BuildHasherDefault, DefaultHasher}};
type Fixed = BuildHasherDefault<DefaultHasher>;
struct Seen { ids: HashSet<u32, Fixed> = HashSet::with_hasher(Fixed::new()) }
fn main() { let mut s = Seen { .. }; println!("{} {}", s.ids.insert(1), s.ids.insert(1)); }
//> true false
//// a cache with a cell
use std::cell::{Cell, OnceCell};
struct Doc { text: &'static str = "a b c", words: OnceCell<usize> = OnceCell::new(), reads: Cell<u32> = Cell::new(0) }
impl Doc { fn words(&self) -> usize { self.reads.update(|n| n + 1); *self.words.get_or_init(|| self.text.split_whitespace().count()) } }
fn main() { let d = Doc { .. }; println!("{} {} {}", d.words(), d.words(), d.reads.get()); }
//> 3 3 2
//// a backtrace that is switched off
use std::backtrace::Backtrace;
#[derive(Debug)]
struct Report { message: String, trace: Backtrace = Backtrace::disabled() }
fn main() { println!("{}", Report { message: "bad".into(), .. }.message); }
//> bad
//// scoped threads
//@ not-run: `std::thread::scope`, whose body is not modelled
use std::{sync::Mutex, thread};
struct Totals { sum: Mutex<u64> = Mutex::new(0), chunk: usize = 2 }
fn main() { let t = Totals { .. }; thread::scope(|s| for c in [1, 2, 3, 4].chunks(t.chunk) { s.spawn(|| *t.sum.lock().unwrap() += c.iter().sum::<u64>()); }); println!("{}", t.sum.into_inner().unwrap()); }
//// a type map
//@ not-run: `Ord::cmp`, whose body is not modelled for `TypeId`
use std::{any::{Any, TypeId}, collections::BTreeMap};
#[derive(Default)]
struct Extensions { map: BTreeMap<TypeId, Box<dyn Any>> = BTreeMap::new() }
fn main() { let mut e = Extensions { .. }; e.map.insert(TypeId::of::<u8>(), Box::new(5u8)); println!("{:?}", e.map[&TypeId::of::<u8>()].downcast_ref::<u8>()); }
