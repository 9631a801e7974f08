//! A heap and a list. The order of equal elements in a heap is not fixed, so meeting it gives up.

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::unsupported;

/// Its elements are kept in rising order.
#[derive(Clone)]
pub struct BinaryHeap<T>(Vec<T>);

#[derive(Clone, PartialEq)]
pub struct LinkedList<T>(Vec<T>);

#[each($Queue in BinaryHeap, LinkedList)]
impl<T> $Queue<T> {
    pub const fn new() -> $Queue<T> { $Queue(Vec::new()) }
    pub fn len(&self) -> usize { self.0.len() }
    pub fn is_empty(&self) -> bool { self.0.is_empty() }
}

#[each($Queue in BinaryHeap, LinkedList)]
impl<T> Default for $Queue<T> {
    fn default() -> Self { $Queue::new() }
}

impl<T> BinaryHeap<T> {
    pub fn peek(&self) -> Option<&T> { self.0.last() }
}

impl<T: Ord> BinaryHeap<T> {
    pub fn pop(&mut self) -> Option<T> { self.0.pop() }
    pub fn push(&mut self, value: T) {
        if !self.0.is_empty() && crate::rt::has_visible_drop::<T>() {
            unsupported("the order in which a heap drops its contents")
        }
        let at = self.0.iter().position(|other| *other >= value).unwrap_or(self.0.len());
        if self.0.get(at).is_some_and(|other| T::cmp(other, &value) == Ordering::Equal) {
            unsupported("the order of equal elements in a heap")
        }
        self.0.insert(at, value)
    }
}

impl<T: Debug> Debug for BinaryHeap<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if self.0.len() > 1 { unsupported("the order of the elements within a heap") }
        Debug::fmt(&self.0, f)
    }
}

impl<T> LinkedList<T> {
    pub fn front(&self) -> Option<&T> { self.0.first() }
    pub fn back(&self) -> Option<&T> { self.0.last() }
    pub fn push_front(&mut self, value: T) { self.0.insert(0, value) }
    pub fn push_back(&mut self, value: T) { self.0.push(value) }
    pub fn pop_front(&mut self) -> Option<T> { if self.is_empty() { None } else { Some(self.0.remove(0)) } }
    pub fn pop_back(&mut self) -> Option<T> { self.0.pop() }
}

impl<T: Debug> Debug for LinkedList<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Debug::fmt(&self.0, f) }
}
