//! Equality and order.

use self::Ordering::{Equal, Greater, Less};

#[lang = "partial_eq"]
pub trait PartialEq<Rhs: ?Sized = Self> {
    fn eq(&self, other: &Rhs) -> bool;
    fn ne(&self, other: &Rhs) -> bool { !self.eq(other) }
}

pub trait Eq: PartialEq<Self> {
    // The documentation hides it.
    #[unchecked]
    fn assert_receiver_is_total_eq(&self) {}
}

#[unstable]
pub const fn assert_eq_bound<T: Eq + ?Sized>() {}

#[lang = "partial_ord"]
pub trait PartialOrd<Rhs: ?Sized = Self>: PartialEq<Rhs> {
    fn partial_cmp(&self, other: &Rhs) -> Option<Ordering>;
    fn lt(&self, other: &Rhs) -> bool { matches!(self.partial_cmp(other), Some(Less)) }
    fn le(&self, other: &Rhs) -> bool { matches!(self.partial_cmp(other), Some(Less | Equal)) }
    fn gt(&self, other: &Rhs) -> bool { matches!(self.partial_cmp(other), Some(Greater)) }
    fn ge(&self, other: &Rhs) -> bool { matches!(self.partial_cmp(other), Some(Greater | Equal)) }
}

pub trait Ord: Eq + PartialOrd<Self> {
    fn cmp(&self, other: &Self) -> Ordering;
    fn max(self, other: Self) -> Self where Self: Sized { if other < self { self } else { other } }
    fn min(self, other: Self) -> Self where Self: Sized { if other < self { other } else { self } }
    fn clamp(self, min: Self, max: Self) -> Self where Self: Sized {
        assert!(min <= max);
        if self < min { min } else if self > max { max } else { self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(i8)]
pub enum Ordering {
    Less = -1,
    Equal = 0,
    Greater = 1,
}

impl Ordering {
    pub const fn is_eq(self) -> bool { self as i8 == 0 }
    pub const fn is_ne(self) -> bool { self as i8 != 0 }
    pub const fn is_lt(self) -> bool { (self as i8) < 0 }
    pub const fn is_gt(self) -> bool { self as i8 > 0 }
    pub const fn is_le(self) -> bool { self as i8 <= 0 }
    pub const fn is_ge(self) -> bool { self as i8 >= 0 }
    pub const fn reverse(self) -> Ordering {
        match self {
            Less => Greater,
            Equal => Equal,
            Greater => Less,
        }
    }
    pub const fn then(self, other: Ordering) -> Ordering { if self.is_eq() { other } else { self } }
    pub fn then_with<F: FnOnce() -> Ordering>(self, f: F) -> Ordering {
        if self.is_eq() { f() } else { self }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Reverse<T>(pub T);

impl<T: PartialOrd> PartialOrd for Reverse<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { other.0.partial_cmp(&self.0) }
    fn lt(&self, other: &Self) -> bool { other.0 < self.0 }
    fn le(&self, other: &Self) -> bool { other.0 <= self.0 }
    fn gt(&self, other: &Self) -> bool { other.0 > self.0 }
    fn ge(&self, other: &Self) -> bool { other.0 >= self.0 }
}

impl<T: Ord> Ord for Reverse<T> {
    fn cmp(&self, other: &Self) -> Ordering { other.0.cmp(&self.0) }
}

pub fn min<T: Ord>(a: T, b: T) -> T { a.min(b) }
pub fn max<T: Ord>(a: T, b: T) -> T { a.max(b) }

pub fn min_by<T, F: FnOnce(&T, &T) -> Ordering>(a: T, b: T, compare: F) -> T {
    if compare(&a, &b).is_le() { a } else { b }
}

pub fn max_by<T, F: FnOnce(&T, &T) -> Ordering>(a: T, b: T, compare: F) -> T {
    if compare(&a, &b).is_gt() { a } else { b }
}

pub fn min_by_key<T, F: FnMut(&T) -> K, K: Ord>(a: T, b: T, mut key: F) -> T {
    if key(&b) < key(&a) { b } else { a }
}

pub fn max_by_key<T, F: FnMut(&T) -> K, K: Ord>(a: T, b: T, mut key: F) -> T {
    if key(&b) < key(&a) { a } else { b }
}

#[each($T in scalars)]
impl PartialEq for $T {
    fn eq(&self, other: &$T) -> bool { *self == *other }
    fn ne(&self, other: &$T) -> bool { *self != *other }
}

#[each($T in integers, bool, char, !)]
impl Eq for $T {}

#[each($T in scalars)]
impl PartialOrd for $T {
    fn partial_cmp(&self, other: &$T) -> Option<Ordering> {
        if *self < *other { return Some(Less) }
        if *self > *other { return Some(Greater) }
        if *self == *other { Some(Equal) } else { None }
    }
    fn lt(&self, other: &$T) -> bool { *self < *other }
    fn le(&self, other: &$T) -> bool { *self <= *other }
    fn gt(&self, other: &$T) -> bool { *self > *other }
    fn ge(&self, other: &$T) -> bool { *self >= *other }
}

#[each($T in integers, bool, char)]
impl Ord for $T {
    fn cmp(&self, other: &$T) -> Ordering {
        if *self < *other { Less } else if *self == *other { Equal } else { Greater }
    }
}

impl PartialEq for ! {
    fn eq(&self, _: &!) -> bool { *self }
}

impl PartialOrd for ! {
    fn partial_cmp(&self, _: &!) -> Option<Ordering> { *self }
}

impl Ord for ! {
    fn cmp(&self, _: &!) -> Ordering { *self }
}

#[each($Left in &A, &mut A)]
#[each($Right in &B, &mut B)]
impl<A: ?Sized + PartialEq<B>, B: ?Sized> PartialEq<$Right> for $Left {
    fn eq(&self, other: &$Right) -> bool { A::eq(&**self, &**other) }
    fn ne(&self, other: &$Right) -> bool { A::ne(&**self, &**other) }
}

#[each($Ref in &, &mut)]
impl<A: ?Sized + Eq> Eq for $Ref A {}

#[each($Ref in &, &mut)]
impl<A: ?Sized + PartialOrd<B>, B: ?Sized> PartialOrd<$Ref B> for $Ref A {
    fn partial_cmp(&self, other: &$Ref B) -> Option<Ordering> { A::partial_cmp(&**self, &**other) }
    fn lt(&self, other: &$Ref B) -> bool { A::lt(&**self, &**other) }
    fn le(&self, other: &$Ref B) -> bool { A::le(&**self, &**other) }
    fn gt(&self, other: &$Ref B) -> bool { A::gt(&**self, &**other) }
    fn ge(&self, other: &$Ref B) -> bool { A::ge(&**self, &**other) }
}

#[each($Ref in &, &mut)]
impl<A: ?Sized + Ord> Ord for $Ref A {
    fn cmp(&self, other: &Self) -> Ordering { A::cmp(&**self, &**other) }
}
