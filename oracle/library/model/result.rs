//! Results that may be errors.

use crate::convert::Infallible;
use crate::fmt::Debug;
use crate::iter::{FromIterator, Product, Sum, until_residual};
use crate::ops::{ControlFlow, Deref, FromResidual, Try};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[lang = "result"]
#[must_use]
pub enum Result<T, E> {
    Ok(T),
    Err(E),
}

fn failed(message: &str, value: &dyn Debug) -> ! { panic!("{message}: {value:?}") }

impl<T, E> Result<T, E> {
    pub const fn is_ok(&self) -> bool { matches!(*self, Ok(_)) }
    pub const fn is_err(&self) -> bool { matches!(*self, Err(_)) }
    pub fn is_ok_and<F: FnOnce(T) -> bool>(self, f: F) -> bool { self.map_or(false, f) }
    pub fn is_err_and<F: FnOnce(E) -> bool>(self, f: F) -> bool {
        match self { Ok(_) => false, Err(e) => f(e) }
    }
    pub fn ok(self) -> Option<T> { match self { Ok(x) => Some(x), Err(_) => None } }
    pub fn err(self) -> Option<E> { match self { Ok(_) => None, Err(e) => Some(e) } }
    pub const fn as_ref(&self) -> Result<&T, &E> { match self { Ok(x) => Ok(x), Err(e) => Err(e) } }
    pub const fn as_mut(&mut self) -> Result<&mut T, &mut E> {
        match self { Ok(x) => Ok(x), Err(e) => Err(e) }
    }
    pub fn as_deref(&self) -> Result<&T::Target, &E> where T: Deref {
        match self { Ok(x) => Ok(T::deref(x)), Err(e) => Err(e) }
    }
    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Result<U, E> {
        match self { Ok(x) => Ok(f(x)), Err(e) => Err(e) }
    }
    pub fn map_or<U, F: FnOnce(T) -> U>(self, default: U, f: F) -> U {
        match self { Ok(x) => f(x), Err(_) => default }
    }
    pub fn map_or_else<U, D: FnOnce(E) -> U, F: FnOnce(T) -> U>(self, default: D, f: F) -> U {
        match self { Ok(x) => f(x), Err(e) => default(e) }
    }
    pub fn map_err<F, O: FnOnce(E) -> F>(self, f: O) -> Result<T, F> {
        match self { Ok(x) => Ok(x), Err(e) => Err(f(e)) }
    }
    pub fn inspect<F: FnOnce(&T)>(self, f: F) -> Self {
        if let Ok(x) = &self { f(x) }
        self
    }
    pub fn inspect_err<F: FnOnce(&E)>(self, f: F) -> Self {
        if let Err(e) = &self { f(e) }
        self
    }
    pub fn iter(&self) -> Iter<'_, T> { Iter(self.as_ref().ok()) }
    pub fn expect(self, message: &str) -> T where E: Debug {
        match self { Ok(x) => x, Err(e) => failed(message, &e) }
    }
    pub fn expect_err(self, message: &str) -> E where T: Debug {
        match self { Ok(x) => failed(message, &x), Err(e) => e }
    }
    pub fn unwrap(self) -> T where E: Debug {
        self.expect("called `Result::unwrap()` on an `Err` value")
    }
    pub fn unwrap_err(self) -> E where T: Debug {
        self.expect_err("called `Result::unwrap_err()` on an `Ok` value")
    }
    pub fn unwrap_or(self, default: T) -> T { match self { Ok(x) => x, Err(_) => default } }
    pub fn unwrap_or_else<F: FnOnce(E) -> T>(self, f: F) -> T {
        match self { Ok(x) => x, Err(e) => f(e) }
    }
    pub fn unwrap_or_default(self) -> T where T: Default {
        match self { Ok(x) => x, Err(_) => T::default() }
    }
    pub fn and<U>(self, other: Result<U, E>) -> Result<U, E> {
        match self { Ok(_) => other, Err(e) => Err(e) }
    }
    pub fn and_then<U, F: FnOnce(T) -> Result<U, E>>(self, f: F) -> Result<U, E> {
        match self { Ok(x) => f(x), Err(e) => Err(e) }
    }
    pub fn or<F>(self, other: Result<T, F>) -> Result<T, F> {
        match self { Ok(x) => Ok(x), Err(_) => other }
    }
    pub fn or_else<F, O: FnOnce(E) -> Result<T, F>>(self, f: O) -> Result<T, F> {
        match self { Ok(x) => Ok(x), Err(e) => f(e) }
    }
}

#[each($Ref in &T, &mut T)]
impl<T, E> Result<$Ref, E> {
    pub const fn copied(self) -> Result<T, E> where T: Copy { self.map(|x| *x) }
    pub fn cloned(self) -> Result<T, E> where T: Clone { self.map(|x| T::clone(x)) }
}

impl<T, E> Result<Option<T>, E> {
    pub const fn transpose(self) -> Option<Result<T, E>> {
        match self {
            Ok(Some(x)) => Some(Ok(x)),
            Ok(None) => None,
            Err(e) => Some(Err(e)),
        }
    }
}

impl<T, E> Result<Result<T, E>, E> {
    pub const fn flatten(self) -> Result<T, E> { match self { Ok(x) => x, Err(e) => Err(e) } }
}

impl<T, E> Try for Result<T, E> {
    type Output = T;
    type Residual = Result<Infallible, E>;
    fn from_output(output: T) -> Self { Ok(output) }
    fn branch(self) -> ControlFlow<Result<Infallible, E>, T> {
        match self { Ok(x) => ControlFlow::Continue(x), Err(e) => ControlFlow::Break(Err(e)) }
    }
}

impl<T, E, F: From<E>> FromResidual<Result<Infallible, E>> for Result<T, F> {
    fn from_residual(residual: Result<Infallible, E>) -> Self {
        match residual { Ok(never) => match never {}, Err(e) => Err(F::from(e)) }
    }
}

impl<A, E, V: FromIterator<A>> FromIterator<Result<A, E>> for Result<V, E> {
    fn from_iter<I: IntoIterator<Item = Result<A, E>>>(items: I) -> Self {
        let mut residual = None;
        let all = V::from_iter(until_residual(items.into_iter(), &mut residual));
        if let Some(Err(e)) = residual { Err(e) } else { Ok(all) }
    }
}

#[each($Fold $fold in Sum sum, Product product)]
impl<T: $Fold<U>, U, E> $Fold<Result<U, E>> for Result<T, E> {
    fn $fold<I: Iterator<Item = Result<U, E>>>(items: I) -> Self {
        let mut residual = None;
        let all = T::$fold(until_residual(items, &mut residual));
        if let Some(Err(e)) = residual { Err(e) } else { Ok(all) }
    }
}

pub struct Iter<'a, T: 'a>(Option<&'a T>);

#[derive(Clone)]
pub struct IntoIter<T>(Option<T>);

#[each($Iter $Item in Iter<'a,T> &'a T, IntoIter<T> T)]
impl<'a, T> Iterator for $Iter {
    type Item = $Item;
    fn next(&mut self) -> Option<$Item> { self.0.take() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.iter().size_hint() }
}

impl<T, E> IntoIterator for Result<T, E> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> { IntoIter(self.ok()) }
}

impl<'a, T, E> IntoIterator for &'a Result<T, E> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;
    fn into_iter(self) -> Iter<'a, T> { self.iter() }
}
