// Written by scripts/census from Rust 1.95.0. Do not edit.
pub mod rust_2015 {
    pub use crate::prelude::v1::*;
}
pub mod rust_2018 {
    pub use crate::prelude::v1::*;
}
pub mod rust_2021 {
    pub use crate::macros::panic;
    pub use crate::prelude::v1::*;
    pub use crate::iter::FromIterator;
    pub use crate::convert::TryFrom;
    pub use crate::convert::TryInto;
}
pub mod rust_2024 {
    pub use crate::macros::panic;
    pub use crate::prelude::v1::*;
    pub use crate::iter::FromIterator;
    pub use crate::convert::TryFrom;
    pub use crate::convert::TryInto;
    pub use crate::future::Future;
    pub use crate::future::IntoFuture;
}
pub mod v1 {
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
    pub use crate::convert::AsMut;
    pub use crate::convert::AsRef;
    pub use crate::convert::From;
    pub use crate::convert::Into;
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
    pub use crate::macros::stringify;
    pub use crate::macros::todo;
    pub use crate::macros::r#try;
    pub use crate::macros::unimplemented;
    pub use crate::macros::unreachable;
    pub use crate::macros::write;
    pub use crate::macros::writeln;
    pub use crate::clone::Clone;
    pub use crate::derives::Clone;
    pub use crate::marker::Copy;
    pub use crate::derives::Copy;
    pub use crate::derives::Debug;
    pub use crate::default::Default;
    pub use crate::derives::Default;
    pub use crate::cmp::Eq;
    pub use crate::derives::Eq;
    pub use crate::derives::Hash;
    pub use crate::cmp::Ord;
    pub use crate::derives::Ord;
    pub use crate::cmp::PartialEq;
    pub use crate::derives::PartialEq;
    pub use crate::cmp::PartialOrd;
    pub use crate::derives::PartialOrd;
    pub use crate::macros::dbg;
    pub use crate::macros::eprint;
    pub use crate::macros::eprintln;
    pub use crate::macros::format;
    pub use crate::macros::is_x86_feature_detected;
    pub use crate::macros::print;
    pub use crate::macros::println;
    pub use crate::macros::thread_local;
    pub use crate::macros::vec;
    pub use crate::macros::panic;
    pub use crate::macros::cfg_select;
    pub use crate::borrow::ToOwned;
    pub use crate::boxed::Box;
    pub use crate::string::String;
    pub use crate::string::ToString;
    pub use crate::vec::Vec;
    pub use crate::macros::concat_bytes;
    pub use crate::macros::const_format_args;
    pub use crate::macros::log_syntax;
    pub use crate::macros::trace_macros;
    #[unstable] macro_rules! r#deref {}
    #[unstable] macro_rules! r#type_ascribe {}
    #[unmodelled] #[attribute_macro] macro_rules! r#derive {}
    #[unmodelled] #[attribute_macro] macro_rules! r#global_allocator {}
    #[unmodelled] #[attribute_macro] macro_rules! r#test {}
    #[unstable] #[attribute_macro] macro_rules! r#alloc_error_handler {}
    #[unstable] #[attribute_macro] macro_rules! r#bench {}
    #[unstable] #[attribute_macro] macro_rules! r#cfg_accessible {}
    #[unstable] #[attribute_macro] macro_rules! r#cfg_eval {}
    #[unstable] #[attribute_macro] macro_rules! r#define_opaque {}
    #[unstable] #[attribute_macro] macro_rules! r#derive_const {}
    #[unstable] #[attribute_macro] macro_rules! r#eii {}
    #[unstable] #[attribute_macro] macro_rules! r#eii_declaration {}
    #[unstable] #[attribute_macro] macro_rules! r#test_case {}
    #[unstable] #[attribute_macro] macro_rules! r#unsafe_eii {}
}
