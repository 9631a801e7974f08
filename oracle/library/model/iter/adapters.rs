//! Adapters of one iterator.

use super::FusedIterator;
use crate::ops::{ControlFlow, Try};

type Hint = (usize, Option<usize>);

#[derive(Clone)]
#[must_use]
pub struct Map<I, F> {
    pub(super) inner: I,
    pub(super) f: F,
}

#[derive(Clone)]
#[must_use]
pub struct Filter<I, P> {
    pub(super) inner: I,
    pub(super) f: P,
}

#[derive(Clone)]
#[must_use]
pub struct FilterMap<I, F> {
    pub(super) inner: I,
    pub(super) f: F,
}

#[derive(Clone)]
#[must_use]
pub struct MapWhile<I, P> {
    pub(super) inner: I,
    pub(super) f: P,
}

#[derive(Clone)]
#[must_use]
pub struct Inspect<I, F> {
    pub(super) inner: I,
    pub(super) f: F,
}

#[derive(Clone)]
#[must_use]
pub struct SkipWhile<I, P> {
    pub(super) inner: I,
    pub(super) f: P,
    pub(super) is_done: bool,
}

#[derive(Clone)]
#[must_use]
pub struct TakeWhile<I, P> {
    pub(super) inner: I,
    pub(super) f: P,
    pub(super) is_done: bool,
}

#[derive(Clone)]
#[must_use]
pub struct Scan<I, St, F> {
    pub(super) inner: I,
    pub(super) f: F,
    pub(super) state: St,
}

#[derive(Clone)]
#[must_use]
pub struct Enumerate<I> {
    pub(super) inner: I,
    pub(super) count: usize,
}

#[derive(Clone)]
#[must_use]
pub struct Skip<I> {
    pub(super) inner: I,
    pub(super) n: usize,
}

#[derive(Clone)]
#[must_use]
pub struct Take<I> {
    pub(super) inner: I,
    pub(super) n: usize,
}

#[derive(Clone)]
#[must_use]
pub struct StepBy<I> {
    pub(super) inner: I,
    pub(super) gap: usize,
    pub(super) has_started: bool,
}

#[derive(Clone)]
#[must_use]
pub struct Rev<I>(pub(super) I);

#[derive(Clone)]
#[must_use]
pub struct Copied<I>(pub(super) I);

#[derive(Clone)]
#[must_use]
pub struct Cloned<I>(pub(super) I);

impl<B, I: Iterator, F: FnMut(I::Item) -> B> Iterator for Map<I, F> {
    type Item = B;
    fn __is_indexed() -> bool { I::__is_indexed() }
    fn next(&mut self) -> Option<B> {
        match self.inner.next() { Some(item) => Some((self.f)(item)), None => None }
    }
    fn size_hint(&self) -> Hint { self.inner.size_hint() }
}

impl<B, I: DoubleEndedIterator, F: FnMut(I::Item) -> B> DoubleEndedIterator for Map<I, F> {
    fn next_back(&mut self) -> Option<B> { self.inner.next_back().map(&mut self.f) }
}

#[each($Trait in ExactSizeIterator, FusedIterator)]
impl<B, I: $Trait, F: FnMut(I::Item) -> B> $Trait for Map<I, F> {}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for Filter<I, P> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        while let Some(item) = self.inner.next() { if (self.f)(&item) { return Some(item) } }
        None
    }
    fn size_hint(&self) -> Hint { (0, self.inner.size_hint().1) }
}

impl<I: DoubleEndedIterator, P: FnMut(&I::Item) -> bool> DoubleEndedIterator for Filter<I, P> {
    fn next_back(&mut self) -> Option<I::Item> { self.inner.rfind(&mut self.f) }
}

impl<B, I: Iterator, F: FnMut(I::Item) -> Option<B>> Iterator for FilterMap<I, F> {
    type Item = B;
    fn next(&mut self) -> Option<B> { self.inner.find_map(&mut self.f) }
    fn size_hint(&self) -> Hint { (0, self.inner.size_hint().1) }
}

impl<B, I, F> DoubleEndedIterator for FilterMap<I, F>
where I: DoubleEndedIterator, F: FnMut(I::Item) -> Option<B> {
    fn next_back(&mut self) -> Option<B> { Rev(&mut self.inner).find_map(&mut self.f) }
}

impl<B, I: Iterator, P: FnMut(I::Item) -> Option<B>> Iterator for MapWhile<I, P> {
    type Item = B;
    fn next(&mut self) -> Option<B> { self.inner.next().and_then(&mut self.f) }
    fn size_hint(&self) -> Hint { (0, self.inner.size_hint().1) }
}

impl<I: Iterator, F: FnMut(&I::Item)> Iterator for Inspect<I, F> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> { self.inner.next().inspect(&mut self.f) }
    fn size_hint(&self) -> Hint { self.inner.size_hint() }
}

impl<I: DoubleEndedIterator, F: FnMut(&I::Item)> DoubleEndedIterator for Inspect<I, F> {
    fn next_back(&mut self) -> Option<I::Item> { self.inner.next_back().inspect(&mut self.f) }
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for SkipWhile<I, P> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        while let Some(item) = self.inner.next() {
            self.is_done = self.is_done || !(self.f)(&item);
            if self.is_done { return Some(item) }
        }
        None
    }
    fn size_hint(&self) -> Hint { (0, self.inner.size_hint().1) }
}

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for TakeWhile<I, P> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        if self.is_done { return None }
        let item = self.inner.next()?;
        self.is_done = !(self.f)(&item);
        if self.is_done { None } else { Some(item) }
    }
    fn size_hint(&self) -> Hint { (0, if self.is_done { Some(0) } else { self.inner.size_hint().1 }) }
}

