//! What the interpreter does itself. The bodies here are never run.
//!
//! Memory holds typed values, not bytes. A value is a tree of cells, kept in order in a run: a
//! scalar, a pointer, the head of an aggregate with its variant number, or nothing yet. A move
//! leaves its cells uninitialised and a drop drops whatever is initialised, so there are no drop
//! flags. A pointer designates a cell of one allocation, and carries a length or a concrete type if
//! its pointee has no size.
//!
//! - `str` is a run of `u8`, so pointer casts lead between `str`, `[u8]` and `u8`, and from an
//!   array or a slice to its element. They also lead between a struct of one field and that field,
//!   unless the struct implements `Drop`, and between a union of this library and its fields.
//!   A pointer that is cast in any other way is good only for casting back.
//! - `Box<T>` (lang `box`) is a struct of one raw pointer. Its `*` and its drop are built in: a
//!   `Drop` impl for it is never called.
//! - `ManuallyDrop` (lang `manually_drop`) and unions drop nothing.
//! - A smart pointer that unsizes has its raw pointer as its first field, at any depth.
//! - A value may take no cells, so iterate by counting, not by comparing pointers.
//! - Undefined behaviour stops a run. Whatever depends on a real address or on bytes is unsupported.
//!
//! The interpreter calls three functions of the library, by their lang names:
//!
//! - `start`: `fn<T: Termination>(main: fn() -> T) -> i32`, unless `main` returns `()`.
//! - `panic_message`: `fn(message: &'static str) -> !`, on overflow and division by zero.
//! - `panic_bounds`: `fn(index: usize, len: usize) -> !`.

// Memory.

/// Room for `count` uninitialised values. The count may be zero.
#[intrinsic] pub const fn allocate<T>(count: usize) -> *mut T { loop {} }
/// Frees a whole allocation and drops nothing. Does nothing to a `dangling` pointer.
#[intrinsic] pub const fn deallocate<T: ?Sized>(pointer: *mut T) { loop {} }
/// Not null, and good for an empty slice or a value of no size.
#[intrinsic] pub const fn dangling<T>() -> *mut T { loop {} }
#[intrinsic] pub const fn null<T>() -> *mut T { loop {} }
#[intrinsic] pub const fn is_null<T: ?Sized>(pointer: *const T) -> bool { loop {} }
#[intrinsic] pub const fn offset<T>(pointer: *const T, count: isize) -> *mut T { loop {} }
#[intrinsic] pub const fn offset_from<T>(pointer: *const T, origin: *const T) -> isize { loop {} }
/// Ignores lengths and concrete types. The comparison operators work on raw pointers too.
#[intrinsic] pub const fn same_address<T: ?Sized, U: ?Sized>(a: *const T, b: *const U) -> bool { loop {} }
/// A copy, whatever the type. The original stays as it is.
#[intrinsic] pub const fn read<T>(pointer: *const T) -> T { loop {} }
/// The same, but stops the run if a part of the value was never written.
#[intrinsic] pub const fn read_initialised<T>(pointer: *const T) -> T { loop {} }
/// Does not drop what was there.
#[intrinsic] pub const fn write<T>(pointer: *mut T, value: T) { loop {} }
/// The two runs may overlap.
#[intrinsic] pub const fn copy<T>(from: *const T, to: *mut T, count: usize) { loop {} }
#[intrinsic] pub const fn swap<T>(a: *mut T, b: *mut T) { loop {} }
#[intrinsic] pub const fn forget<T>(value: T) { loop {} }
/// A value to be filled through a pointer. Dropping it drops the parts that have been written.
#[intrinsic] pub const fn uninit<T>() -> T { loop {} }
/// The value whose bytes are all zero. Unsupported where the language does not fix which that is.
#[intrinsic] pub const fn zeroed<T>() -> T { loop {} }
/// The same, where the result need not be a valid `T`.
#[intrinsic] pub const fn zero_bytes<T>() -> T { loop {} }
#[intrinsic] pub fn drop_in_place<T: ?Sized>(pointer: *mut T) { loop {} }
#[intrinsic] pub const fn slice_from_parts<T>(first: *const T, len: usize) -> *mut [T] { loop {} }
#[intrinsic] pub const fn slice_len<T>(slice: *const [T]) -> usize { loop {} }
/// Orders two runs of bytes: -1, 0 or 1.
#[intrinsic] pub const fn compare_bytes(a: &[u8], b: &[u8]) -> i32 { loop {} }
/// Between scalars of one width (`f32` and `u32`, `u32` and `char`), between an integer and an
/// array of its bytes, least first, and between types that differ only in lifetimes or wrappers.
#[intrinsic] pub const fn transmute<T, U>(value: T) -> U { loop {} }
/// Moves the callable out of `*callee` and calls it with the tuple `args`: for `Box<dyn FnOnce>`.
#[intrinsic] pub fn call_in_place<F: ?Sized, A, R>(callee: *mut F, args: A) -> R { loop {} }

// Types.

