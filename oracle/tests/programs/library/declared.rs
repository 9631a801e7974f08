// Items that the library only declares are judged like any other.
//// a wrong argument
fn main() { let _ = std::fs::File::open(3); } //~ E0277
//// a missing method
fn main() { let _ = std::process::Command::new("x").launch(); } //~ E0599
//// a trait that is not in scope
fn main() { let _ = std::io::stdout().flush(); } //~ E0599
//// a missing required method
struct Sink;
impl std::io::Write for Sink { fn flush(&mut self) -> std::io::Result<()> { Ok(()) } } //~ E0046
fn main() {}
//// a provided method needs no definition
struct Sink;
impl std::io::Read for Sink { fn read(&mut self, _: &mut [u8]) -> std::io::Result<usize> { Ok(0) } }
fn main() {}
//// a sealed trait
struct Mine;
impl std::io::IsTerminal for Mine { fn is_terminal(&self) -> bool { false } } //~ E0277
fn main() {}
//// an auto trait that a type lacks
fn send<T: Send>() {}
fn main() { send::<std::fs::File>(); send::<std::sync::mpsc::Sender<u8>>(); send::<std::io::StdinLock<'static>>(); } //~ E0277
//// an auto trait that depends on a parameter
fn send<T: Send>() {}
fn main() { send::<std::collections::LinkedList<std::rc::Rc<u8>>>(); } //~ E0277
//// a covariant type
fn shorten<'a>(list: std::collections::LinkedList<&'static str>) -> std::collections::LinkedList<&'a str> { list }
fn main() {}
//// an invariant type
use std::sync::mpsc::Sender;
fn shorten<'a>(sender: Sender<&'static str>) -> Sender<&'a str> { sender } //~ ERROR
fn main() {}
//// a destructor that lets its contents dangle
fn unused() { let mut list = std::collections::LinkedList::new(); let n = 1; list.push_back(&n); }
fn main() {}
//// a destructor that drops its contents
struct Loud<'a>(&'a u8);
impl Drop for Loud<'_> { fn drop(&mut self) {} }
fn main() { let mut list = std::collections::LinkedList::new(); let n = 1; list.push_back(Loud(&n)); } //~ E0597
//// a destructor that keeps a borrow
fn main() { let mut text = String::new(); let _rest = text.drain(..); text.push('a'); } //~ E0499
//// an iterator with no destructor keeps none
fn unused() { let mut all = [1, 2]; let _pairs = all.rchunks_exact(2); all[0] = 3; }
fn main() {}
//// a destructor cannot run in a constant
const fn lose(_: std::fs::File) {} //~ E0493
fn main() {}
//// a function that is not const
const NOW: std::time::Instant = std::time::Instant::now(); //~ E0015
fn main() {}
//// an unsized type
fn take(_: std::path::Path) {} //~ E0277
fn main() {}
//// private fields
fn main() { let _ = std::fs::File {}; } //~ ERROR
//// a non-exhaustive enum
fn code(kind: std::io::ErrorKind) -> u8 { match kind { std::io::ErrorKind::NotFound => 1 } } //~ E0004
fn main() {}
//// a declared enum has its derives
fn main() { let at = std::io::SeekFrom::End(-2); println!("{:?} {}", at.clone(), at == std::io::SeekFrom::Start(0)); }
//> End(-2) false
//// an impl that overlaps a declared one
struct Mine;
impl<T> From<T> for Mine { fn from(_: T) -> Mine { Mine } } //~ E0119
fn main() {}
//// a second impl keeps inference open
fn main() { let _ = std::net::Ipv4Addr::from(Default::default()); } //~ E0283
//// every function pointer can be compared
fn same(a: for<'a> unsafe fn(&'a u8) -> &'a u8) -> bool { fn is<T: Ord + std::hash::Hash>(_: T) -> bool { true } is(a) }
fn main() {}
//// a stable method wins over an unstable one
trait Mine { fn is_empty(&self) -> bool { true } }
impl<T> Mine for std::ops::RangeFrom<T> {}
impl Mine for std::vec::IntoIter<u8> {}
fn main() { println!("{}", vec![1u8].into_iter().is_empty()); }
//> true
//// an unstable method gets no verdict
//@ unsupported: which is unstable
fn main() { let _ = [1].iter().intersperse(&0); }
//// a run stops at a function with no body
//@ not-run: `std::env::args`, whose body is not modelled
fn main() { println!("{}", std::env::args().count()); }
//// a constant that needs a body gets no verdict
//@ unsupported: whose body is not modelled
const EMPTY: std::io::Empty = std::io::empty();
fn main() {}
//// shared text can be made unique
fn unused(text: &mut std::rc::Rc<str>) { std::rc::Rc::make_mut(text).make_ascii_uppercase() }
fn main() { let mut n = std::rc::Rc::new(1); let weak = std::rc::Rc::downgrade(&n); *std::rc::Rc::make_mut(&mut n) += 1; println!("{n} {}", weak.upgrade().is_none()); }
//> 2 true
//// a function that is const only behind a gate
const ROOM: Vec<u8> = Vec::with_capacity(4); //~ ERROR
fn main() {}
//// changing the environment is safe in older editions
fn unused() { std::env::set_var("INK", "blue"); std::env::remove_var("INK"); }
fn main() {}
//// changing the environment is unsafe in 2024
//@ edition: 2024
fn unused() { std::env::set_var("INK", "blue"); } //~ E0133
fn main() {}
//// two impls that one macro writes for one type
fn unused(n: std::num::NonZeroU32) -> u32 { n.div_ceil(n).ilog2() }
fn main() {}
//// a swap of places that overlap
fn main() {
    let mut row = [10u8, 20, 30];
    let start = row.as_mut_ptr();
    unsafe { std::ptr::swap(start as *mut [u8; 2], start.add(1) as *mut [u8; 2]) };
    println!("{row:?}");
}
//> [20, 10, 20]
