//! Iteration: the traits. `iter/` has the adapters, the sources and ranges.

mod adapters;
mod joins;
mod range;
mod sources;

pub use self::adapters::*;
pub use self::joins::*;
pub use self::range::Step;
pub use self::sources::*;

use crate::cmp::{self, Ordering};
use crate::ops::Try;

#[lang = "iterator"]
#[must_use]
pub trait Iterator {
    type Item;
    fn next(&mut self) -> Option<Self::Item>;
    fn size_hint(&self) -> (usize, Option<usize>) { (0, None) }
    /// Whether the real library takes this iterator's items by index when it is zipped.
    #[unstable]
    fn __is_indexed() -> bool where Self: Sized { false }
    fn count(self) -> usize where Self: Sized { self.fold(0, |count, _| count + 1) }
    fn last(self) -> Option<Self::Item> where Self: Sized { self.fold(None, |_, item| Some(item)) }
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        for _ in 0..n { self.next()?; }
        self.next()
    }
    fn step_by(self, step: usize) -> StepBy<Self> where Self: Sized {
        assert!(step != 0);
        StepBy { inner: self, gap: step - 1, has_started: false }
    }
    fn chain<U>(self, other: U) -> Chain<Self, U::IntoIter>
    where Self: Sized, U: IntoIterator<Item = Self::Item> {
        Chain { a: Some(self), b: Some(other.into_iter()) }
    }
    fn zip<U: IntoIterator>(self, other: U) -> Zip<Self, U::IntoIter> where Self: Sized {
        Zip { a: self, b: other.into_iter() }
    }
    fn map<B, F: FnMut(Self::Item) -> B>(self, f: F) -> Map<Self, F> where Self: Sized {
        Map { inner: self, f }
    }
    fn for_each<F: FnMut(Self::Item)>(self, mut f: F) where Self: Sized {
        self.fold((), |(), item| f(item))
    }
    fn filter<P: FnMut(&Self::Item) -> bool>(self, f: P) -> Filter<Self, P> where Self: Sized {
        Filter { inner: self, f }
    }
    fn filter_map<B, F>(self, f: F) -> FilterMap<Self, F>
    where Self: Sized, F: FnMut(Self::Item) -> Option<B> {
        FilterMap { inner: self, f }
    }
    fn enumerate(self) -> Enumerate<Self> where Self: Sized { Enumerate { inner: self, count: 0 } }
    fn peekable(self) -> Peekable<Self> where Self: Sized { Peekable { inner: self, peeked: None } }
    fn skip_while<P: FnMut(&Self::Item) -> bool>(self, f: P) -> SkipWhile<Self, P> where Self: Sized {
        SkipWhile { inner: self, f, is_done: false }
    }
    fn take_while<P: FnMut(&Self::Item) -> bool>(self, f: P) -> TakeWhile<Self, P> where Self: Sized {
        TakeWhile { inner: self, f, is_done: false }
    }
    fn map_while<B, P>(self, f: P) -> MapWhile<Self, P>
    where Self: Sized, P: FnMut(Self::Item) -> Option<B> {
        MapWhile { inner: self, f }
    }
    fn skip(self, n: usize) -> Skip<Self> where Self: Sized { Skip { inner: self, n } }
    fn take(self, n: usize) -> Take<Self> where Self: Sized { Take { inner: self, n } }
    fn scan<St, B, F>(self, state: St, f: F) -> Scan<Self, St, F>
    where Self: Sized, F: FnMut(&mut St, Self::Item) -> Option<B> {
        Scan { inner: self, f, state }
    }
    fn flat_map<U, F>(self, f: F) -> FlatMap<Self, U, F>
    where Self: Sized, U: IntoIterator, F: FnMut(Self::Item) -> U {
        FlatMap(Nested::new(self.map(f)))
    }
    fn flatten(self) -> Flatten<Self> where Self: Sized, Self::Item: IntoIterator {
        Flatten(Nested::new(self))
    }
    fn fuse(self) -> Fuse<Self> where Self: Sized { Fuse(Some(self)) }
    fn inspect<F: FnMut(&Self::Item)>(self, f: F) -> Inspect<Self, F> where Self: Sized {
        Inspect { inner: self, f }
    }
    fn by_ref(&mut self) -> &mut Self where Self: Sized { self }
    #[must_use]
    fn collect<B: FromIterator<Self::Item>>(self) -> B where Self: Sized { B::from_iter(self) }
    fn partition<B, F>(self, mut f: F) -> (B, B)
    where Self: Sized, B: Default + Extend<Self::Item>, F: FnMut(&Self::Item) -> bool {
        let (mut yes, mut no) = (B::default(), B::default());
        for item in self { if f(&item) { yes.extend(Some(item)) } else { no.extend(Some(item)) } }
        (yes, no)
    }
    fn try_fold<B, F, R>(&mut self, mut total: B, mut f: F) -> R
    where Self: Sized, F: FnMut(B, Self::Item) -> R, R: Try<Output = B> {
        while let Some(item) = self.next() { total = f(total, item)? }
        R::from_output(total)
    }
    fn try_for_each<F, R>(&mut self, mut f: F) -> R
    where Self: Sized, F: FnMut(Self::Item) -> R, R: Try<Output = ()> {
        self.try_fold((), |(), item| f(item))
    }
    fn fold<B, F: FnMut(B, Self::Item) -> B>(mut self, mut total: B, mut f: F) -> B where Self: Sized {
        while let Some(item) = self.next() { total = f(total, item) }
        total
    }
    fn reduce<F>(mut self, f: F) -> Option<Self::Item>
    where Self: Sized, F: FnMut(Self::Item, Self::Item) -> Self::Item {
        let first = self.next()?;
        Some(self.fold(first, f))
    }
    fn all<F: FnMut(Self::Item) -> bool>(&mut self, mut f: F) -> bool where Self: Sized {
        while let Some(item) = self.next() { if !f(item) { return false } }
        true
    }
    fn any<F: FnMut(Self::Item) -> bool>(&mut self, mut f: F) -> bool where Self: Sized {
        while let Some(item) = self.next() { if f(item) { return true } }
        false
    }
    fn find<P: FnMut(&Self::Item) -> bool>(&mut self, mut f: P) -> Option<Self::Item> where Self: Sized {
        while let Some(item) = self.next() { if f(&item) { return Some(item) } }
        None
    }
    fn find_map<B, F: FnMut(Self::Item) -> Option<B>>(&mut self, mut f: F) -> Option<B> where Self: Sized {
        while let Some(item) = self.next() { if let Some(found) = f(item) { return Some(found) } }
        None
    }
    fn position<P: FnMut(Self::Item) -> bool>(&mut self, mut f: P) -> Option<usize> where Self: Sized {
        self.enumerate().find_map(|(i, item)| if f(item) { Some(i) } else { None })
    }
    fn rposition<P: FnMut(Self::Item) -> bool>(&mut self, f: P) -> Option<usize>
    where Self: Sized + ExactSizeIterator + DoubleEndedIterator {
        let len = self.len();
        Some(len - self.rev().position(f)? - 1)
    }
    fn max(self) -> Option<Self::Item> where Self: Sized, Self::Item: Ord { self.max_by(Ord::cmp) }
    fn min(self) -> Option<Self::Item> where Self: Sized, Self::Item: Ord { self.min_by(Ord::cmp) }
    fn max_by_key<B: Ord, F>(self, mut key: F) -> Option<Self::Item>
    where Self: Sized, F: FnMut(&Self::Item) -> B {
        Some(self.map(|item| (key(&item), item)).max_by(|a, b| B::cmp(&a.0, &b.0))?.1)
    }
    fn min_by_key<B: Ord, F>(self, mut key: F) -> Option<Self::Item>
    where Self: Sized, F: FnMut(&Self::Item) -> B {
        Some(self.map(|item| (key(&item), item)).min_by(|a, b| B::cmp(&a.0, &b.0))?.1)
    }
    fn max_by<F>(self, mut compare: F) -> Option<Self::Item>
    where Self: Sized, F: FnMut(&Self::Item, &Self::Item) -> Ordering {
        self.reduce(|a, b| cmp::max_by(a, b, &mut compare))
    }
    fn min_by<F>(self, mut compare: F) -> Option<Self::Item>
    where Self: Sized, F: FnMut(&Self::Item, &Self::Item) -> Ordering {
        self.reduce(|a, b| cmp::min_by(a, b, &mut compare))
    }
    fn rev(self) -> Rev<Self> where Self: Sized + DoubleEndedIterator { Rev(self) }
    fn unzip<A, B, FromA, FromB>(self) -> (FromA, FromB)
    where FromA: Default + Extend<A>, FromB: Default + Extend<B>, Self: Sized + Iterator<Item = (A, B)> {
        unzip(self)
    }
    fn copied<'a, T>(self) -> Copied<Self> where T: Copy + 'a, Self: Sized + Iterator<Item = &'a T> {
        Copied(self)
    }
    fn cloned<'a, T>(self) -> Cloned<Self> where T: Clone + 'a, Self: Sized + Iterator<Item = &'a T> {
        Cloned(self)
    }
    fn cycle(self) -> Cycle<Self> where Self: Sized + Clone { Cycle { start: self.clone(), inner: self } }
    fn sum<S: Sum<Self::Item>>(self) -> S where Self: Sized { S::sum(self) }
    fn product<P: Product<Self::Item>>(self) -> P where Self: Sized { P::product(self) }
    fn cmp<I: IntoIterator<Item = Self::Item>>(self, other: I) -> Ordering where Self::Item: Ord, Self: Sized {
        first_difference(self, other.into_iter(), |a, b| Some(Ord::cmp(&a, &b))).unwrap()
    }
    fn partial_cmp<I: IntoIterator>(self, other: I) -> Option<Ordering>
    where Self::Item: PartialOrd<I::Item>, Self: Sized {
        first_difference(self, other.into_iter(), |a, b| PartialOrd::partial_cmp(&a, &b))
    }
    fn lt<I: IntoIterator>(self, other: I) -> bool where Self::Item: PartialOrd<I::Item>, Self: Sized {
        matches!(Iterator::partial_cmp(self, other), Some(Ordering::Less))
    }
    fn gt<I: IntoIterator>(self, other: I) -> bool where Self::Item: PartialOrd<I::Item>, Self: Sized {
        matches!(Iterator::partial_cmp(self, other), Some(Ordering::Greater))
    }
    fn le<I: IntoIterator>(self, other: I) -> bool where Self::Item: PartialOrd<I::Item>, Self: Sized {
        matches!(Iterator::partial_cmp(self, other), Some(Ordering::Less | Ordering::Equal))
    }
    fn ge<I: IntoIterator>(self, other: I) -> bool where Self::Item: PartialOrd<I::Item>, Self: Sized {
        matches!(Iterator::partial_cmp(self, other), Some(Ordering::Greater | Ordering::Equal))
    }
    fn ne<I: IntoIterator>(self, other: I) -> bool where Self::Item: PartialEq<I::Item>, Self: Sized {
        !Iterator::eq(self, other)
    }
    fn eq<I: IntoIterator>(mut self, other: I) -> bool where Self::Item: PartialEq<I::Item>, Self: Sized {
        let mut other = other.into_iter();
        loop {
            match (self.next(), other.next()) {
                (Some(a), Some(b)) => if !(a == b) { return false },
                (a, b) => return a.is_none() && b.is_none(),
            }
        }
    }
}

