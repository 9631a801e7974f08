//! Borrowed and owned forms of one value.

use self::Cow::{Borrowed, Owned};
use crate::fmt::{self, Debug, Display, Formatter};
use crate::ops::Deref;

pub trait Borrow<Borrowed: ?Sized> {
    fn borrow(&self) -> &Borrowed;
}

pub trait BorrowMut<Borrowed: ?Sized>: Borrow<Borrowed> {
    fn borrow_mut(&mut self) -> &mut Borrowed;
}

pub trait ToOwned {
    type Owned: Borrow<Self>;
    fn to_owned(&self) -> Self::Owned;
}

#[each($P in T, &T, &mut T)]
impl<T: ?Sized> Borrow<T> for $P {
    fn borrow(&self) -> &T { self }
}

#[each($P in T, &mut T)]
impl<T: ?Sized> BorrowMut<T> for $P {
    fn borrow_mut(&mut self) -> &mut T { self }
}

impl<T: Clone> ToOwned for T {
    type Owned = T;
    fn to_owned(&self) -> T { T::clone(self) }
}

pub enum Cow<'a, B: ?Sized + ToOwned + 'a> {
    Borrowed(&'a B),
    Owned(<B as ToOwned>::Owned),
}

impl<B: ?Sized + ToOwned> Cow<'_, B> {
    pub fn into_owned(self) -> B::Owned {
        match self { Borrowed(value) => B::to_owned(value), Owned(value) => value }
    }
    pub fn to_mut(&mut self) -> &mut B::Owned {
        if let Borrowed(value) = *self { *self = Owned(B::to_owned(value)) }
        match self { Owned(value) => value, Borrowed(_) => unreachable!() }
    }
}

impl<B: ?Sized + ToOwned> Deref for Cow<'_, B> {
    type Target = B;
    fn deref(&self) -> &B {
        match self {
            Borrowed(value) => *value,
            Owned(value) => <B::Owned as Borrow<B>>::borrow(value),
        }
    }
}

#[each($Trait $method in AsRef as_ref, Borrow borrow)]
impl<B: ?Sized + ToOwned> $Trait<B> for Cow<'_, B> {
    fn $method(&self) -> &B { &**self }
}

impl<B: ?Sized + ToOwned> Clone for Cow<'_, B> {
    fn clone(&self) -> Self {
        match self { Borrowed(value) => Borrowed(*value), Owned(_) => Owned(B::to_owned(&**self)) }
    }
}

impl<B: ?Sized + ToOwned> Default for Cow<'_, B> where B::Owned: Default {
    fn default() -> Self { Owned(Default::default()) }
}

#[each($Style in Debug, Display)]
impl<B: ?Sized + ToOwned + $Style> $Style for Cow<'_, B> where B::Owned: $Style {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self { Borrowed(value) => $Style::fmt(value, f), Owned(value) => $Style::fmt(value, f) }
    }
}

impl<'a, 'b, B, C> PartialEq<Cow<'b, C>> for Cow<'a, B>
where B: ?Sized + PartialEq<C> + ToOwned, C: ?Sized + ToOwned {
    fn eq(&self, other: &Cow<'b, C>) -> bool { B::eq(&**self, &**other) }
}

impl<B: ?Sized + Eq + ToOwned> Eq for Cow<'_, B> {}

#[each($Form $From in Borrowed &'a str, Owned String)]
impl<'a> From<$From> for Cow<'a, str> {
    fn from(text: $From) -> Self { $Form(text) }
}

#[each($Form $From in Borrowed &'a [T], Owned Vec<T>)]
impl<'a, T: Clone> From<$From> for Cow<'a, [T]> {
    fn from(elements: $From) -> Self { $Form(elements) }
}
