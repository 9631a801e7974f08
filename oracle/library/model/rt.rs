//! What the macros and the interpreter call. No program names these itself.

use crate::any::Any;
use crate::cell::OnceCell;
use crate::fmt::{self, Arguments, Debug, Display, Write};
use crate::intrinsics;
use crate::process::Termination;
use crate::thread::LocalKey;

#[lang = "start"]
pub fn start<T: Termination>(main: fn() -> T) -> i32 { main().report().0 as i32 }

pub(crate) const fn throw(message: &str, payload: Box<dyn Any + Send>) -> ! {
    intrinsics::begin_panic(message, Box::into_raw(payload))
}

#[lang = "panic_message"]
pub const fn panic_message(message: &'static str) -> ! { throw(message, Box::new(message)) }

pub(crate) const fn panic_str(message: &str) -> ! { throw(message, Box::new(message.to_owned())) }

/// `bytes` are those of a literal, which end in their only null.
pub const fn c_string(bytes: &'static [u8]) -> &'static crate::ffi::CStr {
    unsafe { crate::ffi::CStr::from_bytes_with_nul_unchecked(bytes) }
}

#[promotable]
pub const fn source_file() -> &'static str { intrinsics::unsupported("the value of `file!`") }

#[promotable]
pub const fn build_variable(_name: &str) -> Option<&'static str> {
    intrinsics::unsupported("the value of `option_env!`")
}

#[lang = "panic_bounds"]
pub const fn panic_bounds(index: usize, len: usize) -> ! {
    panic!("index out of bounds: the len is {len} but the index is {index}")
}

pub const fn panic_format(message: Arguments<'_>) -> ! {
    match message.as_str() {
        Some(text) => panic_message(text),
        None => panic_str(&fmt::format(message)),
    }
}

/// Constant code may call this only where `T` is `&str`.
#[lang = "panic_display"]
pub const fn panic_display<T: Display>(message: &T) -> ! { panic_str(&message.to_string()) }

/// Constant code may call this only where `T` is `&str`.
#[lang = "panic_value"]
pub const fn panic_value<T: Any + Send>(payload: T) -> ! {
    let payload: Box<dyn Any + Send> = Box::new(payload);
    throw(payload.downcast_ref::<&str>().copied().unwrap_or(""), payload)
}

pub fn panic_after(kind: &str, detail: Arguments<'_>) -> ! { panic!("{kind}: {detail}") }

pub fn panic_display_after<T: Display>(kind: &str, detail: &T) -> ! { panic!("{kind}: {detail}") }

pub fn comparison_failed<T: Debug + ?Sized, U: Debug + ?Sized>(
    sign: &str, left: &T, right: &U, detail: Option<Arguments<'_>>,
) -> ! {
    report_comparison(sign, &left, &right, detail)
}

fn report_comparison(
    sign: &str, left: &dyn Debug, right: &dyn Debug, detail: Option<Arguments<'_>>,
) -> ! {
    let detail = detail.map_or(String::new(), |detail| format!(": {detail}"));
    panic!("assertion `left {sign} right` failed{detail}\n  left: {left:?}\n right: {right:?}")
}

struct Output;
struct Diagnostics;

impl Write for Output {
    fn write_str(&mut self, text: &str) -> fmt::Result { Ok(intrinsics::print_stdout(text)) }
}

impl Write for Diagnostics {
    fn write_str(&mut self, text: &str) -> fmt::Result { Ok(intrinsics::print_stderr(text)) }
}

pub fn print(text: Arguments<'_>) {
    if let Err(_) = fmt::write(&mut Output, text) { formatting_failed() }
}

pub fn eprint(text: Arguments<'_>) {
    if let Err(_) = fmt::write(&mut Diagnostics, text) { formatting_failed() }
}

pub(crate) fn formatting_failed() -> ! {
    panic!("a formatting trait implementation returned an error when the underlying stream did not")
}

#[must_use]
pub fn formatted(text: String) -> String { text }

pub fn repeated<T: Clone>(element: T, count: usize) -> Vec<T> {
    let mut all = Vec::with_capacity(count);
    all.resize(count, element);
    all
}

pub fn listed<T, const N: usize>(elements: [T; N]) -> Vec<T> {
    let pointer = intrinsics::allocate::<T>(N);
    intrinsics::copy(&raw const elements as *const T, pointer, N);
    intrinsics::forget(elements);
    unsafe { Vec::from_raw_parts(pointer, N, N) }
}

/// There is one thread, so its variables are statics.
pub struct LocalSlot<T>(pub(crate) OnceCell<T>);

unsafe impl<T> Sync for LocalSlot<T> {}

pub const fn local_slot<T>() -> LocalSlot<T> { LocalSlot(OnceCell::new()) }

pub const fn local_key<T>(slot: fn() -> &'static LocalSlot<T>, initial: fn() -> T) -> LocalKey<T> {
    LocalKey { slot, initial }
}

/// Panics where the real library does: if `count` values take more than `isize::MAX` bytes.
pub(crate) fn check_capacity<T>(count: usize, message: &'static str) {
    // Asking for the size may give up, and no count this small can overflow.
    if count < 1 << 16u8 { return }
    let bytes = count as u128 * intrinsics::size_of::<T>() as u128;
    if bytes > isize::MAX as u128 { panic_message(message) }
    if bytes > 1 << 30u8 { intrinsics::unsupported("an allocation that may fail") }
}

/// Whether dropping a `T` might run a program's own code.
pub(crate) fn has_visible_drop<T>() -> bool {
    use crate::cell::RefCell;
    intrinsics::needs_drop::<T>()
        && !is_same::<T, RefCell<String>>()
        && !is_same::<T, RefCell<Vec<String>>>()
        && !is_same::<T, RefCell<Vec<&str>>>()
        && !is_same::<T, RefCell<Vec<i32>>>()
        && !is_same::<T, RefCell<Vec<u32>>>()
}

/// Ignores lifetimes.
pub(crate) const fn is_same<T: ?Sized, U: ?Sized>() -> bool {
    intrinsics::type_id::<T>() == intrinsics::type_id::<U>()
}

/// What `.await` stands for. Only `poll` could reach a call of it, and no future is ever polled.
#[lang = "await"]
pub fn await_future<F: crate::future::IntoFuture>(future: F) -> F::Output;
