//! A hash map with no values.

use super::HashMap;
use crate::borrow::Borrow;
use crate::hash::{BuildHasher, Hash, RandomState};
use crate::slice;

#[derive(Clone)]
pub struct HashSet<T, S = RandomState> {
    pub(crate) map: HashMap<T, (), S>,
}

pub struct Iter<'a, T: 'a>(pub(crate) slice::Iter<'a, (T, ())>);
pub struct IntoIter<T>(pub(crate) super::hash_map::IntoIter<T, ()>);

impl<T> HashSet<T, RandomState> {
    pub fn new() -> Self { HashSet::default() }
    pub fn with_capacity(capacity: usize) -> Self { HashSet { map: HashMap::with_capacity(capacity) } }
}

impl<T, S> HashSet<T, S> {
    pub const fn with_hasher(hasher: S) -> Self { HashSet { map: HashMap::with_hasher(hasher) } }
    pub fn len(&self) -> usize { self.map.len() }
    pub fn is_empty(&self) -> bool { self.map.is_empty() }
}

impl<T: Eq + Hash, S: BuildHasher> HashSet<T, S> {
    pub fn insert(&mut self, value: T) -> bool { self.map.insert(value, ()).is_none() }
    pub fn contains<Q: ?Sized>(&self, value: &Q) -> bool where T: Borrow<Q>, Q: Hash + Eq {
        self.map.contains_key(value)
    }
    pub fn remove<Q: ?Sized>(&mut self, value: &Q) -> bool where T: Borrow<Q>, Q: Hash + Eq {
        self.map.remove(value).is_some()
    }
}

impl<T, S: Default> Default for HashSet<T, S> {
    fn default() -> Self { HashSet { map: HashMap::default() } }
}

impl<T: Eq + Hash, S: BuildHasher> PartialEq for HashSet<T, S> {
    fn eq(&self, other: &Self) -> bool { self.map == other.map }
}

impl<T: Eq + Hash, S: BuildHasher> Eq for HashSet<T, S> {}

impl<T: Eq + Hash, S: BuildHasher + Default> FromIterator<T> for HashSet<T, S> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        HashSet { map: values.into_iter().map(|value| (value, ())).collect() }
    }
}

impl<T: Eq + Hash, const N: usize> From<[T; N]> for HashSet<T, RandomState> {
    fn from(values: [T; N]) -> Self { HashSet::from_iter(values) }
}