#[lang = "into_iterator"]
pub trait IntoIterator {
    type Item;
    type IntoIter: Iterator<Item = Self::Item>;
    fn into_iter(self) -> Self::IntoIter;
}

pub trait DoubleEndedIterator: Iterator {
    fn next_back(&mut self) -> Option<Self::Item>;
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        for _ in 0..n { self.next_back()?; }
        self.next_back()
    }
    fn rfold<B, F: FnMut(B, Self::Item) -> B>(self, start: B, f: F) -> B where Self: Sized {
        self.rev().fold(start, f)
    }
    fn rfind<P: FnMut(&Self::Item) -> bool>(&mut self, f: P) -> Option<Self::Item> where Self: Sized {
        self.rev().find(f)
    }
}

pub trait ExactSizeIterator: Iterator {
    fn len(&self) -> usize {
        let (lower, upper) = self.size_hint();
        assert_eq!(upper, Some(lower));
        lower
    }
}

pub trait FusedIterator: Iterator {}

pub trait FromIterator<A>: Sized {
    fn from_iter<T: IntoIterator<Item = A>>(items: T) -> Self;
}

pub trait Extend<A> {
    fn extend<T: IntoIterator<Item = A>>(&mut self, items: T);
}

pub trait Sum<A = Self>: Sized {
    fn sum<I: Iterator<Item = A>>(items: I) -> Self;
}

