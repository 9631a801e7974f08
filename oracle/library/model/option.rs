//! Optional values.

use crate::convert::Infallible;
use crate::iter::{FromIterator, FusedIterator, Product, Sum, until_residual};
use crate::mem;
use crate::ops::{ControlFlow, Deref, DerefMut, FromResidual, Try};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[lang = "option"]
pub enum Option<T> {
    None,
    Some(T),
}

impl<T> Option<T> {
    pub const fn is_some(&self) -> bool { matches!(*self, Some(_)) }
    pub const fn is_none(&self) -> bool { matches!(*self, None) }
    pub fn is_some_and(self, f: impl FnOnce(T) -> bool) -> bool { self.map_or(false, f) }
    pub fn is_none_or(self, f: impl FnOnce(T) -> bool) -> bool { self.map_or(true, f) }
    pub const fn as_ref(&self) -> Option<&T> { match self { Some(x) => Some(x), None => None } }
    pub const fn as_mut(&mut self) -> Option<&mut T> {
        match self { Some(x) => Some(x), None => None }
    }
    pub const fn as_slice(&self) -> &[T] {
        match self { Some(x) => crate::slice::from_ref(x), None => &[] }
    }
    pub const fn expect(self, message: &str) -> T {
        match self { Some(x) => x, None => crate::rt::panic_str(message) }
    }
    pub const fn unwrap(self) -> T {
        match self { Some(x) => x, None => panic!("called `Option::unwrap()` on a `None` value") }
    }
    pub const unsafe fn unwrap_unchecked(self) -> T {
        match self { Some(x) => x, None => unsafe { crate::hint::unreachable_unchecked() } }
    }
    pub fn unwrap_or(self, default: T) -> T { match self { Some(x) => x, None => default } }
    pub fn unwrap_or_else<F: FnOnce() -> T>(self, f: F) -> T {
        match self { Some(x) => x, None => f() }
    }
    pub fn unwrap_or_default(self) -> T where T: Default {
        match self { Some(x) => x, None => T::default() }
    }
    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Option<U> {
        match self { Some(x) => Some(f(x)), None => None }
    }
    pub fn inspect<F: FnOnce(&T)>(self, f: F) -> Self {
        if let Some(x) = &self { f(x) }
        self
    }
    pub fn map_or<U, F: FnOnce(T) -> U>(self, default: U, f: F) -> U {
        match self { Some(x) => f(x), None => default }
    }
    pub fn map_or_else<U, D: FnOnce() -> U, F: FnOnce(T) -> U>(self, default: D, f: F) -> U {
        match self { Some(x) => f(x), None => default() }
    }
    pub fn ok_or<E>(self, error: E) -> Result<T, E> {
        match self { Some(x) => Ok(x), None => Err(error) }
    }
    pub fn ok_or_else<E, F: FnOnce() -> E>(self, error: F) -> Result<T, E> {
        match self { Some(x) => Ok(x), None => Err(error()) }
    }
    pub fn as_deref(&self) -> Option<&T::Target> where T: Deref {
        match self { Some(x) => Some(T::deref(x)), None => None }
    }
    pub fn as_deref_mut(&mut self) -> Option<&mut T::Target> where T: DerefMut {
        match self { Some(x) => Some(T::deref_mut(x)), None => None }
    }
    pub fn iter(&self) -> Iter<'_, T> { Iter { inner: self.as_ref() } }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { IterMut { inner: self.as_mut() } }
    pub fn and<U>(self, other: Option<U>) -> Option<U> {
        match self { Some(_) => other, None => None }
    }
    pub fn and_then<U, F: FnOnce(T) -> Option<U>>(self, f: F) -> Option<U> {
        match self { Some(x) => f(x), None => None }
    }
    pub fn filter<P: FnOnce(&T) -> bool>(self, keeps: P) -> Self {
        if let Some(x) = self {
            if keeps(&x) { return Some(x) }
        }
        None
    }
    pub fn or(self, other: Option<T>) -> Option<T> { if self.is_some() { self } else { other } }
    pub fn or_else<F: FnOnce() -> Option<T>>(self, f: F) -> Option<T> {
        if self.is_some() { self } else { f() }
    }
    pub fn xor(self, other: Option<T>) -> Option<T> {
        match (self, other) {
            (Some(x), None) | (None, Some(x)) => Some(x),
            _ => None,
        }
    }
    pub fn insert(&mut self, value: T) -> &mut T {
        *self = Some(value);
        self.as_mut().unwrap()
    }
    pub fn get_or_insert(&mut self, value: T) -> &mut T { self.get_or_insert_with(|| value) }
    pub fn get_or_insert_default(&mut self) -> &mut T where T: Default {
        self.get_or_insert_with(T::default)
    }
    pub fn get_or_insert_with<F: FnOnce() -> T>(&mut self, f: F) -> &mut T {
        if self.is_none() { *self = Some(f()) }
        self.as_mut().unwrap()
    }
    pub const fn take(&mut self) -> Option<T> { mem::replace(self, None) }
    pub fn take_if<P: FnOnce(&mut T) -> bool>(&mut self, takes: P) -> Option<T> {
        if self.as_mut().map_or(false, takes) { self.take() } else { None }
    }
    pub const fn replace(&mut self, value: T) -> Option<T> { mem::replace(self, Some(value)) }
    pub fn zip<U>(self, other: Option<U>) -> Option<(T, U)> {
        match (self, other) {
            (Some(a), Some(b)) => Some((a, b)),
            _ => None,
        }
    }
}

