//! Adapters that join iterators, or keep part of one in hand.

use super::Map;

type Hint = (usize, Option<usize>);

#[derive(Clone)]
#[must_use]
pub struct Chain<A, B> {
    pub(super) a: Option<A>,
    pub(super) b: Option<B>,
}

#[derive(Clone)]
#[must_use]
pub struct Zip<A, B> {
    pub(super) a: A,
    pub(super) b: B,
}

#[derive(Clone)]
#[must_use]
pub struct Cycle<I> {
    pub(super) start: I,
    pub(super) inner: I,
}

#[derive(Clone)]
#[must_use]
pub struct Fuse<I>(pub(super) Option<I>);

#[must_use]
pub struct Peekable<I: Iterator> {
    pub(super) inner: I,
    pub(super) peeked: Option<Option<I::Item>>,
}

#[derive(Clone)]
pub(super) struct Nested<I, U> {
    outer: Option<I>,
    front: Option<U>,
    back: Option<U>,
}

#[must_use]
pub struct FlatMap<I, U: IntoIterator, F>(pub(super) Nested<Map<I, F>, U::IntoIter>);

#[must_use]
pub struct Flatten<I: Iterator>(pub(super) Nested<I, <I::Item as IntoIterator>::IntoIter>)
where I::Item: IntoIterator;

pub fn zip<A: IntoIterator, B: IntoIterator>(a: A, b: B) -> Zip<A::IntoIter, B::IntoIter> {
    a.into_iter().zip(b)
}

/// Takes a step, and drops the iterator once it has ended.
fn step<I, T>(slot: &mut Option<I>, next: fn(&mut I) -> Option<T>) -> Option<T> {
    let item = next(slot.as_mut()?);
    if item.is_none() { *slot = None }
    item
}

fn hint_of<I: Iterator>(slot: &Option<I>) -> Hint { slot.as_ref().map_or((0, Some(0)), I::size_hint) }

fn total(a: Hint, b: Hint) -> Hint {
    (a.0.saturating_add(b.0), a.1.zip(b.1).and_then(|(a, b)| a.checked_add(b)))
}

impl<A: Iterator, B: Iterator<Item = A::Item>> Iterator for Chain<A, B> {
    type Item = A::Item;
    fn next(&mut self) -> Option<A::Item> {
        step(&mut self.a, A::next).or_else(|| self.b.as_mut()?.next())
    }
    fn size_hint(&self) -> Hint { total(hint_of(&self.a), hint_of(&self.b)) }
}

impl<A, B> DoubleEndedIterator for Chain<A, B>
where A: DoubleEndedIterator, B: DoubleEndedIterator<Item = A::Item> {
    fn next_back(&mut self) -> Option<A::Item> {
        step(&mut self.b, B::next_back).or_else(|| self.a.as_mut()?.next_back())
    }
}

impl<A: Iterator, B: Iterator> Iterator for Zip<A, B> {
    type Item = (A::Item, B::Item);
    fn __is_indexed() -> bool { A::__is_indexed() && B::__is_indexed() }
    fn next(&mut self) -> Option<Self::Item> {
        if Self::__is_indexed() && self.b.size_hint().0 == 0 { return None }
        let Some(a) = self.a.next() else { return None };
        match self.b.next() { Some(b) => Some((a, b)), None => None }
    }
    fn size_hint(&self) -> Hint {
        let (a, b) = (self.a.size_hint(), self.b.size_hint());
        (a.0.min(b.0), a.1.zip(b.1).map(|(a, b)| a.min(b)).or(a.1).or(b.1))
    }
}

impl<A, B> DoubleEndedIterator for Zip<A, B>
where A: DoubleEndedIterator + ExactSizeIterator, B: DoubleEndedIterator + ExactSizeIterator {
    fn next_back(&mut self) -> Option<Self::Item> {
        while self.a.len() > self.b.len() { self.a.next_back(); }
        while self.b.len() > self.a.len() { self.b.next_back(); }
        self.a.next_back().zip(self.b.next_back())
    }
}

impl<A: ExactSizeIterator, B: ExactSizeIterator> ExactSizeIterator for Zip<A, B> {}