pub trait Product<A = Self>: Sized {
    fn product<I: Iterator<Item = A>>(items: I) -> Self;
}

fn unzip<A, B, X, Y>(pairs: impl Iterator<Item = (A, B)>) -> (X, Y)
where X: Default + Extend<A>, Y: Default + Extend<B> {
    let (mut left, mut right) = (X::default(), Y::default());
    for (a, b) in pairs {
        left.extend(Some(a));
        right.extend(Some(b));
    }
    (left, right)
}

impl<I: Iterator> IntoIterator for I {
    type Item = I::Item;
    type IntoIter = I;
    fn into_iter(self) -> I { self }
}

impl<I: Iterator + ?Sized> Iterator for &mut I {
    type Item = I::Item;
    fn next(&mut self) -> Option<I::Item> { I::next(&mut **self) }
    fn size_hint(&self) -> (usize, Option<usize>) { I::size_hint(&**self) }
    fn nth(&mut self, n: usize) -> Option<I::Item> { I::nth(&mut **self, n) }
}

impl<I: DoubleEndedIterator + ?Sized> DoubleEndedIterator for &mut I {
    fn next_back(&mut self) -> Option<I::Item> { I::next_back(&mut **self) }
}

impl<I: ExactSizeIterator + ?Sized> ExactSizeIterator for &mut I {
    fn len(&self) -> usize { I::len(&**self) }
}

