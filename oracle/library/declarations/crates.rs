// Written by scripts/census from Rust 1.95.0. Do not edit.
pub mod alloc {
    pub use crate::borrow::{self};
    pub use crate::boxed::{self};
    pub use crate::fmt::{self};
    pub use crate::rc::{self};
    pub use crate::slice::{self};
    pub use crate::str::{self};
    pub use crate::string::{self};
    pub use crate::vec::{self};
    #[unstable] pub mod bstr {}
    #[unstable] pub mod intrinsics {}
    pub use crate::macros::format;
    pub use crate::macros::vec;
    pub mod alloc {
        pub use crate::alloc::Layout;
        pub use crate::alloc::LayoutError;
        pub use crate::alloc::AllocError;
        pub use crate::alloc::Global;
        pub use crate::alloc::GlobalAlloc;
        pub use crate::alloc::Allocator;
        pub use crate::alloc::alloc;
        pub use crate::alloc::alloc_zeroed;
        pub use crate::alloc::dealloc;
        pub use crate::alloc::handle_alloc_error;
        pub use crate::alloc::realloc;
        pub use crate::alloc::LayoutErr;
    }
    pub mod collections {
        pub use crate::collections::BinaryHeap;
        pub use crate::collections::BTreeMap;
        pub use crate::collections::BTreeSet;
        pub use crate::collections::LinkedList;
        pub use crate::collections::VecDeque;
        pub use crate::collections::binary_heap::{self};
        pub use crate::collections::btree_map::{self};
        pub use crate::collections::btree_set::{self};
        pub use crate::collections::linked_list::{self};
        pub use crate::collections::vec_deque::{self};
        pub use crate::collections::TryReserveError;
        pub use crate::collections::TryReserveErrorKind;
    }
    pub mod ffi {
        pub use crate::ffi::CString;
        pub use crate::ffi::FromVecWithNulError;
        pub use crate::ffi::IntoStringError;
        pub use crate::ffi::NulError;
        pub mod c_str {
            pub use crate::ffi::CString;
            pub use crate::ffi::FromVecWithNulError;
            pub use crate::ffi::IntoStringError;
            pub use crate::ffi::NulError;
        }
    }
    pub mod sync {
        pub use crate::sync::Arc;
        pub use crate::sync::Weak;
        pub use crate::sync::UniqueArc;
    }
    pub mod task {
        pub use crate::task::Wake;
        pub use crate::task::LocalWake;
        pub use crate::task::local_waker_fn;
        pub use crate::task::waker_fn;
    }
}
pub mod core {
    pub use crate::any::{self};
    #[unmodelled] pub mod arch {}
    pub use crate::array::{self};
    pub use crate::cell::{self};
    pub use crate::char::{self};
    pub use crate::clone::{self};
    pub use crate::cmp::{self};
    pub use crate::convert::{self};
    pub use crate::default::{self};
    pub use crate::future::{self};
    pub use crate::hint::{self};
    pub use crate::i8::{self};
    pub use crate::i16::{self};
    pub use crate::i32::{self};
    pub use crate::i64::{self};
    pub use crate::i128::{self};
    pub use crate::isize::{self};
    pub use crate::iter::{self};
    pub use crate::marker::{self};
    pub use crate::mem::{self};
    pub use crate::ops::{self};
    pub use crate::option::{self};
    pub use crate::pin::{self};
    pub use crate::primitive::{self};
    pub use crate::ptr::{self};
    pub use crate::range::{self};
    pub use crate::result::{self};
    pub use crate::u8::{self};
    pub use crate::u16::{self};
    pub use crate::u32::{self};
    pub use crate::u64::{self};
    pub use crate::u128::{self};
    pub use crate::usize::{self};
    pub use crate::async_iter::{self};
    #[unstable] pub mod autodiff {}
    #[unstable] pub mod bstr {}
    #[unstable] pub mod contracts {}
    #[unstable] pub mod f16 {}
    #[unstable] pub mod f128 {}
    #[unstable] pub mod from {}
    #[unstable] pub mod index {}
    pub use crate::intrinsics::{self};
    #[unstable] pub mod io {}
    #[unstable] pub mod os {}
    #[unstable] pub mod panicking {}
    #[unstable] pub mod pat {}
    #[unstable] pub mod profiling {}
    #[unstable] pub mod random {}
    #[unstable] pub mod simd {}
    #[unstable] pub mod ub_checks {}
    pub use crate::unsafe_binder::{self};
    pub use crate::macros::assert;
    pub use crate::macros::assert_eq;
    pub use crate::macros::assert_ne;
    pub use crate::macros::cfg;
    pub use crate::macros::cfg_select;
    pub use crate::macros::column;
    pub use crate::macros::compile_error;
    pub use crate::macros::concat;
    pub use crate::macros::debug_assert;
    pub use crate::macros::debug_assert_eq;
    pub use crate::macros::debug_assert_ne;
    pub use crate::macros::env;
    pub use crate::macros::file;
    pub use crate::macros::format_args;
    pub use crate::macros::include;
    pub use crate::macros::include_bytes;
    pub use crate::macros::include_str;
    pub use crate::macros::line;
    pub use crate::macros::matches;
    pub use crate::macros::module_path;
    pub use crate::macros::option_env;
    pub use crate::core_macros::panic;
    pub use crate::macros::stringify;
    pub use crate::macros::todo;
    pub use crate::macros::r#try;
    pub use crate::macros::unimplemented;
    pub use crate::macros::unreachable;
    pub use crate::macros::write;
    pub use crate::macros::writeln;
    pub use crate::macros::assert_matches;
    #[unstable] macro_rules! r#assert_unsafe_precondition {}
    pub use crate::macros::concat_bytes;
    pub use crate::macros::const_format_args;
    pub use crate::macros::debug_assert_matches;
    pub use crate::macros::log_syntax;
    pub use crate::pat::pattern_type;
    pub use crate::macros::trace_macros;
    pub mod alloc {
        pub use crate::alloc::Layout;
        pub use crate::alloc::LayoutError;
        pub use crate::alloc::AllocError;
        pub use crate::alloc::GlobalAlloc;
        pub use crate::alloc::Allocator;
        pub use crate::alloc::LayoutErr;
    }
    pub mod ascii {
        pub use crate::ascii::EscapeDefault;
        pub use crate::ascii::Char;
        pub use crate::ascii::escape_default;
    }
    pub mod borrow {
        pub use crate::borrow::Borrow;
        pub use crate::borrow::BorrowMut;
    }
    pub mod error {
        pub use crate::error::Request;
        #[unstable] pub struct Source {}
        pub use crate::error::Error;
        pub use crate::error::request_ref;
        pub use crate::error::request_value;
    }
    pub mod f32 {
        pub use crate::f32::consts::{self};
        #[unstable] pub mod math {}
        pub use crate::f32::DIGITS;
        pub use crate::f32::EPSILON;
        pub use crate::f32::INFINITY;
        pub use crate::f32::MANTISSA_DIGITS;
        pub use crate::f32::MAX;
        pub use crate::f32::MAX_10_EXP;
        pub use crate::f32::MAX_EXP;
        pub use crate::f32::MIN;
        pub use crate::f32::MIN_10_EXP;
        pub use crate::f32::MIN_EXP;
        pub use crate::f32::MIN_POSITIVE;
        pub use crate::f32::NAN;
        pub use crate::f32::NEG_INFINITY;
        pub use crate::f32::RADIX;
    }
    pub mod f64 {
        pub use crate::f64::consts::{self};
        #[unstable] pub mod math {}
        pub use crate::f64::DIGITS;
        pub use crate::f64::EPSILON;
        pub use crate::f64::INFINITY;
        pub use crate::f64::MANTISSA_DIGITS;
        pub use crate::f64::MAX;
        pub use crate::f64::MAX_10_EXP;
        pub use crate::f64::MAX_EXP;
        pub use crate::f64::MIN;
        pub use crate::f64::MIN_10_EXP;
        pub use crate::f64::MIN_EXP;
        pub use crate::f64::MIN_POSITIVE;
        pub use crate::f64::NAN;
        pub use crate::f64::NEG_INFINITY;
        pub use crate::f64::RADIX;
    }
    pub mod ffi {
        pub use crate::ffi::VaArgSafe;
        pub use crate::ffi::VaList;
        #[unstable] pub mod va_list {}
        pub use crate::ffi::CStr;
        pub use crate::ffi::FromBytesUntilNulError;
        pub use crate::ffi::FromBytesWithNulError;
        pub use crate::ffi::c_void;
        pub use crate::ffi::c_char;
        pub use crate::ffi::c_double;
        pub use crate::ffi::c_float;
        pub use crate::ffi::c_int;
        pub use crate::ffi::c_long;
        pub use crate::ffi::c_longlong;
        pub use crate::ffi::c_schar;
        pub use crate::ffi::c_short;
        pub use crate::ffi::c_uchar;
        pub use crate::ffi::c_uint;
        pub use crate::ffi::c_ulong;
        pub use crate::ffi::c_ulonglong;
        pub use crate::ffi::c_ushort;
        pub use crate::ffi::c_ptrdiff_t;
        pub use crate::ffi::c_size_t;
        pub use crate::ffi::c_ssize_t;
        pub mod c_str {
            pub use crate::ffi::CStr;
            pub use crate::ffi::FromBytesUntilNulError;
            #[unstable] pub struct Bytes {}
            pub use crate::ffi::FromBytesWithNulError;
        }
    }
    pub mod fmt {
        pub use crate::fmt::Arguments;
        pub use crate::fmt::DebugList;
        pub use crate::fmt::DebugMap;
        pub use crate::fmt::DebugSet;
        pub use crate::fmt::DebugStruct;
        pub use crate::fmt::DebugTuple;
        pub use crate::fmt::Error;
        pub use crate::fmt::Formatter;
        pub use crate::fmt::FromFn;
        pub use crate::fmt::FormattingOptions;
        #[unstable] pub struct NumBuffer {}
        pub use crate::fmt::Alignment;
        pub use crate::fmt::DebugAsHex;
        pub use crate::fmt::Sign;
        pub use crate::fmt::Binary;
        pub use crate::fmt::Debug;
        pub use crate::fmt::Display;
        pub use crate::fmt::LowerExp;
        pub use crate::fmt::LowerHex;
        pub use crate::fmt::Octal;
        pub use crate::fmt::Pointer;
        pub use crate::fmt::UpperExp;
        pub use crate::fmt::UpperHex;
        pub use crate::fmt::Write;
        #[unstable] pub trait NumBufferTrait {}
        pub use crate::fmt::from_fn;
        pub use crate::fmt::write;
        pub use crate::fmt::Result;
        pub use crate::derives::Debug;
    }
    pub mod hash {
        pub use crate::hash::BuildHasherDefault;
        pub use crate::hash::SipHasher;
        pub use crate::hash::BuildHasher;
        pub use crate::hash::Hash;
        pub use crate::hash::Hasher;
        pub use crate::derives::Hash;
    }
    pub mod net {
        pub use crate::net::AddrParseError;
        pub use crate::net::Ipv4Addr;
        pub use crate::net::Ipv6Addr;
        pub use crate::net::SocketAddrV4;
        pub use crate::net::SocketAddrV6;
        pub use crate::net::IpAddr;
        pub use crate::net::SocketAddr;
        pub use crate::net::Ipv6MulticastScope;
    }
    pub mod num {
        pub use crate::num::NonZero;
        pub use crate::num::ParseFloatError;
        pub use crate::num::ParseIntError;
        pub use crate::num::Saturating;
        pub use crate::num::TryFromIntError;
        pub use crate::num::Wrapping;
        pub use crate::num::FpCategory;
        pub use crate::num::IntErrorKind;
        pub use crate::num::ZeroablePrimitive;
        pub use crate::num::NonZeroI8;
        pub use crate::num::NonZeroI16;
        pub use crate::num::NonZeroI32;
        pub use crate::num::NonZeroI64;
        pub use crate::num::NonZeroI128;
        pub use crate::num::NonZeroIsize;
        pub use crate::num::NonZeroU8;
        pub use crate::num::NonZeroU16;
        pub use crate::num::NonZeroU32;
        pub use crate::num::NonZeroU64;
        pub use crate::num::NonZeroU128;
        pub use crate::num::NonZeroUsize;
    }
    pub mod panic {
        pub use crate::panic::AssertUnwindSafe;
        pub use crate::panic::Location;
        #[unmodelled] pub struct PanicInfo {}
        #[unmodelled] pub struct PanicMessage {}
        pub use crate::panic::RefUnwindSafe;
        pub use crate::panic::UnwindSafe;
        pub use crate::panic::abort_unwind;
    }
    pub mod prelude {
        pub mod rust_2015 {
            pub use super::v1::*;
        }
        pub mod rust_2018 {
            pub use super::v1::*;
        }
        pub mod rust_2021 {
            pub use crate::iter::FromIterator;
            pub use crate::convert::TryFrom;
            pub use crate::convert::TryInto;
            pub use super::v1::*;
        }
        pub mod rust_2024 {
            pub use crate::iter::FromIterator;
            pub use crate::convert::TryFrom;
            pub use crate::convert::TryInto;
            pub use crate::future::Future;
            pub use crate::future::IntoFuture;
            pub use super::v1::*;
        }
        pub mod v1 {
            pub use crate::marker::Copy;
            pub use crate::derives::Copy;
            pub use crate::marker::Send;
            pub use crate::marker::Sized;
            pub use crate::marker::Sync;
            pub use crate::marker::Unpin;
            pub use crate::ops::Drop;
            pub use crate::ops::Fn;
            pub use crate::ops::FnMut;
            pub use crate::ops::FnOnce;
            pub use crate::ops::AsyncFn;
            pub use crate::ops::AsyncFnMut;
            pub use crate::ops::AsyncFnOnce;
            pub use crate::mem::drop;
            pub use crate::mem::align_of;
            pub use crate::mem::align_of_val;
            pub use crate::mem::size_of;
            pub use crate::mem::size_of_val;
            pub use crate::clone::Clone;
            pub use crate::derives::Clone;
            pub use crate::cmp::Eq;
            pub use crate::derives::Eq;
            pub use crate::cmp::Ord;
            pub use crate::derives::Ord;
            pub use crate::cmp::PartialEq;
            pub use crate::derives::PartialEq;
            pub use crate::cmp::PartialOrd;
            pub use crate::derives::PartialOrd;
            pub use crate::convert::AsMut;
            pub use crate::convert::AsRef;
            pub use crate::convert::From;
            pub use crate::convert::Into;
            pub use crate::default::Default;
            pub use crate::derives::Default;
            pub use crate::iter::DoubleEndedIterator;
            pub use crate::iter::ExactSizeIterator;
            pub use crate::iter::Extend;
            pub use crate::iter::IntoIterator;
            pub use crate::iter::Iterator;
            pub use crate::option::Option;
            pub use crate::option::Option::None;
            pub use crate::option::Option::Some;
            pub use crate::result::Result;
            pub use crate::result::Result::Err;
            pub use crate::result::Result::Ok;
            pub use crate::derives::Debug;
            pub use crate::derives::Hash;
            pub use crate::macros::assert;
            pub use crate::macros::assert_eq;
            pub use crate::macros::assert_ne;
            pub use crate::macros::cfg;
            pub use crate::macros::column;
            pub use crate::macros::compile_error;
            pub use crate::macros::concat;
            pub use crate::macros::debug_assert;
            pub use crate::macros::debug_assert_eq;
            pub use crate::macros::debug_assert_ne;
            pub use crate::macros::file;
            pub use crate::macros::format_args;
            pub use crate::macros::include;
            pub use crate::macros::include_bytes;
            pub use crate::macros::include_str;
            pub use crate::macros::line;
            pub use crate::macros::matches;
            pub use crate::macros::module_path;
            pub use crate::macros::option_env;
            pub use crate::macros::stringify;
            pub use crate::macros::todo;
            pub use crate::macros::r#try;
            pub use crate::macros::unimplemented;
            pub use crate::macros::unreachable;
            pub use crate::macros::write;
            pub use crate::macros::writeln;
            pub use crate::macros::env;
            pub use crate::core_macros::panic;
            pub use crate::macros::cfg_select;
            pub use crate::macros::concat_bytes;
            pub use crate::macros::const_format_args;
            pub use crate::macros::log_syntax;
            pub use crate::pat::pattern_type;
            pub use crate::macros::trace_macros;
            pub use crate::prelude::v1::deref;
            pub use crate::prelude::v1::type_ascribe;
            pub use crate::prelude::v1::derive;
            pub use crate::prelude::v1::global_allocator;
            pub use crate::prelude::v1::test;
            pub use crate::prelude::v1::alloc_error_handler;
            pub use crate::prelude::v1::bench;
            pub use crate::prelude::v1::cfg_accessible;
            pub use crate::prelude::v1::cfg_eval;
            pub use crate::prelude::v1::define_opaque;
            pub use crate::prelude::v1::derive_const;
            pub use crate::prelude::v1::eii;
            pub use crate::prelude::v1::eii_declaration;
            pub use crate::prelude::v1::test_case;
            pub use crate::prelude::v1::unsafe_eii;
        }
    }
    pub mod slice {
        pub use crate::slice::ArrayWindows;
        pub use crate::slice::ChunkBy;
        pub use crate::slice::ChunkByMut;
        pub use crate::slice::Chunks;
        pub use crate::slice::ChunksExact;
        pub use crate::slice::ChunksExactMut;
        pub use crate::slice::ChunksMut;
        pub use crate::slice::EscapeAscii;
        pub use crate::slice::Iter;
        pub use crate::slice::IterMut;
        pub use crate::slice::RChunks;
        pub use crate::slice::RChunksExact;
        pub use crate::slice::RChunksExactMut;
        pub use crate::slice::RChunksMut;
        pub use crate::slice::RSplit;
        pub use crate::slice::RSplitMut;
        pub use crate::slice::RSplitN;
        pub use crate::slice::RSplitNMut;
        pub use crate::slice::Split;
        pub use crate::slice::SplitInclusive;
        pub use crate::slice::SplitInclusiveMut;
        pub use crate::slice::SplitMut;
        pub use crate::slice::SplitN;
        pub use crate::slice::SplitNMut;
        pub use crate::slice::Windows;
        pub use crate::slice::GetDisjointMutError;
        pub use crate::slice::SliceIndex;
        #[unstable] pub trait GetDisjointMutIndex {}
        #[unstable] pub trait SlicePattern {}
        pub use crate::slice::from_mut;
        pub use crate::slice::from_raw_parts;
        pub use crate::slice::from_raw_parts_mut;
        pub use crate::slice::from_ref;
        pub use crate::slice::from_mut_ptr_range;
        pub use crate::slice::from_ptr_range;
        pub use crate::slice::range;
        pub use crate::slice::try_range;
    }
    pub mod str {
        pub use crate::str::pattern::{self};
        pub use crate::str::Bytes;
        pub use crate::str::CharIndices;
        pub use crate::str::Chars;
        pub use crate::str::EncodeUtf16;
        pub use crate::str::EscapeDebug;
        pub use crate::str::EscapeDefault;
        pub use crate::str::EscapeUnicode;
        pub use crate::str::Lines;
        pub use crate::str::LinesAny;
        pub use crate::str::MatchIndices;
        pub use crate::str::Matches;
        pub use crate::str::ParseBoolError;
        pub use crate::str::RMatchIndices;
        pub use crate::str::RMatches;
        pub use crate::str::RSplit;
        pub use crate::str::RSplitN;
        pub use crate::str::RSplitTerminator;
        pub use crate::str::Split;
        pub use crate::str::SplitAsciiWhitespace;
        pub use crate::str::SplitInclusive;
        pub use crate::str::SplitN;
        pub use crate::str::SplitTerminator;
        pub use crate::str::SplitWhitespace;
        pub use crate::str::Utf8Chunk;
        pub use crate::str::Utf8Chunks;
        pub use crate::str::Utf8Error;
        pub use crate::str::FromStr;
        pub use crate::str::from_utf8;
        pub use crate::str::from_utf8_mut;
        pub use crate::str::from_utf8_unchecked;
        pub use crate::str::from_utf8_unchecked_mut;
        pub use crate::str::from_raw_parts;
        pub use crate::str::from_raw_parts_mut;
        #[unstable] pub fn next_code_point();
        #[unstable] pub fn utf8_char_width();
    }
    pub mod sync {
        pub use crate::sync::atomic::{self};
        pub use crate::sync::Exclusive;
    }
    pub mod task {
        pub use crate::task::ready;
        pub use crate::task::Context;
        pub use crate::task::RawWaker;
        pub use crate::task::RawWakerVTable;
        pub use crate::task::Waker;
        pub use crate::task::ContextBuilder;
        pub use crate::task::LocalWaker;
        pub use crate::task::Poll;
    }
    pub mod time {
        pub use crate::time::Duration;
        pub use crate::time::TryFromFloatSecsError;
    }
}