/// As rustc lays the type out. Unsupported where that is not certain.
#[intrinsic] pub const fn size_of<T>() -> usize { loop {} }
#[intrinsic] pub const fn align_of<T>() -> usize { loop {} }
#[intrinsic] pub const fn size_of_val<T: ?Sized>(value: *const T) -> usize { loop {} }
#[intrinsic] pub const fn align_of_val<T: ?Sized>(value: *const T) -> usize { loop {} }
#[intrinsic] pub const fn needs_drop<T: ?Sized>() -> bool { loop {} }
/// Unsupported for a type of this library whose real path is not known.
#[intrinsic] pub const fn type_name<T: ?Sized>() -> &'static str { loop {} }
/// Equal for equal types. Its value means nothing else.
#[intrinsic] pub const fn type_id<T: ?Sized>() -> u64 { loop {} }
/// The discriminant of an enum, as declared. Zero for any other type.
#[intrinsic] pub const fn discriminant<T: ?Sized>(value: &T) -> i128 { loop {} }

// The process.

#[intrinsic] pub fn print_stdout(text: &str) { loop {} }
/// An abort loses the last line of the output, unless it is finished or flushed.
#[intrinsic] pub fn flush_stdout() { loop {} }
/// Standard error is no part of a judgement, so the text goes nowhere.
#[intrinsic] pub fn print_stderr(text: &str) { loop {} }
/// Starts to unwind. At compile time it is the error E0080, with this message.
#[intrinsic] pub const fn begin_panic<P: ?Sized>(message: &str, payload: *mut P) -> ! { loop {} }
/// Calls `body`, and says whether it panicked. If so, `caught_payload` is what it threw.
#[intrinsic] pub fn catch_unwind<F: FnOnce()>(body: F) -> bool { loop {} }
#[intrinsic] pub fn caught_payload<P: ?Sized>() -> *mut P { loop {} }
#[intrinsic] pub fn panicking() -> bool { loop {} }
#[intrinsic] pub const fn is_compile_time() -> bool { loop {} }
#[intrinsic] pub const fn abort() -> ! { loop {} }
#[intrinsic] pub fn exit(code: i32) -> ! { loop {} }
/// Gives up on the program. `what` is a noun phrase: "the address of a value".
#[intrinsic] pub const fn unsupported(what: &str) -> ! { loop {} }
#[intrinsic] pub const fn undefined(what: &str) -> ! { loop {} }

// Integers: `T` is any integer type. The plain operators panic on overflow, in this library too.

#[intrinsic] pub const fn wrapping_add<T>(a: T, b: T) -> T { loop {} }
#[intrinsic] pub const fn wrapping_sub<T>(a: T, b: T) -> T { loop {} }
#[intrinsic] pub const fn wrapping_mul<T>(a: T, b: T) -> T { loop {} }
#[intrinsic] pub const fn overflowing_add<T>(a: T, b: T) -> (T, bool) { loop {} }
#[intrinsic] pub const fn overflowing_sub<T>(a: T, b: T) -> (T, bool) { loop {} }
#[intrinsic] pub const fn overflowing_mul<T>(a: T, b: T) -> (T, bool) { loop {} }
#[intrinsic] pub const fn count_ones<T>(value: T) -> u32 { loop {} }
#[intrinsic] pub const fn leading_zeros<T>(value: T) -> u32 { loop {} }
#[intrinsic] pub const fn trailing_zeros<T>(value: T) -> u32 { loop {} }
#[intrinsic] pub const fn swap_bytes<T>(value: T) -> T { loop {} }
#[intrinsic] pub const fn reverse_bits<T>(value: T) -> T { loop {} }

// Floats: `T` is `f32` or `f64`.

/// `name` is that of the method: abs, floor, ceil, round, round_ties_even, trunc, sqrt, cbrt, exp,
/// exp2, exp_m1, ln, ln_1p, log2, log10, sin, cos, tan, asin, acos, atan, sinh, cosh or tanh.
#[intrinsic] pub const fn float_unary<T>(name: &str, value: T) -> T { loop {} }
/// powf, atan2, hypot, copysign, min or max.
#[intrinsic] pub const fn float_binary<T>(name: &str, a: T, b: T) -> T { loop {} }
#[intrinsic] pub const fn float_powi<T>(value: T, exponent: i32) -> T { loop {} }
#[intrinsic] pub const fn float_mul_add<T>(a: T, b: T, c: T) -> T { loop {} }

// Text. Each result is good until the next of these calls.

/// In radix 10, the digits of the magnitude, with no sign. In another, those of the bits.
#[intrinsic] pub const fn integer_text<T>(value: T, radix: u32, upper: bool) -> &'static str { loop {} }
/// The magnitude, with no sign, or `inf` or `NaN`. `style` is that of the format: ' ' for
/// `Display`, '?', 'e' or 'E'. A negative `precision` asks for the shortest text that reads back.
#[intrinsic] pub const fn float_text<T>(value: T, style: char, precision: isize) -> &'static str { loop {} }
/// As `str::parse`. The flag is false if the text is not a float.
#[intrinsic] pub fn parse_float<T>(text: &str) -> (T, bool) { loop {} }
