//! A map whose pairs are kept sorted.

use crate::borrow::Borrow;
use crate::cmp::Ordering;
use crate::hash::{Hash, Hasher};
use crate::ops::Index;
use crate::{slice, vec};

pub struct BTreeMap<K, V> {
    pub(crate) pairs: Vec<(K, V)>,
}

pub struct Iter<'a, K: 'a, V: 'a>(pub(crate) slice::Iter<'a, (K, V)>);
pub struct IterMut<'a, K: 'a, V: 'a>(pub(crate) slice::IterMut<'a, (K, V)>);
pub struct Keys<'a, K, V>(pub(crate) slice::Iter<'a, (K, V)>);
pub struct Values<'a, K, V>(pub(crate) slice::Iter<'a, (K, V)>);
pub struct ValuesMut<'a, K, V>(pub(crate) slice::IterMut<'a, (K, V)>);
pub struct IntoIter<K, V>(pub(crate) vec::IntoIter<(K, V)>);
pub struct OccupiedEntry<'a, K, V>(pub(crate) &'a mut Vec<(K, V)>, pub(crate) usize);
pub struct VacantEntry<'a, K, V>(pub(crate) &'a mut Vec<(K, V)>, pub(crate) usize, pub(crate) K);

pub enum Entry<'a, K: 'a, V: 'a> {
    Vacant(VacantEntry<'a, K, V>),
    Occupied(OccupiedEntry<'a, K, V>),
}

impl<K, V> BTreeMap<K, V> {
    pub(crate) fn allow_walk(&self) {}
    pub(crate) fn find<Q: ?Sized + Ord>(&self, key: &Q) -> Result<usize, usize> where K: Borrow<Q> {
        self.pairs.binary_search_by(|pair| Q::cmp(K::borrow(&pair.0), key))
    }

    pub const fn new() -> Self { BTreeMap { pairs: Vec::new() } }
    pub fn len(&self) -> usize { self.pairs.len() }
    pub fn is_empty(&self) -> bool { self.pairs.len() == 0 }
    pub fn get<Q: ?Sized>(&self, key: &Q) -> Option<&V> where K: Borrow<Q> + Ord, Q: Ord {
        Some(&self.pairs[self.find(key).ok()?].1)
    }
    pub fn get_mut<Q: ?Sized>(&mut self, key: &Q) -> Option<&mut V> where K: Borrow<Q> + Ord, Q: Ord {
        let index = self.find(key).ok()?;
        Some(&mut self.pairs[index].1)
    }
    pub fn contains_key<Q: ?Sized>(&self, key: &Q) -> bool where K: Borrow<Q> + Ord, Q: Ord {
        self.find(key).is_ok()
    }
    pub fn remove<Q: ?Sized>(&mut self, key: &Q) -> Option<V> where K: Borrow<Q> + Ord, Q: Ord {
        let index = self.find(key).ok()?;
        Some(self.pairs.remove(index).1)
    }
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V> where K: Ord {
        match self.find::<K>(&key) {
            Ok(index) => Entry::Occupied(OccupiedEntry(&mut self.pairs, index)),
            Err(index) => Entry::Vacant(VacantEntry(&mut self.pairs, index, key)),
        }
    }
    pub fn insert(&mut self, key: K, value: V) -> Option<V> where K: Ord { self.entry(key).put(value) }
    pub fn first_key_value(&self) -> Option<(&K, &V)> where K: Ord { self.iter().next() }
    pub fn last_key_value(&self) -> Option<(&K, &V)> where K: Ord { self.iter().next_back() }
    pub fn pop_first(&mut self) -> Option<(K, V)> where K: Ord {
        if self.is_empty() { None } else { Some(self.pairs.remove(0)) }
    }
    pub fn pop_last(&mut self) -> Option<(K, V)> where K: Ord { self.pairs.pop() }
}

impl<K, V> Default for BTreeMap<K, V> {
    fn default() -> Self { BTreeMap::new() }
}

impl<K: Clone, V: Clone> Clone for BTreeMap<K, V> {
    fn clone(&self) -> Self { BTreeMap { pairs: self.pairs.clone() } }
}

impl<K: PartialEq, V: PartialEq> PartialEq for BTreeMap<K, V> {
    fn eq(&self, other: &Self) -> bool { self.pairs == other.pairs }
}

impl<K: Eq, V: Eq> Eq for BTreeMap<K, V> {}

impl<K: PartialOrd, V: PartialOrd> PartialOrd for BTreeMap<K, V> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { self.pairs.partial_cmp(&other.pairs) }
}

impl<K: Ord, V: Ord> Ord for BTreeMap<K, V> {
    fn cmp(&self, other: &Self) -> Ordering { Ord::cmp(&self.pairs, &other.pairs) }
}

impl<K: Hash, V: Hash> Hash for BTreeMap<K, V> {
    fn hash<H: Hasher>(&self, state: &mut H) { self.pairs.hash(state) }
}

impl<K: Borrow<Q> + Ord, Q: ?Sized + Ord, V> Index<&Q> for BTreeMap<K, V> {
    type Output = V;
    fn index(&self, key: &Q) -> &V { self.get(key).expect("no entry found for key") }
}

impl<K: Ord, V> Extend<(K, V)> for BTreeMap<K, V> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, pairs: I) {
        for (key, value) in pairs { self.insert(key, value); }
    }
}

// Of equal keys the last stays, with its value.
impl<K: Ord, V> FromIterator<(K, V)> for BTreeMap<K, V> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(pairs: I) -> Self {
        let mut map = BTreeMap::new();
        for pair in Vec::from_iter(pairs) {
            match map.find::<K>(&pair.0) {
                Ok(index) => map.pairs[index] = pair,
                Err(index) => map.pairs.insert(index, pair),
            }
        }
        map
    }
}

impl<K: Ord, V, const N: usize> From<[(K, V); N]> for BTreeMap<K, V> {
    fn from(pairs: [(K, V); N]) -> Self { BTreeMap::from_iter(pairs) }
}

// Unlike a vector's, this iterator needs its pairs to be alive when it is dropped.
impl<K, V> Drop for IntoIter<K, V> {
    fn drop(&mut self) {}
}
