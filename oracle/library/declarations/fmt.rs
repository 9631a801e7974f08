// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<'a> crate::fmt::Arguments<'a> {
    #[unstable] pub fn from_str();
    pub const fn as_str(&self) -> Option<&'static str>;
}
impl<'a, 'b> crate::fmt::DebugList<'a, 'b> where 'b: 'a {
    pub fn entry(&mut self, _: &dyn crate::fmt::Debug) -> &mut crate::fmt::DebugList<'a, 'b>;
    #[unstable] pub fn entry_with(self);
    pub fn entries<D, I>(&mut self, _: I) -> &mut crate::fmt::DebugList<'a, 'b> where D: crate::fmt::Debug, I: IntoIterator<Item = D>;
    pub fn finish_non_exhaustive(&mut self) -> crate::result::Result<(), crate::fmt::Error>;
    pub fn finish(&mut self) -> crate::result::Result<(), crate::fmt::Error>;
}
impl<'a, 'b> crate::fmt::DebugMap<'a, 'b> where 'b: 'a {
    pub fn entry(&mut self, _: &dyn crate::fmt::Debug, _: &dyn crate::fmt::Debug) -> &mut crate::fmt::DebugMap<'a, 'b>;
    pub fn key(&mut self, _: &dyn crate::fmt::Debug) -> &mut crate::fmt::DebugMap<'a, 'b>;
    #[unstable] pub fn key_with(self);
    pub fn value(&mut self, _: &dyn crate::fmt::Debug) -> &mut crate::fmt::DebugMap<'a, 'b>;
    #[unstable] pub fn value_with(self);
    pub fn entries<K, V, I>(&mut self, _: I) -> &mut crate::fmt::DebugMap<'a, 'b> where K: crate::fmt::Debug, V: crate::fmt::Debug, I: IntoIterator<Item = (K, V)>;
    pub fn finish_non_exhaustive(&mut self) -> crate::result::Result<(), crate::fmt::Error>;
    pub fn finish(&mut self) -> crate::result::Result<(), crate::fmt::Error>;
}
impl<'a, 'b> crate::fmt::DebugSet<'a, 'b> where 'b: 'a {
    pub fn entry(&mut self, _: &dyn crate::fmt::Debug) -> &mut crate::fmt::DebugSet<'a, 'b>;
    #[unstable] pub fn entry_with(self);
    pub fn entries<D, I>(&mut self, _: I) -> &mut crate::fmt::DebugSet<'a, 'b> where D: crate::fmt::Debug, I: IntoIterator<Item = D>;
    pub fn finish_non_exhaustive(&mut self) -> crate::result::Result<(), crate::fmt::Error>;
    pub fn finish(&mut self) -> crate::result::Result<(), crate::fmt::Error>;
}
impl<'a, 'b> crate::fmt::DebugStruct<'a, 'b> where 'b: 'a {
    pub fn field(&mut self, _: &str, _: &dyn crate::fmt::Debug) -> &mut crate::fmt::DebugStruct<'a, 'b>;
    #[unstable] pub fn field_with(self);
    pub fn finish_non_exhaustive(&mut self) -> crate::result::Result<(), crate::fmt::Error>;
    pub fn finish(&mut self) -> crate::result::Result<(), crate::fmt::Error>;
}
impl<'a, 'b> crate::fmt::DebugTuple<'a, 'b> where 'b: 'a {
    pub fn field(&mut self, _: &dyn crate::fmt::Debug) -> &mut crate::fmt::DebugTuple<'a, 'b>;
    #[unstable] pub fn field_with(self);
    pub fn finish_non_exhaustive(&mut self) -> crate::result::Result<(), crate::fmt::Error>;
    pub fn finish(&mut self) -> crate::result::Result<(), crate::fmt::Error>;
}
impl<'a> crate::fmt::Formatter<'a> {
    #[unstable] pub fn new();
    #[unstable] pub fn with_options(self);
}
impl<'a> crate::fmt::Formatter<'a> {
    pub fn pad_integral(&mut self, _: bool, _: &str, _: &str) -> crate::result::Result<(), crate::fmt::Error>;
    pub fn pad(&mut self, _: &str) -> crate::result::Result<(), crate::fmt::Error>;
    pub fn write_str(&mut self, _: &str) -> crate::result::Result<(), crate::fmt::Error>;
    pub fn write_fmt(&mut self, _: crate::fmt::Arguments<'_>) -> crate::result::Result<(), crate::fmt::Error>;
    pub fn flags(&self) -> u32;
    pub fn fill(&self) -> char;
    pub fn align(&self) -> Option<crate::fmt::Alignment>;
    pub fn width(&self) -> Option<usize>;
    pub fn precision(&self) -> Option<usize>;
    pub fn sign_plus(&self) -> bool;
    pub fn sign_minus(&self) -> bool;
    pub fn alternate(&self) -> bool;
    pub fn sign_aware_zero_pad(&self) -> bool;
    pub fn debug_struct<'b>(&'b mut self, _: &str) -> crate::fmt::DebugStruct<'b, 'a>;
    pub fn debug_tuple<'b>(&'b mut self, _: &str) -> crate::fmt::DebugTuple<'b, 'a>;
    pub fn debug_list<'b>(&'b mut self) -> crate::fmt::DebugList<'b, 'a>;
    pub fn debug_set<'b>(&'b mut self) -> crate::fmt::DebugSet<'b, 'a>;
    pub fn debug_map<'b>(&'b mut self) -> crate::fmt::DebugMap<'b, 'a>;
    #[unstable] pub fn sign(self);
    #[unstable] pub fn options(self);
}
impl crate::panic::RefUnwindSafe for crate::fmt::Alignment {}
impl Send for crate::fmt::Alignment {}
impl Sync for crate::fmt::Alignment {}
impl Unpin for crate::fmt::Alignment {}
impl crate::panic::UnwindSafe for crate::fmt::Alignment {}
impl<'a> crate::panic::RefUnwindSafe for crate::fmt::Arguments<'a> {}
impl<'a> Unpin for crate::fmt::Arguments<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::fmt::Arguments<'a> {}
impl<'a, 'b> !crate::panic::RefUnwindSafe for crate::fmt::DebugList<'a, 'b> {}
impl<'a, 'b> !Send for crate::fmt::DebugList<'a, 'b> {}
impl<'a, 'b> !Sync for crate::fmt::DebugList<'a, 'b> {}
impl<'a, 'b> Unpin for crate::fmt::DebugList<'a, 'b> {}
impl<'a, 'b> !crate::panic::UnwindSafe for crate::fmt::DebugList<'a, 'b> {}
impl<'a, 'b> !crate::panic::RefUnwindSafe for crate::fmt::DebugMap<'a, 'b> {}
impl<'a, 'b> !Send for crate::fmt::DebugMap<'a, 'b> {}
impl<'a, 'b> !Sync for crate::fmt::DebugMap<'a, 'b> {}
impl<'a, 'b> Unpin for crate::fmt::DebugMap<'a, 'b> {}
impl<'a, 'b> !crate::panic::UnwindSafe for crate::fmt::DebugMap<'a, 'b> {}
impl<'a, 'b> !crate::panic::RefUnwindSafe for crate::fmt::DebugSet<'a, 'b> {}
impl<'a, 'b> !Send for crate::fmt::DebugSet<'a, 'b> {}
impl<'a, 'b> !Sync for crate::fmt::DebugSet<'a, 'b> {}
impl<'a, 'b> Unpin for crate::fmt::DebugSet<'a, 'b> {}
impl<'a, 'b> !crate::panic::UnwindSafe for crate::fmt::DebugSet<'a, 'b> {}
impl<'a, 'b> !crate::panic::RefUnwindSafe for crate::fmt::DebugStruct<'a, 'b> {}
impl<'a, 'b> !Send for crate::fmt::DebugStruct<'a, 'b> {}
impl<'a, 'b> !Sync for crate::fmt::DebugStruct<'a, 'b> {}
impl<'a, 'b> Unpin for crate::fmt::DebugStruct<'a, 'b> {}
impl<'a, 'b> !crate::panic::UnwindSafe for crate::fmt::DebugStruct<'a, 'b> {}
impl<'a, 'b> !crate::panic::RefUnwindSafe for crate::fmt::DebugTuple<'a, 'b> {}
impl<'a, 'b> !Send for crate::fmt::DebugTuple<'a, 'b> {}
impl<'a, 'b> !Sync for crate::fmt::DebugTuple<'a, 'b> {}
impl<'a, 'b> Unpin for crate::fmt::DebugTuple<'a, 'b> {}
impl<'a, 'b> !crate::panic::UnwindSafe for crate::fmt::DebugTuple<'a, 'b> {}
impl crate::panic::RefUnwindSafe for crate::fmt::Error {}
impl Send for crate::fmt::Error {}
impl Sync for crate::fmt::Error {}
impl Unpin for crate::fmt::Error {}
impl crate::panic::UnwindSafe for crate::fmt::Error {}
impl<'a> !crate::panic::RefUnwindSafe for crate::fmt::Formatter<'a> {}
impl<'a> !Send for crate::fmt::Formatter<'a> {}
impl<'a> !Sync for crate::fmt::Formatter<'a> {}
impl<'a> Unpin for crate::fmt::Formatter<'a> {}
impl<'a> !crate::panic::UnwindSafe for crate::fmt::Formatter<'a> {}
impl<F> crate::panic::RefUnwindSafe for crate::fmt::FromFn<F> where F: crate::panic::RefUnwindSafe {}
impl<F> Send for crate::fmt::FromFn<F> where F: Send {}
impl<F> Sync for crate::fmt::FromFn<F> where F: Sync {}
impl<F> Unpin for crate::fmt::FromFn<F> where F: Unpin {}
impl<F> crate::panic::UnwindSafe for crate::fmt::FromFn<F> where F: crate::panic::UnwindSafe {}
pub type Result = crate::result::Result<(), crate::fmt::Error>;
pub fn format(_: crate::fmt::Arguments<'_>) -> String;
pub const fn from_fn<F>(_: F) -> crate::fmt::FromFn<F> where F: Fn(&mut crate::fmt::Formatter<'_>) -> crate::result::Result<(), crate::fmt::Error>;
pub fn write(_: &mut dyn crate::fmt::Write, _: crate::fmt::Arguments<'_>) -> crate::result::Result<(), crate::fmt::Error>;
impl<'a> Clone for crate::fmt::Arguments<'a> {}
impl crate::error::Error for crate::fmt::Error { fn source(); fn description(); fn cause(); }
pub trait Binary {
    fn fmt(&self, _: &mut crate::fmt::Formatter<'_>) -> crate::result::Result<(), crate::fmt::Error>;
}
impl<T> crate::fmt::Binary for &T where T: crate::fmt::Binary + ?Sized {}
impl<T> crate::fmt::Binary for &mut T where T: crate::fmt::Binary + ?Sized {}
pub trait Debug {
    fn fmt(&self, _: &mut crate::fmt::Formatter<'_>) -> crate::result::Result<(), crate::fmt::Error>;
}
impl crate::fmt::Debug for bool {}
impl crate::fmt::Debug for ! {}
impl crate::fmt::Debug for() {}
impl crate::fmt::Debug for crate::fmt::Arguments<'_> {}
impl crate::fmt::Debug for dyn crate::any::Any {}
impl crate::fmt::Debug for dyn crate::any::Any + Send {}
impl crate::fmt::Debug for dyn crate::any::Any + Sync + Send {}
impl<F> crate::fmt::Debug for crate::fmt::FromFn<F> where F: Fn(&mut crate::fmt::Formatter<'_>) -> crate::result::Result<(), crate::fmt::Error> {}
impl<F: crate::marker::FnPtr> crate::fmt::Debug for F {}
impl<T> crate::fmt::Debug for *const T where T: ?Sized {}
impl<T> crate::fmt::Debug for *mut T where T: ?Sized {}
impl<T> crate::fmt::Debug for &T where T: crate::fmt::Debug + ?Sized {}
impl<T> crate::fmt::Debug for &mut T where T: crate::fmt::Debug + ?Sized {}
impl<T> crate::fmt::Debug for [T] where T: crate::fmt::Debug {}
impl<T0> crate::fmt::Debug for(T0,) where T0: crate::fmt::Debug {}
impl<T0, T1> crate::fmt::Debug for(T0, T1,) where T0: crate::fmt::Debug, T1: crate::fmt::Debug {}
impl<T0, T1, T2> crate::fmt::Debug for(T0, T1, T2,) where T0: crate::fmt::Debug, T1: crate::fmt::Debug, T2: crate::fmt::Debug {}
impl<T0, T1, T2, T3> crate::fmt::Debug for(T0, T1, T2, T3,) where T0: crate::fmt::Debug, T1: crate::fmt::Debug, T2: crate::fmt::Debug, T3: crate::fmt::Debug {}
impl<T0, T1, T2, T3, T4> crate::fmt::Debug for(T0, T1, T2, T3, T4,) where T0: crate::fmt::Debug, T1: crate::fmt::Debug, T2: crate::fmt::Debug, T3: crate::fmt::Debug, T4: crate::fmt::Debug {}
impl<T0, T1, T2, T3, T4, T5> crate::fmt::Debug for(T0, T1, T2, T3, T4, T5,) where T0: crate::fmt::Debug, T1: crate::fmt::Debug, T2: crate::fmt::Debug, T3: crate::fmt::Debug, T4: crate::fmt::Debug, T5: crate::fmt::Debug {}
impl<T0, T1, T2, T3, T4, T5, T6> crate::fmt::Debug for(T0, T1, T2, T3, T4, T5, T6,) where T0: crate::fmt::Debug, T1: crate::fmt::Debug, T2: crate::fmt::Debug, T3: crate::fmt::Debug, T4: crate::fmt::Debug, T5: crate::fmt::Debug, T6: crate::fmt::Debug {}
impl<T0, T1, T2, T3, T4, T5, T6, T7> crate::fmt::Debug for(T0, T1, T2, T3, T4, T5, T6, T7,) where T0: crate::fmt::Debug, T1: crate::fmt::Debug, T2: crate::fmt::Debug, T3: crate::fmt::Debug, T4: crate::fmt::Debug, T5: crate::fmt::Debug, T6: crate::fmt::Debug, T7: crate::fmt::Debug {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8> crate::fmt::Debug for(T0, T1, T2, T3, T4, T5, T6, T7, T8,) where T0: crate::fmt::Debug, T1: crate::fmt::Debug, T2: crate::fmt::Debug, T3: crate::fmt::Debug, T4: crate::fmt::Debug, T5: crate::fmt::Debug, T6: crate::fmt::Debug, T7: crate::fmt::Debug, T8: crate::fmt::Debug {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9> crate::fmt::Debug for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9,) where T0: crate::fmt::Debug, T1: crate::fmt::Debug, T2: crate::fmt::Debug, T3: crate::fmt::Debug, T4: crate::fmt::Debug, T5: crate::fmt::Debug, T6: crate::fmt::Debug, T7: crate::fmt::Debug, T8: crate::fmt::Debug, T9: crate::fmt::Debug {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10> crate::fmt::Debug for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10,) where T0: crate::fmt::Debug, T1: crate::fmt::Debug, T2: crate::fmt::Debug, T3: crate::fmt::Debug, T4: crate::fmt::Debug, T5: crate::fmt::Debug, T6: crate::fmt::Debug, T7: crate::fmt::Debug, T8: crate::fmt::Debug, T9: crate::fmt::Debug, T10: crate::fmt::Debug {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11> crate::fmt::Debug for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11,) where T0: crate::fmt::Debug, T1: crate::fmt::Debug, T2: crate::fmt::Debug, T3: crate::fmt::Debug, T4: crate::fmt::Debug, T5: crate::fmt::Debug, T6: crate::fmt::Debug, T7: crate::fmt::Debug, T8: crate::fmt::Debug, T9: crate::fmt::Debug, T10: crate::fmt::Debug, T11: crate::fmt::Debug {}
impl<T, const N: usize> crate::fmt::Debug for [T; N] where T: crate::fmt::Debug {}
pub trait Display {
    fn fmt(&self, _: &mut crate::fmt::Formatter<'_>) -> crate::result::Result<(), crate::fmt::Error>;
}
impl crate::fmt::Display for bool {}
impl crate::fmt::Display for ! {}
impl crate::fmt::Display for crate::fmt::Arguments<'_> {}
impl crate::fmt::Display for crate::fmt::Error {}
impl<F> crate::fmt::Display for crate::fmt::FromFn<F> where F: Fn(&mut crate::fmt::Formatter<'_>) -> crate::result::Result<(), crate::fmt::Error> {}
impl<T> crate::fmt::Display for &T where T: crate::fmt::Display + ?Sized {}
impl<T> crate::fmt::Display for &mut T where T: crate::fmt::Display + ?Sized {}
pub trait LowerExp {
    fn fmt(&self, _: &mut crate::fmt::Formatter<'_>) -> crate::result::Result<(), crate::fmt::Error>;
}
impl<T> crate::fmt::LowerExp for &T where T: crate::fmt::LowerExp + ?Sized {}
impl<T> crate::fmt::LowerExp for &mut T where T: crate::fmt::LowerExp + ?Sized {}
pub trait LowerHex {
    fn fmt(&self, _: &mut crate::fmt::Formatter<'_>) -> crate::result::Result<(), crate::fmt::Error>;
}
impl<T> crate::fmt::LowerHex for &T where T: crate::fmt::LowerHex + ?Sized {}
impl<T> crate::fmt::LowerHex for &mut T where T: crate::fmt::LowerHex + ?Sized {}
pub trait Octal {
    fn fmt(&self, _: &mut crate::fmt::Formatter<'_>) -> crate::result::Result<(), crate::fmt::Error>;
}
impl<T> crate::fmt::Octal for &T where T: crate::fmt::Octal + ?Sized {}
impl<T> crate::fmt::Octal for &mut T where T: crate::fmt::Octal + ?Sized {}
pub trait Pointer {
    fn fmt(&self, _: &mut crate::fmt::Formatter<'_>) -> crate::result::Result<(), crate::fmt::Error>;
}
impl<F: crate::marker::FnPtr> crate::fmt::Pointer for F {}
impl<T> crate::fmt::Pointer for *const T where T: ?Sized {}
impl<T> crate::fmt::Pointer for *mut T where T: ?Sized {}
impl<T> crate::fmt::Pointer for &T where T: ?Sized {}
impl<T> crate::fmt::Pointer for &mut T where T: ?Sized {}
pub trait UpperExp {
    fn fmt(&self, _: &mut crate::fmt::Formatter<'_>) -> crate::result::Result<(), crate::fmt::Error>;
}
impl<T> crate::fmt::UpperExp for &T where T: crate::fmt::UpperExp + ?Sized {}
impl<T> crate::fmt::UpperExp for &mut T where T: crate::fmt::UpperExp + ?Sized {}
pub trait UpperHex {
    fn fmt(&self, _: &mut crate::fmt::Formatter<'_>) -> crate::result::Result<(), crate::fmt::Error>;
}
impl<T> crate::fmt::UpperHex for &T where T: crate::fmt::UpperHex + ?Sized {}
impl<T> crate::fmt::UpperHex for &mut T where T: crate::fmt::UpperHex + ?Sized {}
pub trait Write {
    fn write_str(&mut self, _: &str) -> crate::result::Result<(), crate::fmt::Error>;
    #[provided] fn write_char(&mut self, _: char) -> crate::result::Result<(), crate::fmt::Error>;
    #[provided] fn write_fmt(&mut self, _: crate::fmt::Arguments<'_>) -> crate::result::Result<(), crate::fmt::Error>;
}
impl crate::fmt::Write for crate::fmt::Formatter<'_> {}
impl<W> crate::fmt::Write for &mut W where W: crate::fmt::Write + ?Sized {}
impl<'a> Copy for crate::fmt::Arguments<'a> {}
impl !Send for crate::fmt::Arguments<'_> {}
impl crate::marker::StructuralPartialEq for crate::fmt::Alignment {}
impl crate::marker::StructuralPartialEq for crate::fmt::Error {}
impl !Sync for crate::fmt::Arguments<'_> {}
#[declared] #[variances = "+"] pub struct Arguments<'a> { _0: () }
#[declared] #[variances = "+o"] pub struct DebugList<'a, 'b> where 'b: 'a { _0: () }
#[declared] #[variances = "+o"] pub struct DebugMap<'a, 'b> where 'b: 'a { _0: () }
#[declared] #[variances = "+o"] pub struct DebugSet<'a, 'b> where 'b: 'a { _0: () }
#[declared] #[variances = "+o"] pub struct DebugStruct<'a, 'b> where 'b: 'a { _0: () }
#[declared] #[variances = "+o"] pub struct DebugTuple<'a, 'b> where 'b: 'a { _0: () }
#[declared] #[variances = "o"] pub struct Formatter<'a> { _0: () }
#[declared] #[variances = "+"] pub struct FromFn<F> { _0: F }
#[derive(Clone, Copy, Debug, Eq, PartialEq)] pub enum Alignment {
    Left,
    Right,
    Center,
}
#[derive(Clone, Copy, Debug, Default, Eq, Hash, Ord, PartialEq, PartialOrd)] pub struct Error;
#[unstable] pub struct FormattingOptions {}
#[unstable] pub struct DebugAsHex {}
#[unstable] pub struct Sign {}
pub use crate::derives::Debug;
