//! The modelled standard library. `README.md` in this folder says how these files are laid out.

mod macros;

pub mod clone;
pub mod cmp;
pub mod default;
pub mod marker;
pub mod ops;
pub mod option;
pub mod prelude;