impl FromIterator<()> for () {
    fn from_iter<I: IntoIterator<Item = ()>>(items: I) { for () in items {} }
}

impl<A, B, X: Default + Extend<A>, Y: Default + Extend<B>> FromIterator<(A, B)> for (X, Y) {
    fn from_iter<I: IntoIterator<Item = (A, B)>>(pairs: I) -> Self { unzip(pairs.into_iter()) }
}

#[each($T in integers, floats)]
#[each($Item in $T, &'a $T)]
impl<'a> Sum<$Item> for $T {
    fn sum<I: Iterator<Item = $Item>>(mut items: I) -> $T {
        // The sum of no floats is the negative zero.
        let mut total = -0.0 as $T;
        while let Some(item) = items.next() { total += item }
        total
    }
}

#[each($T in integers, floats)]
#[each($Item in $T, &'a $T)]
impl<'a> Product<$Item> for $T {
    fn product<I: Iterator<Item = $Item>>(mut items: I) -> $T {
        let mut total = 1u8 as $T;
        while let Some(item) = items.next() { total *= item }
        total
    }
}

fn first_difference<A: Iterator, B: Iterator>(
    mut left: A, mut right: B, compare: impl Fn(A::Item, B::Item) -> Option<Ordering>,
) -> Option<Ordering> {
    loop {
        let order = match (left.next(), right.next()) {
            (Some(a), Some(b)) => compare(a, b)?,
            (a, b) => return Some(Ord::cmp(&a.is_some(), &b.is_some())),
        };
        if order != Ordering::Equal { return Some(order) }
    }
}
