// Written by scripts/census from Rust 1.95.0. Do not edit.
impl crate::panic::RefUnwindSafe for crate::ascii::EscapeDefault {}
impl Send for crate::ascii::EscapeDefault {}
impl Sync for crate::ascii::EscapeDefault {}
impl Unpin for crate::ascii::EscapeDefault {}
impl crate::panic::UnwindSafe for crate::ascii::EscapeDefault {}
pub fn escape_default(_: u8) -> crate::ascii::EscapeDefault;
pub trait AsciiExt {
    type Owned;
    fn is_ascii(&self) -> bool;
    fn to_ascii_uppercase(&self) -> Self::Owned;
    fn to_ascii_lowercase(&self) -> Self::Owned;
    fn eq_ignore_ascii_case(&self, _: &Self) -> bool;
    fn make_ascii_uppercase(&mut self);
    fn make_ascii_lowercase(&mut self);
}
impl Clone for crate::ascii::EscapeDefault {}
impl crate::fmt::Debug for crate::ascii::EscapeDefault {}
impl crate::fmt::Display for crate::ascii::EscapeDefault {}
impl crate::iter::DoubleEndedIterator for crate::ascii::EscapeDefault {}
impl crate::iter::ExactSizeIterator for crate::ascii::EscapeDefault {}
impl crate::iter::FusedIterator for crate::ascii::EscapeDefault {}
impl Iterator for crate::ascii::EscapeDefault { type Item = u8; fn size_hint(); }
#[declared] pub struct EscapeDefault { _0: () }
#[unstable] pub struct Char<> {}