impl<T, U> Option<(T, U)> {
    pub fn unzip(self) -> (Option<T>, Option<U>) {
        match self { Some((a, b)) => (Some(a), Some(b)), None => (None, None) }
    }
}

#[each($Ref in &T, &mut T)]
impl<T> Option<$Ref> {
    pub const fn copied(self) -> Option<T> where T: Copy {
        match self { Some(x) => Some(*x), None => None }
    }
    pub fn cloned(self) -> Option<T> where T: Clone {
        match self { Some(x) => Some(T::clone(x)), None => None }
    }
}

impl<T, E> Option<Result<T, E>> {
    pub const fn transpose(self) -> Result<Option<T>, E> {
        match self {
            Some(Ok(x)) => Ok(Some(x)),
            Some(Err(error)) => Err(error),
            None => Ok(None),
        }
    }
}

impl<T> Option<Option<T>> {
    pub const fn flatten(self) -> Option<T> { match self { Some(inner) => inner, None => None } }
}

impl<T> Default for Option<T> {
    fn default() -> Self { None }
}

impl<T> From<T> for Option<T> {
    fn from(value: T) -> Self { Some(value) }
}

impl<'a, T> From<&'a Option<T>> for Option<&'a T> {
    fn from(option: &'a Option<T>) -> Self { option.as_ref() }
}

impl<'a, T> From<&'a mut Option<T>> for Option<&'a mut T> {
    fn from(option: &'a mut Option<T>) -> Self { option.as_mut() }
}

impl<T> Try for Option<T> {
    type Output = T;
    type Residual = Option<Infallible>;
    fn from_output(output: T) -> Self { Some(output) }
    fn branch(self) -> ControlFlow<Option<Infallible>, T> {
        match self { Some(x) => ControlFlow::Continue(x), None => ControlFlow::Break(None) }
    }
}

impl<T> FromResidual<Option<Infallible>> for Option<T> {
    fn from_residual(_: Option<Infallible>) -> Self { None }
}

impl<A, V: FromIterator<A>> FromIterator<Option<A>> for Option<V> {
    fn from_iter<I: IntoIterator<Item = Option<A>>>(items: I) -> Self {
        let mut residual = None;
        let all = V::from_iter(until_residual(items.into_iter(), &mut residual));
        if residual.is_none() { Some(all) } else { None }
    }
}

#[each($Fold $fold in Sum sum, Product product)]
impl<T: $Fold<U>, U> $Fold<Option<U>> for Option<T> {
    fn $fold<I: Iterator<Item = Option<U>>>(items: I) -> Self {
        let mut residual = None;
        let all = T::$fold(until_residual(items, &mut residual));
        if residual.is_none() { Some(all) } else { None }
    }
}

pub struct Iter<'a, A: 'a> {
    inner: Option<&'a A>,
}

pub struct IterMut<'a, A: 'a> {
    inner: Option<&'a mut A>,
}

#[derive(Clone)]
pub struct IntoIter<A> {
    inner: Option<A>,
}

impl<A> Clone for Iter<'_, A> {
    fn clone(&self) -> Self { Iter { inner: self.inner } }
}

#[each($Iter $Item in Iter<'a,A> &'a A, IterMut<'a,A> &'a mut A, IntoIter<A> A)]
impl<'a, A> Iterator for $Iter {
    type Item = $Item;
    fn next(&mut self) -> Option<$Item> { self.inner.take() }
    fn size_hint(&self) -> (usize, Option<usize>) {
        let count = self.inner.is_some() as usize;
        (count, Some(count))
    }
}

#[each($Iter in Iter<'_,A>, IterMut<'_,A>, IntoIter<A>)]
impl<A> DoubleEndedIterator for $Iter {
    fn next_back(&mut self) -> Option<Self::Item> { self.inner.take() }
}

#[each($Trait in ExactSizeIterator, FusedIterator)]
#[each($Iter in Iter<'_,A>, IterMut<'_,A>, IntoIter<A>)]
impl<A> $Trait for $Iter {}

impl<T> IntoIterator for Option<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> { IntoIter { inner: self } }
}

#[each($Iter $iter $Ref in Iter iter &'a, IterMut iter_mut &'a mut)]
impl<'a, T> IntoIterator for $Ref Option<T> {
    type Item = $Ref T;
    type IntoIter = $Iter<'a, T>;
    fn into_iter(self) -> $Iter<'a, T> { self.$iter() }
}
