//! The modelled standard library. `README.md` in the folder above says how these files are laid out.

mod core_macros;
mod derives;
mod macros;
mod opaque;
mod owners;
mod tuple;

pub use self::macros::*;

pub mod alloc;
pub mod any;
pub mod array;
pub mod backtrace;
pub mod borrow;
pub mod boxed;
pub mod cell;
pub mod char;
pub mod clone;
pub mod cmp;
pub mod collections;
pub mod convert;
pub mod default;
pub mod error;
pub mod f32;
pub mod f64;
pub mod ffi;
pub mod fmt;
pub mod hash;
pub mod hint;
#[unstable]
pub mod intrinsics;
pub mod io;
pub mod iter;
pub mod marker;
pub mod mem;
pub mod net;
pub mod num;
pub mod ops;
pub mod option;
pub mod panic;
pub mod path;
pub mod pin;
pub mod primitive;
pub mod process;
pub mod ptr;
pub mod rc;
pub mod result;
#[unstable]
pub mod rt;
pub mod slice;
pub mod str;
pub mod string;
pub mod sync;
pub mod task;
pub mod thread;
pub mod time;
pub mod vec;

// The limits of the integer types, where they were before they became associated constants.
pub mod i8 { pub const MIN: i8 = <i8>::MIN; pub const MAX: i8 = <i8>::MAX; }
pub mod i16 { pub const MIN: i16 = <i16>::MIN; pub const MAX: i16 = <i16>::MAX; }
pub mod i32 { pub const MIN: i32 = <i32>::MIN; pub const MAX: i32 = <i32>::MAX; }
pub mod i64 { pub const MIN: i64 = <i64>::MIN; pub const MAX: i64 = <i64>::MAX; }
pub mod i128 { pub const MIN: i128 = <i128>::MIN; pub const MAX: i128 = <i128>::MAX; }
pub mod isize { pub const MIN: isize = <isize>::MIN; pub const MAX: isize = <isize>::MAX; }
pub mod u8 { pub const MIN: u8 = <u8>::MIN; pub const MAX: u8 = <u8>::MAX; }
pub mod u16 { pub const MIN: u16 = <u16>::MIN; pub const MAX: u16 = <u16>::MAX; }
pub mod u32 { pub const MIN: u32 = <u32>::MIN; pub const MAX: u32 = <u32>::MAX; }
pub mod u64 { pub const MIN: u64 = <u64>::MIN; pub const MAX: u64 = <u64>::MAX; }
pub mod u128 { pub const MIN: u128 = <u128>::MIN; pub const MAX: u128 = <u128>::MAX; }
pub mod usize { pub const MIN: usize = <usize>::MIN; pub const MAX: usize = <usize>::MAX; }
