//! Ranges and their bounds. `iter/range.rs` steps through them.

use self::Bound::{Excluded, Included, Unbounded};
use crate::fmt::{self, Debug, Formatter};

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct RangeFull;

#[derive(Clone, Default, PartialEq, Eq, Hash)]
#[lang = "range"]
pub struct Range<Idx> {
    pub start: Idx,
    pub end: Idx,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RangeFrom<Idx> {
    pub start: Idx,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RangeTo<Idx> {
    pub end: Idx,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct RangeInclusive<Idx> {
    pub(crate) start: Idx,
    pub(crate) end: Idx,
    pub(crate) exhausted: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RangeToInclusive<Idx> {
    pub end: Idx,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Bound<T> {
    Included(T),
    Excluded(T),
    Unbounded,
}

pub trait RangeBounds<T: ?Sized> {
    fn start_bound(&self) -> Bound<&T>;
    fn end_bound(&self) -> Bound<&T>;
    fn contains<U>(&self, item: &U) -> bool where T: PartialOrd<U>, U: ?Sized + PartialOrd<T> {
        let has_started = match self.start_bound() {
            Included(start) => start <= item,
            Excluded(start) => start < item,
            Unbounded => true,
        };
        has_started && match self.end_bound() {
            Included(end) => item <= end,
            Excluded(end) => item < end,
            Unbounded => true,
        }
    }
}

impl<T> Bound<T> {
    pub fn as_ref(&self) -> Bound<&T> {
        match self {
            Included(value) => Included(value),
            Excluded(value) => Excluded(value),
            Unbounded => Unbounded,
        }
    }
}

impl<Idx> RangeInclusive<Idx> {
    #[promotable]
    pub const fn new(start: Idx, end: Idx) -> Self { Self { start, end, exhausted: false } }
    pub const fn start(&self) -> &Idx { &self.start }
    pub const fn end(&self) -> &Idx { &self.end }
    pub fn into_inner(self) -> (Idx, Idx) { (self.start, self.end) }
}

#[each($R in Range, RangeFrom, RangeTo, RangeInclusive, RangeToInclusive)]
impl<Idx: PartialOrd<Idx>> $R<Idx> {
    pub fn contains<U>(&self, item: &U) -> bool
    where Idx: PartialOrd<U>, U: ?Sized + PartialOrd<Idx> {
        <Self as RangeBounds<Idx>>::contains(self, item)
    }
}

impl<Idx: PartialOrd<Idx>> Range<Idx> {
    pub fn is_empty(&self) -> bool { !(self.start < self.end) }
}

impl<Idx: PartialOrd<Idx>> RangeInclusive<Idx> {
    pub fn is_empty(&self) -> bool { self.exhausted || !(self.start <= self.end) }
}

impl<T: ?Sized> RangeBounds<T> for RangeFull {
    fn start_bound(&self) -> Bound<&T> { Unbounded }
    fn end_bound(&self) -> Bound<&T> { Unbounded }
}

#[each($Idx in T, &T)]
impl<T> RangeBounds<T> for Range<$Idx> {
    fn start_bound(&self) -> Bound<&T> { Included::<&T>(&self.start) }
    fn end_bound(&self) -> Bound<&T> { Excluded::<&T>(&self.end) }
}

#[each($Idx in T, &T)]
impl<T> RangeBounds<T> for RangeFrom<$Idx> {
    fn start_bound(&self) -> Bound<&T> { Included::<&T>(&self.start) }
    fn end_bound(&self) -> Bound<&T> { Unbounded }
}

#[each($Idx in T, &T)]
#[each($R $End in RangeTo Excluded, RangeToInclusive Included)]
impl<T> RangeBounds<T> for $R<$Idx> {
    fn start_bound(&self) -> Bound<&T> { Unbounded }
    fn end_bound(&self) -> Bound<&T> { $End::<&T>(&self.end) }
}

#[each($Idx in T, &T)]
impl<T> RangeBounds<T> for RangeInclusive<$Idx> {
    fn start_bound(&self) -> Bound<&T> { Included::<&T>(&self.start) }
    fn end_bound(&self) -> Bound<&T> {
        if self.exhausted { Excluded::<&T>(&self.end) } else { Included::<&T>(&self.end) }
    }
}

impl<T> RangeBounds<T> for (Bound<T>, Bound<T>) {
    fn start_bound(&self) -> Bound<&T> { self.0.as_ref() }
    fn end_bound(&self) -> Bound<&T> { self.1.as_ref() }
}

impl<'a, T: ?Sized + 'a> RangeBounds<T> for (Bound<&'a T>, Bound<&'a T>) {
    fn start_bound(&self) -> Bound<&T> { self.0 }
    fn end_bound(&self) -> Bound<&T> { self.1 }
}

impl Debug for RangeFull {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str("..") }
}

impl<Idx: Debug> Debug for Range<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.start.fmt(f)?;
        f.write_str("..")?;
        self.end.fmt(f)
    }
}

impl<Idx: Debug> Debug for RangeFrom<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.start.fmt(f)?;
        f.write_str("..")
    }
}

#[each($R $dots in RangeTo "..", RangeToInclusive "..=")]
impl<Idx: Debug> Debug for $R<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str($dots)?;
        self.end.fmt(f)
    }
}

impl<Idx: Debug> Debug for RangeInclusive<Idx> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.start.fmt(f)?;
        f.write_str("..=")?;
        self.end.fmt(f)?;
        if self.exhausted { f.write_str(" (exhausted)") } else { Ok(()) }
    }
}
