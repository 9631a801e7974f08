//! What the two sets share: their iterators.

use super::{btree_set, hash_set, BTreeSet, HashSet};
use crate::fmt::{self, Debug, Formatter};

#[each($Set $m $P in BTreeSet btree_set T, HashSet hash_set T,S)]
impl<$P> $Set<$P> {
    pub fn clear(&mut self) { self.map.clear() }
    pub fn iter(&self) -> $m::Iter<'_, T> { $m::Iter(self.map.iter().0) }
}

#[each($Set $P in BTreeSet T, HashSet T,S)]
impl<$P> Debug for $Set<$P> where T: Debug {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_set().entries(self.iter()).finish() }
}

#[each($Set $m $P in BTreeSet btree_set T, HashSet hash_set T,S)]
impl<$P> IntoIterator for $Set<$P> {
    type Item = T;
    type IntoIter = $m::IntoIter<T>;
    fn into_iter(self) -> Self::IntoIter { $m::IntoIter(self.map.into_iter()) }
}

#[each($Set $m $P in BTreeSet btree_set T, HashSet hash_set T,S)]
impl<'a, $P> IntoIterator for &'a $Set<$P> {
    type Item = &'a T;
    type IntoIter = $m::Iter<'a, T>;
    fn into_iter(self) -> Self::IntoIter { self.iter() }
}

#[each($m in btree_set, hash_set)]
impl<'a, T> Iterator for $m::Iter<'a, T> {
    type Item = &'a T;
    fn next(&mut self) -> Option<&'a T> { Some(&self.0.next()?.0) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}

#[each($m in btree_set, hash_set)]
impl<T> Iterator for $m::IntoIter<T> {
    type Item = T;
    fn next(&mut self) -> Option<T> { Some(self.0.next()?.0) }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}
