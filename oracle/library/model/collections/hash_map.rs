//! A map that is searched from end to end. The real one has no fixed order, so whatever would show
//! the order of two pairs is unsupported.

pub use crate::hash::{DefaultHasher, RandomState};

use crate::borrow::Borrow;
use crate::hash::{BuildHasher, Hash};
use crate::intrinsics::unsupported;
use crate::ops::Index;
use crate::{slice, vec};

pub struct HashMap<K, V, S = RandomState> {
    pub(crate) pairs: Vec<(K, V)>,
    hasher: S,
}

pub struct Iter<'a, K: 'a, V: 'a>(pub(crate) slice::Iter<'a, (K, V)>);
pub struct IterMut<'a, K: 'a, V: 'a>(pub(crate) slice::IterMut<'a, (K, V)>);
pub struct Keys<'a, K: 'a, V: 'a>(pub(crate) slice::Iter<'a, (K, V)>);
pub struct Values<'a, K: 'a, V: 'a>(pub(crate) slice::Iter<'a, (K, V)>);
pub struct ValuesMut<'a, K: 'a, V: 'a>(pub(crate) slice::IterMut<'a, (K, V)>);
pub struct IntoIter<K, V>(pub(crate) vec::IntoIter<(K, V)>);
pub struct OccupiedEntry<'a, K: 'a, V: 'a>(pub(crate) &'a mut Vec<(K, V)>, pub(crate) usize);
pub struct VacantEntry<'a, K: 'a, V: 'a>(pub(crate) &'a mut Vec<(K, V)>, pub(crate) usize, pub(crate) K);

pub enum Entry<'a, K: 'a, V: 'a> {
    Occupied(OccupiedEntry<'a, K, V>),
    Vacant(VacantEntry<'a, K, V>),
}

impl<K, V> HashMap<K, V, RandomState> {
    pub fn new() -> Self { HashMap::default() }
    pub fn with_capacity(capacity: usize) -> Self {
        // A table has a byte of its own for each pair.
        crate::rt::check_capacity::<u8>(capacity, "Hash table capacity overflow");
        crate::rt::check_capacity::<(K, V)>(capacity, "Hash table capacity overflow");
        HashMap::default()
    }
}

impl<K, V, S> HashMap<K, V, S> {
    pub(crate) fn allow_walk(&self) {
        if self.pairs.len() > 1 { unsupported("the order of a hash table") }
    }

    pub const fn with_hasher(hasher: S) -> Self { HashMap { pairs: Vec::new(), hasher } }
    pub fn len(&self) -> usize { self.pairs.len() }
    pub fn is_empty(&self) -> bool { self.pairs.len() == 0 }
}

impl<K: Eq + Hash, V, S: BuildHasher> HashMap<K, V, S> {
    // The key is hashed only so that a hasher of the program's own is noticed.
    fn find<Q: ?Sized + Eq + Hash>(&self, key: &Q) -> Option<usize> where K: Borrow<Q> {
        key.hash(&mut self.hasher.build_hasher());
        self.pairs.iter().position(|pair| Q::eq(key, K::borrow(&pair.0)))
    }

    pub fn get<Q: ?Sized>(&self, key: &Q) -> Option<&V> where K: Borrow<Q>, Q: Hash + Eq {
        Some(&self.pairs[self.find(key)?].1)
    }
    pub fn get_mut<Q: ?Sized>(&mut self, key: &Q) -> Option<&mut V> where K: Borrow<Q>, Q: Hash + Eq {
        let index = self.find(key)?;
        Some(&mut self.pairs[index].1)
    }
    pub fn contains_key<Q: ?Sized>(&self, key: &Q) -> bool where K: Borrow<Q>, Q: Hash + Eq {
        self.find(key).is_some()
    }
    pub fn remove<Q: ?Sized>(&mut self, key: &Q) -> Option<V> where K: Borrow<Q>, Q: Hash + Eq {
        let index = self.find(key)?;
        Some(self.pairs.remove(index).1)
    }
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V> {
        let end = self.pairs.len();
        match self.find::<K>(&key) {
            Some(index) => Entry::Occupied(OccupiedEntry(&mut self.pairs, index)),
            None if end > 0 && crate::rt::has_visible_drop::<(K, V)>() => {
                unsupported("the order in which a hash table drops its contents")
            }
            None => Entry::Vacant(VacantEntry(&mut self.pairs, end, key)),
        }
    }
    pub fn insert(&mut self, key: K, value: V) -> Option<V> { self.entry(key).put(value) }
}

impl<K, V, S: Default> Default for HashMap<K, V, S> {
    fn default() -> Self { HashMap::with_hasher(S::default()) }
}

impl<K: Clone, V: Clone, S: Clone> Clone for HashMap<K, V, S> {
    fn clone(&self) -> Self { HashMap { hasher: self.hasher.clone(), pairs: self.pairs.clone() } }
}

impl<K: Eq + Hash, V: PartialEq, S: BuildHasher> PartialEq for HashMap<K, V, S> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.pairs.iter().all(|pair| other.get(&pair.0) == Some(&pair.1))
    }
}

impl<K: Eq + Hash, V: Eq, S: BuildHasher> Eq for HashMap<K, V, S> {}

impl<K: Eq + Hash + Borrow<Q>, Q: ?Sized + Eq + Hash, V, S: BuildHasher> Index<&Q> for HashMap<K, V, S> {
    type Output = V;
    fn index(&self, key: &Q) -> &V { self.get(key).expect("no entry found for key") }
}

impl<K: Eq + Hash, V, S: BuildHasher> Extend<(K, V)> for HashMap<K, V, S> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, pairs: I) {
        for (key, value) in pairs { self.insert(key, value); }
    }
}

impl<K: Eq + Hash, V, S: BuildHasher + Default> FromIterator<(K, V)> for HashMap<K, V, S> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(pairs: I) -> Self {
        let mut map = HashMap::with_hasher(S::default());
        for (key, value) in pairs { map.insert(key, value); }
        map
    }
}

impl<K: Eq + Hash, V, const N: usize> From<[(K, V); N]> for HashMap<K, V, RandomState> {
    fn from(pairs: [(K, V); N]) -> Self { HashMap::from_iter(pairs) }
}
