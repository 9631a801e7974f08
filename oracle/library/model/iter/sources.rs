//! Iterators that are made from values and functions.

use crate::marker::PhantomData;

type Hint = (usize, Option<usize>);

pub struct Empty<T>(PhantomData<fn() -> T>);

#[derive(Clone)]
pub struct Once<T>(Option<T>);

#[derive(Clone)]
pub struct Repeat<A>(A);

#[derive(Clone)]
pub struct RepeatN<A>(Option<A>, usize);

#[derive(Clone)]
pub struct RepeatWith<F>(F);

#[derive(Clone)]
pub struct FromFn<F>(F);

#[derive(Clone)]
pub struct Successors<T, F>(Option<T>, F);

pub const fn empty<T>() -> Empty<T> { Empty(PhantomData) }
pub fn once<T>(item: T) -> Once<T> { Once(Some(item)) }
pub fn repeat<T: Clone>(item: T) -> Repeat<T> { Repeat(item) }
pub fn repeat_n<T: Clone>(item: T, n: usize) -> RepeatN<T> { RepeatN((n > 0).then_some(item), n) }
pub fn repeat_with<A, F: FnMut() -> A>(make: F) -> RepeatWith<F> { RepeatWith(make) }
pub fn from_fn<T, F: FnMut() -> Option<T>>(next: F) -> FromFn<F> { FromFn(next) }

pub fn successors<T, F: FnMut(&T) -> Option<T>>(first: Option<T>, next: F) -> Successors<T, F> {
    Successors(first, next)
}

impl<T> Iterator for Empty<T> {
    type Item = T;
    fn next(&mut self) -> Option<T> { None }
    fn size_hint(&self) -> Hint { (0, Some(0)) }
}

impl<T> Iterator for Once<T> {
    type Item = T;
    fn next(&mut self) -> Option<T> { self.0.take() }
    fn size_hint(&self) -> Hint { self.0.iter().size_hint() }
}

#[each($Source in Empty, Once)]
impl<T> DoubleEndedIterator for $Source<T> {
    fn next_back(&mut self) -> Option<T> { self.next() }
}

#[each($Source in Empty, Once)]
impl<T> ExactSizeIterator for $Source<T> {}

impl<A: Clone> Iterator for Repeat<A> {
    type Item = A;
    fn next(&mut self) -> Option<A> { Some(self.0.clone()) }
    fn size_hint(&self) -> Hint { (usize::MAX, None) }
}

impl<A: Clone> Iterator for RepeatN<A> {
    type Item = A;
    fn next(&mut self) -> Option<A> {
        self.1 = self.1.checked_sub(1)?;
        if self.1 == 0 { self.0.take() } else { self.0.clone() }
    }
    fn size_hint(&self) -> Hint { (self.1, Some(self.1)) }
}

impl<A, F: FnMut() -> A> Iterator for RepeatWith<F> {
    type Item = A;
    fn next(&mut self) -> Option<A> { Some((self.0)()) }
    fn size_hint(&self) -> Hint { (usize::MAX, None) }
}

impl<T, F: FnMut() -> Option<T>> Iterator for FromFn<F> {
    type Item = T;
    fn next(&mut self) -> Option<T> { (self.0)() }
}

impl<T, F: FnMut(&T) -> Option<T>> Iterator for Successors<T, F> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        let item = self.0.take()?;
        self.0 = (self.1)(&item);
        Some(item)
    }
    fn size_hint(&self) -> Hint { if self.0.is_some() { (1, None) } else { (0, Some(0)) } }
}
