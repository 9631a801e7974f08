//! What the two maps share: their iterators and their entries.

use super::{btree_map, hash_map, BTreeMap, HashMap};
use crate::fmt::{self, Debug, Formatter};

#[each($Map $m $P in BTreeMap btree_map K,V, HashMap hash_map K,V,S)]
impl<$P> $Map<$P> {
    pub fn clear(&mut self) { self.pairs.clear() }
    pub fn iter(&self) -> $m::Iter<'_, K, V> { self.allow_walk(); $m::Iter(self.pairs.iter()) }
    pub fn keys(&self) -> $m::Keys<'_, K, V> { $m::Keys(self.iter().0) }
    pub fn values(&self) -> $m::Values<'_, K, V> { $m::Values(self.iter().0) }
    pub fn iter_mut(&mut self) -> $m::IterMut<'_, K, V> {
        self.allow_walk();
        $m::IterMut(self.pairs.iter_mut())
    }
    pub fn values_mut(&mut self) -> $m::ValuesMut<'_, K, V> { $m::ValuesMut(self.iter_mut().0) }
}

#[each($Map $P in BTreeMap K,V, HashMap K,V,S)]
impl<$P> Debug for $Map<$P> where K: Debug, V: Debug {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_map().entries(self.iter()).finish() }
}

#[each($Map $m $P in BTreeMap btree_map K,V, HashMap hash_map K,V,S)]
impl<$P> IntoIterator for $Map<$P> {
    type Item = (K, V);
    type IntoIter = $m::IntoIter<K, V>;
    fn into_iter(self) -> Self::IntoIter { self.allow_walk(); $m::IntoIter(self.pairs.into_iter()) }
}

#[each($Map $m $P in BTreeMap btree_map K,V, HashMap hash_map K,V,S)]
#[each($Iter $iter $Ref in Iter iter &'a, IterMut iter_mut &'a mut)]
impl<'a, $P> IntoIterator for $Ref $Map<$P> {
    type Item = (&'a K, $Ref V);
    type IntoIter = $m::$Iter<'a, K, V>;
    fn into_iter(self) -> Self::IntoIter { self.$iter() }
}

#[each($m in btree_map, hash_map)]
#[each($Iter $part $Item in Iter (key,value) (&'a K,&'a V), IterMut (key,value) (&'a K,&'a mut V), Keys key &'a K, Values value &'a V, ValuesMut value &'a mut V)]
impl<'a, K, V> Iterator for $m::$Iter<'a, K, V> {
    type Item = $Item;
    fn next(&mut self) -> Option<$Item> { let (key, value) = self.0.next()?; Some($part) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}

#[each($Iter $part in Iter (key,value), IterMut (key,value), Keys key, Values value, ValuesMut value)]
impl<'a, K, V> DoubleEndedIterator for btree_map::$Iter<'a, K, V> {
    fn next_back(&mut self) -> Option<Self::Item> { let (key, value) = self.0.next_back()?; Some($part) }
}

#[each($m in btree_map, hash_map)]
impl<K, V> Iterator for $m::IntoIter<K, V> {
    type Item = (K, V);
    fn next(&mut self) -> Option<(K, V)> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}

#[each($m $K in btree_map K:Ord, hash_map K)]
impl<'a, $K, V> $m::Entry<'a, K, V> {
    pub(crate) fn put(self, value: V) -> Option<V> {
        match self {
            $m::Entry::Occupied(mut entry) => Some(entry.insert(value)),
            $m::Entry::Vacant(entry) => { entry.insert(value); None }
        }
    }

    pub fn or_insert(self, default: V) -> &'a mut V { self.or_insert_with(|| default) }
    pub fn or_insert_with<F: FnOnce() -> V>(self, default: F) -> &'a mut V {
        match self {
            $m::Entry::Occupied(entry) => entry.into_mut(),
            $m::Entry::Vacant(entry) => entry.insert(default()),
        }
    }
    pub fn and_modify<F: FnOnce(&mut V)>(mut self, change: F) -> Self {
        if let $m::Entry::Occupied(entry) = &mut self { change(entry.get_mut()) }
        self
    }
}

#[each($m $K in btree_map K:Ord, hash_map K)]
impl<'a, $K, V: Default> $m::Entry<'a, K, V> {
    pub fn or_default(self) -> &'a mut V { self.or_insert_with(V::default) }
}

#[each($m $K in btree_map K:Ord, hash_map K)]
impl<'a, $K, V> $m::OccupiedEntry<'a, K, V> {
    pub fn key(&self) -> &K { &self.0[self.1].0 }
    pub fn get(&self) -> &V { &self.0[self.1].1 }
    pub fn get_mut(&mut self) -> &mut V { &mut self.0[self.1].1 }
    pub fn into_mut(self) -> &'a mut V { &mut self.0[self.1].1 }
    pub fn insert(&mut self, value: V) -> V { crate::mem::replace(self.get_mut(), value) }
    pub fn remove(self) -> V { self.0.remove(self.1).1 }
}

#[each($m $K in btree_map K:Ord, hash_map K)]
impl<'a, $K, V> $m::VacantEntry<'a, K, V> {
    pub fn key(&self) -> &K { &self.2 }
    pub fn insert(self, value: V) -> &'a mut V {
        self.0.insert(self.1, (self.2, value));
        &mut self.0[self.1].1
    }
}
