//! A sorted map with no values.

use super::BTreeMap;
use crate::borrow::Borrow;
use crate::slice;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BTreeSet<T> {
    pub(crate) map: BTreeMap<T, ()>,
}

pub struct Iter<'a, T: 'a>(pub(crate) slice::Iter<'a, (T, ())>);
pub struct IntoIter<T>(pub(crate) super::btree_map::IntoIter<T, ()>);

impl<T> BTreeSet<T> {
    pub const fn new() -> Self { BTreeSet { map: BTreeMap::new() } }
    pub fn len(&self) -> usize { self.map.len() }
    pub fn is_empty(&self) -> bool { self.map.is_empty() }
    pub fn insert(&mut self, value: T) -> bool where T: Ord { self.map.insert(value, ()).is_none() }
    pub fn contains<Q: ?Sized>(&self, value: &Q) -> bool where T: Borrow<Q> + Ord, Q: Ord {
        self.map.contains_key(value)
    }
    pub fn remove<Q: ?Sized>(&mut self, value: &Q) -> bool where T: Borrow<Q> + Ord, Q: Ord {
        self.map.remove(value).is_some()
    }
    pub fn first(&self) -> Option<&T> where T: Ord { self.iter().next() }
    pub fn last(&self) -> Option<&T> where T: Ord { self.iter().next_back() }
}

impl<T> Default for BTreeSet<T> {
    fn default() -> Self { BTreeSet::new() }
}

impl<T: Ord> FromIterator<T> for BTreeSet<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        BTreeSet { map: values.into_iter().map(|value| (value, ())).collect() }
    }
}

impl<T: Ord, const N: usize> From<[T; N]> for BTreeSet<T> {
    fn from(values: [T; N]) -> Self { BTreeSet::from_iter(values) }
}

impl<'a, T> DoubleEndedIterator for Iter<'a, T> {
    fn next_back(&mut self) -> Option<&'a T> { Some(&self.0.next_back()?.0) }
}
