//! A queue whose front is always at the start of its vector.

use crate::fmt::{self, Debug, Formatter};
use crate::ops::{Index, IndexMut};
use crate::{slice, vec};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct VecDeque<T> {
    items: Vec<T>,
}

pub struct Iter<'a, T: 'a>(slice::Iter<'a, T>);
pub struct IterMut<'a, T: 'a>(slice::IterMut<'a, T>);
pub struct IntoIter<T>(vec::IntoIter<T>);

impl<T> VecDeque<T> {
    pub const fn new() -> Self { VecDeque { items: Vec::new() } }
    pub fn with_capacity(capacity: usize) -> Self {
        crate::rt::check_capacity::<T>(capacity, "capacity overflow");
        VecDeque::new()
    }
    pub fn len(&self) -> usize { self.items.len() }
    pub fn is_empty(&self) -> bool { self.items.is_empty() }
    pub fn clear(&mut self) { self.items.clear() }
    pub fn get(&self, index: usize) -> Option<&T> { self.items.get(index) }
    pub fn get_mut(&mut self, index: usize) -> Option<&mut T> { self.items.get_mut(index) }
    pub fn front(&self) -> Option<&T> { self.items.first() }
    pub fn back(&self) -> Option<&T> { self.items.last() }
    pub fn front_mut(&mut self) -> Option<&mut T> { self.items.first_mut() }
    pub fn back_mut(&mut self) -> Option<&mut T> { self.items.last_mut() }
    pub fn truncate(&mut self, len: usize) { self.items.truncate(len) }
    pub fn push_front(&mut self, value: T) { self.items.insert(0, value) }
    pub fn push_back(&mut self, value: T) { self.items.push(value) }
    pub fn pop_front(&mut self) -> Option<T> { if self.is_empty() { None } else { Some(self.items.remove(0)) } }
    pub fn pop_back(&mut self) -> Option<T> { self.items.pop() }
    pub fn contains(&self, value: &T) -> bool where T: PartialEq<T> { self.items.contains(value) }
    pub fn iter(&self) -> Iter<'_, T> { Iter(self.items.iter()) }
    pub fn iter_mut(&mut self) -> IterMut<'_, T> { IterMut(self.items.iter_mut()) }
}

impl<T> Default for VecDeque<T> {
    fn default() -> Self { VecDeque::new() }
}

impl<T: Debug> Debug for VecDeque<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Debug::fmt(&self.items, f) }
}

impl<T> Index<usize> for VecDeque<T> {
    type Output = T;
    fn index(&self, index: usize) -> &T { self.get(index).expect("Out of bounds access") }
}

impl<T> IndexMut<usize> for VecDeque<T> {
    fn index_mut(&mut self, index: usize) -> &mut T { self.get_mut(index).expect("Out of bounds access") }
}

impl<T> FromIterator<T> for VecDeque<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self { VecDeque { items: Vec::from_iter(values) } }
}

impl<T> From<Vec<T>> for VecDeque<T> {
    fn from(items: Vec<T>) -> Self { VecDeque { items } }
}

impl<T, const N: usize> From<[T; N]> for VecDeque<T> {
    fn from(values: [T; N]) -> Self { VecDeque::from_iter(values) }
}

impl<T> IntoIterator for VecDeque<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;
    fn into_iter(self) -> IntoIter<T> { IntoIter(self.items.into_iter()) }
}

#[each($Iter $iter $Ref in Iter iter &'a, IterMut iter_mut &'a mut)]
impl<'a, T> IntoIterator for $Ref VecDeque<T> {
    type Item = $Ref T;
    type IntoIter = $Iter<'a, T>;
    fn into_iter(self) -> Self::IntoIter { self.$iter() }
}

#[each($Iter $P $Item in Iter 'a,T &'a T, IterMut 'a,T &'a mut T, IntoIter T T)]
impl<$P> Iterator for $Iter<$P> {
    type Item = $Item;
    fn next(&mut self) -> Option<$Item> { self.0.next() }
    fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}

#[each($Iter $P in Iter 'a,T, IterMut 'a,T, IntoIter T)]
impl<$P> DoubleEndedIterator for $Iter<$P> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}
