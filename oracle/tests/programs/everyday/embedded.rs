// Programs in the shapes of real embedded and FFI code, as they come in bug reports.
//@ spec: rfc3681+rustc-quirks
//// a serial port without std
#![no_std]
extern crate std;
#[derive(Debug, Clone, Copy)] enum Parity { None, Even }
#[derive(Debug, Clone, Copy)]
struct Uart { baud: u32 = 115_200, parity: Parity = Parity::None, stop: u8 = 1 }
const DEBUG: Uart = Uart { baud: 9600, .. };
fn main() { std::println!("{DEBUG:?}"); }
//> Uart { baud: 9600, parity: None, stop: 1 }
//// a buffer with alloc
#![no_std]
extern crate alloc;
extern crate std;
use alloc::{collections::VecDeque, string::String, vec::Vec};
struct Link { tx: VecDeque<u8> = VecDeque::new(), rx: Vec<u8> = Vec::new(), name: String = String::new() }
fn main() { let mut l = Link { .. }; l.tx.push_back(1); l.rx.extend(l.tx.iter()); std::println!("{:?}{}", l.rx, l.name); }
//> [1]
//// a ring buffer
use core::mem::MaybeUninit;
struct Ring<T, const N: usize> { slots: [MaybeUninit<T>; N] = [const { MaybeUninit::uninit() }; N], head: usize = 0 }
impl<T: Copy, const N: usize> Ring<T, N> { fn push(&mut self, v: T) { self.slots[self.head % N].write(v); self.head += 1; } }
fn main() { let mut r = Ring::<u16, 4> { .. }; r.push(9); println!("{}", unsafe { r.slots[0].assume_init() }); }
//> 9
//// a register block
//@ not-run: `std::ptr::write_volatile`, whose body is not modelled
use core::ptr;
#[repr(C)]
struct Timer { control: u32 = 0x10, reload: u32 = 0xffff, count: u32 = 0 }
fn main() { let mut t = Timer { .. }; unsafe { ptr::write_volatile(&mut t.count, 3); println!("{:#x}", ptr::read_volatile(ptr::addr_of!(t.reload))); } }
//// offsets of a header
//@ unsupported: `offset_of!`
use core::mem::{offset_of, size_of};
#[repr(C)]
struct Header { magic: [u8; 4] = *b"FWUP", version: u16 = 1, length: u32 = size_of::<u64>() as u32 }
const _: () = assert!(offset_of!(Header, length) == 8);
fn main() { println!("{}", Header { .. }.length); }
//// a packed frame
#[repr(C, packed)]
#[derive(Clone, Copy, Default, Debug)]
struct Frame { sync: u8 = 0xaa, id: u16 = 0x07ff, crc: u32 }
fn main() { let f = Frame::default(); println!("{:?} {:?}", f, { f.id }.to_be_bytes()); }
//> Frame { sync: 170, id: 2047, crc: 0 } [7, 255]
//// a reference into a packed frame
#[repr(C, packed)]
struct Frame { sync: u8 = 0xaa, id: u16 = 0 }
fn main() { let f = Frame { .. }; println!("{}", f.id); } //~ E0793
//// a C struct with pointers
use std::{ffi::{c_char, c_int, c_void}, ptr};
#[repr(C)]
struct Options { name: *const c_char = ptr::null(), flags: c_int = -1, user: *mut c_void = ptr::null_mut() }
fn main() { let o = Options { flags: 4, .. }; println!("{} {} {}", o.name.is_null(), o.flags, o.user.is_null()); }
//> true 4 true
//// a C string
use std::ffi::CStr;
struct Plugin { name: &'static CStr = c"core", abi: u32 = 2 }
fn main() { let p = Plugin { .. }; println!("{:?} {} {}", p.name, p.name.to_bytes().len(), p.abi); }
//> "core" 4 2
//// a table of C callbacks
use std::os::raw::c_int;
extern "C" fn accept_all(_: c_int) -> c_int { 1 }
#[repr(C)]
struct Table { filter: extern "C" fn(c_int) -> c_int = accept_all, close: Option<unsafe extern "C" fn()> = None }
fn main() { let t = Table { .. }; println!("{} {}", (t.filter)(3), t.close.is_none()); }
//> 1 true
//// a foreign function
//@ not-run: the foreign item `abs`
use std::ffi::c_int;
unsafe extern "C" { fn abs(n: c_int) -> c_int; }
struct Maths { magnitude: unsafe extern "C" fn(c_int) -> c_int = abs }
fn main() { println!("{}", unsafe { (Maths { .. }.magnitude)(-4) }); }
//// a foreign call in a default
extern "C" { fn getpagesize() -> i32; }
struct Arena { page: i32 = unsafe { getpagesize() } } //~ E0015
fn main() {}
//// an exported function
#[repr(C)] pub struct Params { pub gain: f32 = 1.0, pub channels: u8 = 2 }
#[no_mangle]
pub extern "C" fn params_default() -> Params { Params { .. } }
fn main() { println!("{}", params_default().channels); }
//> 2
//// a static in a section
struct Boot { magic: u32 = 0xb007, slot: u8 = 0 }
#[used]
#[link_section = ".data.boot"]
static BOOT: Boot = Boot { .. };
fn main() { println!("{:x} {}", BOOT.magic, BOOT.slot); }
//> b007 0
//// a mutable static
struct Ticks { count: u64 = 0, hz: u32 = 1000 }
static mut TICKS: Ticks = Ticks { .. };
fn tick() -> u64 { unsafe { let t = &raw mut TICKS; (*t).count += 1; (*t).count * 1000 / (*t).hz as u64 } }
fn main() { tick(); println!("{}", tick()); }
//> 2
//// flags as a newtype
use core::ops::BitOr;
#[derive(Clone, Copy, PartialEq, Debug)] #[repr(transparent)] struct Flags(u8);
impl Flags { const RX: Self = Self(1); const TX: Self = Self(1 << 1); const fn union(self, o: Self) -> Self { Self(self.0 | o.0) } }
impl BitOr for Flags { type Output = Self; fn bitor(self, o: Self) -> Self { self.union(o) } }
struct Spi { enable: Flags = Flags::RX.union(Flags::TX) }
fn main() { println!("{}", Spi { .. }.enable == Flags::RX | Flags::TX); }
//> true
//// an operator that is not constant
#[derive(Clone, Copy)] struct Hertz(u32);
impl core::ops::Mul<u32> for Hertz { type Output = Hertz; fn mul(self, k: u32) -> Hertz { Hertz(self.0 * k) } }
struct Clocks { system: Hertz = Hertz(8_000_000) * 9 } //~ E0015
fn main() {}
//// a divisor that overflows
struct Prescaler { divisor: u8 = 256 } //~ ERROR
fn main() { let _ = Prescaler { .. }; }
//// wrapping and saturating counters
//@ not-run: `AddAssign::add_assign`, whose body is not modelled for `Wrapping<u8>`
use core::num::{Saturating, Wrapping};
#[derive(Debug)]
struct Stats { seq: Wrapping<u8> = Wrapping(255), errors: Saturating<u8> = Saturating(250) }
fn main() { let mut s = Stats { .. }; s.seq += 1; s.errors += 10; println!("{s:?}"); }
//// an aligned DMA buffer
#[repr(align(32))]
struct Dma<const N: usize = 64> { bytes: [u8; N] = [0; N], len: usize = N / 2 }
fn main() { let d: Dma = Dma { .. }; println!("{} {} {}", d.bytes.len(), d.len, core::mem::align_of_val(&d)); }
//> 64 32 32
//// a table computed at compile time
const fn table() -> [u8; 16] { let mut t = [0; 16]; let mut i = 0; while i < 16 { t[i] = (i as u8).reverse_bits() >> 4; i += 1; } t }
struct Codec { lookup: &'static [u8; 16] = &table(), poly: u16 = u16::from_be_bytes([0x10, 0x21]) }
fn main() { let c = Codec { .. }; println!("{} {:#06x}", c.lookup[1], c.poly); }
//> 8 0x1021
//// a formatter with no heap
use core::fmt::{self, Write};
struct Line { buf: [u8; 32] = [0; 32], len: usize = 0 }
impl Write for Line { fn write_str(&mut self, s: &str) -> fmt::Result { let end = self.len + s.len(); self.buf.get_mut(self.len..end).ok_or(fmt::Error)?.copy_from_slice(s.as_bytes()); self.len = end; Ok(()) } }
fn main() { let mut l = Line { .. }; write!(l, "t={:>5.1}C", 21.25).unwrap(); println!("{}", core::str::from_utf8(&l.buf[..l.len]).unwrap()); }
//> t= 21.2C
//// a spin lock
//@ not-run: `AtomicBool::compare_exchange_weak`, whose body is not modelled
use core::{cell::UnsafeCell, hint, sync::atomic::{AtomicBool, Ordering}};
struct Spin<T> { busy: AtomicBool = AtomicBool::new(false), value: UnsafeCell<T> }
unsafe impl<T: Send> Sync for Spin<T> {}
static STATE: Spin<u8> = Spin { value: UnsafeCell::new(1), .. };
fn main() { while STATE.busy.compare_exchange_weak(false, true, Ordering::Acquire, Ordering::Relaxed).is_err() { hint::spin_loop() } println!("{}", unsafe { *STATE.value.get() }); }
//// a layout for an allocator
use std::{alloc::Layout, ptr::NonNull};
struct Slab { layout: Layout = Layout::new::<[u64; 8]>(), free: Option<NonNull<u8>> = None }
fn main() { let s = Slab { .. }; println!("{} {}", s.layout.size(), s.free.is_none()); }
//> 64 true
//// a cell in a static
use core::cell::RefCell;
struct Bus { busy: RefCell<bool> = RefCell::new(false) }
static BUS: Bus = Bus { .. }; //~ E0277
fn main() {}