impl<B, I: Iterator, St, F: FnMut(&mut St, I::Item) -> Option<B>> Iterator for Scan<I, St, F> {
    type Item = B;
    fn next(&mut self) -> Option<B> { (self.f)(&mut self.state, self.inner.next()?) }
    fn size_hint(&self) -> Hint { (0, self.inner.size_hint().1) }
}

impl<I: Iterator> Iterator for Enumerate<I> {
    type Item = (usize, I::Item);
    fn __is_indexed() -> bool { I::__is_indexed() }
    fn next(&mut self) -> Option<(usize, I::Item)> {
        let Some(item) = self.inner.next() else { return None };
        self.count += 1;
        Some((self.count - 1, item))
    }
    fn size_hint(&self) -> Hint { self.inner.size_hint() }
}

impl<I: ExactSizeIterator + DoubleEndedIterator> DoubleEndedIterator for Enumerate<I> {
    fn next_back(&mut self) -> Option<(usize, I::Item)> {
        let item = self.inner.next_back()?;
        Some((self.count + self.inner.len(), item))
    }
}

impl<I: Iterator> Iterator for Skip<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        if self.n == 0 { self.inner.next() } else { self.inner.nth(crate::mem::take(&mut self.n)) }
    }
    fn size_hint(&self) -> Hint {
        let (lower, upper) = self.inner.size_hint();
        (lower.saturating_sub(self.n), upper.map(|upper| upper.saturating_sub(self.n)))
    }
}

impl<I: ExactSizeIterator + DoubleEndedIterator> DoubleEndedIterator for Skip<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        if self.len() > 0 { self.inner.next_back() } else { None }
    }
}

impl<I: Iterator> Iterator for Take<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        if self.n == 0 { return None }
        self.n -= 1;
        self.inner.next()
    }
    fn size_hint(&self) -> Hint {
        let (lower, upper) = self.inner.size_hint();
        (lower.min(self.n), Some(upper.unwrap_or(self.n).min(self.n)))
    }
}

impl<I: ExactSizeIterator + DoubleEndedIterator> DoubleEndedIterator for Take<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        if self.n == 0 { return None }
        self.n -= 1;
        self.inner.nth_back(self.inner.len().saturating_sub(self.n + 1))
    }
}

impl<I: Iterator> Iterator for StepBy<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> {
        let gap = if self.has_started { self.gap } else { 0 };
        self.has_started = true;
        self.inner.nth(gap)
    }
    fn size_hint(&self) -> Hint {
        let step = self.gap + 1;
        let count = |n: usize| if self.has_started { n / step } else { n.div_ceil(step) };
        let (lower, upper) = self.inner.size_hint();
        (count(lower), upper.map(count))
    }
}

impl<I: ExactSizeIterator + DoubleEndedIterator> DoubleEndedIterator for StepBy<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        let reach = self.inner.len() + if self.has_started { 0 } else { self.gap };
        self.inner.nth_back(reach % (self.gap + 1))
    }
}

impl<I: DoubleEndedIterator> Iterator for Rev<I> {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> { self.0.next_back() }
    fn nth(&mut self, n: usize) -> Option<I::Item> { self.0.nth_back(n) }
    fn size_hint(&self) -> Hint { self.0.size_hint() }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Rev<I> {
    fn next_back(&mut self) -> Option<I::Item> { self.0.next() }
}

#[each($Trait in ExactSizeIterator, FusedIterator)]
impl<I: $Trait + DoubleEndedIterator> $Trait for Rev<I> {}

#[each($Adapter in Enumerate, Skip, Take, StepBy)]
impl<I: ExactSizeIterator> ExactSizeIterator for $Adapter<I> {}

#[each($Adapter $Bound $copy in Copied Copy *item, Cloned Clone T::clone(item))]
impl<'a, I: Iterator<Item = &'a T>, T: $Bound + 'a> Iterator for $Adapter<I> {
    type Item = T;
    fn __is_indexed() -> bool { I::__is_indexed() }
    fn next(&mut self) -> Option<T> { match self.0.next() { Some(item) => Some($copy), None => None } }
    fn size_hint(&self) -> Hint { self.0.size_hint() }
}

#[each($Adapter $Bound $copy in Copied Copy *item, Cloned Clone T::clone(item))]
impl<'a, I: DoubleEndedIterator<Item = &'a T>, T: $Bound + 'a> DoubleEndedIterator for $Adapter<I> {
    fn next_back(&mut self) -> Option<T> { self.0.next_back().map(|item| $copy) }
}

#[each($Adapter $Bound in Copied Copy, Cloned Clone)]
impl<'a, I: ExactSizeIterator<Item = &'a T>, T: $Bound + 'a> ExactSizeIterator for $Adapter<I> {}

/// The outputs of items that `?` applies to, up to the first that has none.
pub(crate) struct Outputs<'a, I, R> {
    inner: I,
    residual: &'a mut Option<R>,
}

pub(crate) fn until_residual<I, R>(inner: I, residual: &mut Option<R>) -> Outputs<'_, I, R> {
    Outputs { inner, residual }
}

impl<I: Iterator<Item = T>, T: Try<Residual = R>, R> Iterator for Outputs<'_, I, R> {
    type Item = T::Output;
    fn next(&mut self) -> Option<T::Output> {
        match T::branch(self.inner.next()?) {
            ControlFlow::Continue(output) => Some(output),
            ControlFlow::Break(residual) => {
                *self.residual = Some(residual);
                None
            }
        }
    }
}
