//! The derives, which the expander carries out itself.

#[builtin]
#[derive_macro]
macro_rules! Clone { () => {} }

#[builtin]
#[derive_macro]
macro_rules! Copy { () => {} }

#[builtin]
#[derive_macro]
macro_rules! Debug { () => {} }

#[builtin]
#[derive_macro]
macro_rules! Default { () => {} }

#[builtin]
#[derive_macro]
macro_rules! Eq { () => {} }

#[builtin]
#[derive_macro]
macro_rules! Hash { () => {} }

#[builtin]
#[derive_macro]
macro_rules! Ord { () => {} }

#[builtin]
#[derive_macro]
macro_rules! PartialEq { () => {} }

#[builtin]
#[derive_macro]
macro_rules! PartialOrd { () => {} }