impl<I: Clone + Iterator> Iterator for Cycle<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        if let Some(item) = self.inner.next() { return Some(item) }
        self.inner = self.start.clone();
        self.inner.next()
    }
    fn size_hint(&self) -> Hint {
        match self.start.size_hint() {
            (0, Some(0)) => (0, Some(0)),
            (0, _) => (0, None),
            _ => (usize::MAX, None),
        }
    }
}

impl<I: Iterator> Iterator for Fuse<I> {
    type Item = I::Item;
    fn __is_indexed() -> bool { I::__is_indexed() }
    fn next(&mut self) -> Option<I::Item> { step(&mut self.0, I::next) }
    fn size_hint(&self) -> Hint { hint_of(&self.0) }
}

impl<I: Iterator> Peekable<I> {
    pub fn peek(&mut self) -> Option<&I::Item> { self.peek_mut().map(|item| &*item) }
    pub fn peek_mut(&mut self) -> Option<&mut I::Item> {
        self.peeked.get_or_insert_with(|| self.inner.next()).as_mut()
    }
    pub fn next_if(&mut self, takes: impl FnOnce(&I::Item) -> bool) -> Option<I::Item> {
        if takes(self.peek()?) { self.next() } else { None }
    }
    pub fn next_if_eq<T: ?Sized>(&mut self, expected: &T) -> Option<I::Item> where I::Item: PartialEq<T> {
        self.next_if(|item| *item == *expected)
    }
}

impl<I: Iterator> Iterator for Peekable<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        match self.peeked.take() { Some(item) => item, None => self.inner.next() }
    }
    fn size_hint(&self) -> Hint {
        match self.peeked {
            Some(None) => (0, Some(0)),
            Some(Some(_)) => total((1, Some(1)), self.inner.size_hint()),
            None => self.inner.size_hint(),
        }
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Peekable<I> {}

impl<I: Iterator + Clone> Clone for Peekable<I> where I::Item: Clone {
    fn clone(&self) -> Self { Peekable { inner: self.inner.clone(), peeked: self.peeked.clone() } }
}

impl<I: Iterator, U: Iterator> Nested<I, U> where I::Item: IntoIterator<IntoIter = U> {
    pub(super) fn new(outer: I) -> Self { Nested { outer: Some(outer), front: None, back: None } }
    fn take_front(&mut self) -> Option<U::Item> {
        loop {
            if let Some(item) = step(&mut self.front, U::next) { return Some(item) }
            let Some(inner) = step(&mut self.outer, I::next) else { break };
            self.front = Some(inner.into_iter());
        }
        step(&mut self.back, U::next)
    }
    fn take_back(&mut self) -> Option<U::Item> where I: DoubleEndedIterator, U: DoubleEndedIterator {
        loop {
            if let Some(item) = step(&mut self.back, U::next_back) { return Some(item) }
            let Some(inner) = step(&mut self.outer, I::next_back) else { break };
            self.back = Some(inner.into_iter());
        }
        step(&mut self.front, U::next_back)
    }
    fn hint(&self) -> Hint {
        let begun = total(hint_of(&self.front), hint_of(&self.back));
        if hint_of(&self.outer) == (0, Some(0)) { begun } else { (begun.0, None) }
    }
}

impl<I: Iterator, U: IntoIterator, F: FnMut(I::Item) -> U> Iterator for FlatMap<I, U, F> {
    type Item = U::Item;
    fn next(&mut self) -> Option<U::Item> { self.0.take_front() }
    fn size_hint(&self) -> Hint { self.0.hint() }
}

impl<I: DoubleEndedIterator, U: IntoIterator, F> DoubleEndedIterator for FlatMap<I, U, F>
where F: FnMut(I::Item) -> U, U::IntoIter: DoubleEndedIterator {
    fn next_back(&mut self) -> Option<U::Item> { self.0.take_back() }
}

// The real two name the inner iterator with a parameter.
#[unchecked]
impl<I: Iterator> Iterator for Flatten<I> where I::Item: IntoIterator {
    type Item = <I::Item as IntoIterator>::Item;
    fn next(&mut self) -> Option<Self::Item> { self.0.take_front() }
    fn size_hint(&self) -> Hint { self.0.hint() }
}

#[unchecked]
impl<I: DoubleEndedIterator> DoubleEndedIterator for Flatten<I>
where I::Item: IntoIterator, <I::Item as IntoIterator>::IntoIter: DoubleEndedIterator {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.take_back() }
}
