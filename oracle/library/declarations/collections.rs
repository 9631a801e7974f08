// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<K, V> crate::collections::BTreeMap<K, V> {
    pub const fn new() -> crate::collections::BTreeMap<K, V>;
}
impl<K, V> crate::collections::BTreeMap<K, V> {
    pub fn clear(&mut self);
    #[unstable] pub fn new_in();
}
impl<K, V> crate::collections::BTreeMap<K, V> {
    pub fn get<Q>(&self, _: &Q) -> Option<&V> where K: crate::borrow::Borrow<Q> + Ord, Q: Ord + ?Sized;
    pub fn get_key_value<Q>(&self, _: &Q) -> Option<(&K, &V)> where K: crate::borrow::Borrow<Q> + Ord, Q: Ord + ?Sized;
    pub fn first_key_value(&self) -> Option<(&K, &V)> where K: Ord;
    pub fn first_entry(&mut self) -> Option<crate::collections::btree_map::OccupiedEntry<'_, K, V>> where K: Ord;
    pub fn pop_first(&mut self) -> Option<(K, V)> where K: Ord;
    pub fn last_key_value(&self) -> Option<(&K, &V)> where K: Ord;
    pub fn last_entry(&mut self) -> Option<crate::collections::btree_map::OccupiedEntry<'_, K, V>> where K: Ord;
    pub fn pop_last(&mut self) -> Option<(K, V)> where K: Ord;
    pub fn contains_key<Q>(&self, _: &Q) -> bool where K: crate::borrow::Borrow<Q> + Ord, Q: Ord + ?Sized;
    pub fn get_mut<Q>(&mut self, _: &Q) -> Option<&mut V> where K: crate::borrow::Borrow<Q> + Ord, Q: Ord + ?Sized;
    pub fn insert(&mut self, _: K, _: V) -> Option<V> where K: Ord;
    #[unstable] pub fn try_insert(self);
    pub fn remove<Q>(&mut self, _: &Q) -> Option<V> where K: crate::borrow::Borrow<Q> + Ord, Q: Ord + ?Sized;
    pub fn remove_entry<Q>(&mut self, _: &Q) -> Option<(K, V)> where K: crate::borrow::Borrow<Q> + Ord, Q: Ord + ?Sized;
    pub fn retain<F>(&mut self, _: F) where K: Ord, F: FnMut(&K, &mut V) -> bool;
    pub fn append(&mut self, _: &mut crate::collections::BTreeMap<K, V>) where K: Ord;
    #[unstable] pub fn merge(self);
    pub fn range<T, R>(&self, _: R) -> crate::collections::btree_map::Range<'_, K, V> where T: Ord + ?Sized, K: crate::borrow::Borrow<T> + Ord, R: crate::ops::RangeBounds<T>;
    pub fn range_mut<T, R>(&mut self, _: R) -> crate::collections::btree_map::RangeMut<'_, K, V> where T: Ord + ?Sized, K: crate::borrow::Borrow<T> + Ord, R: crate::ops::RangeBounds<T>;
    pub fn entry(&mut self, _: K) -> crate::collections::btree_map::Entry<'_, K, V> where K: Ord;
    pub fn split_off<Q>(&mut self, _: &Q) -> crate::collections::BTreeMap<K, V> where Q: Ord + ?Sized, K: crate::borrow::Borrow<Q> + Ord;
    pub fn extract_if<F, R>(&mut self, _: R, _: F) -> crate::collections::btree_map::ExtractIf<'_, K, V, R, F> where K: Ord, R: crate::ops::RangeBounds<K>, F: FnMut(&K, &mut V) -> bool;
    pub fn into_keys(self) -> crate::collections::btree_map::IntoKeys<K, V>;
    pub fn into_values(self) -> crate::collections::btree_map::IntoValues<K, V>;
}
impl<K, V> crate::collections::BTreeMap<K, V> {
    pub fn iter(&self) -> crate::collections::btree_map::Iter<'_, K, V>;
    pub fn iter_mut(&mut self) -> crate::collections::btree_map::IterMut<'_, K, V>;
    pub fn keys(&self) -> crate::collections::btree_map::Keys<'_, K, V>;
    pub fn values(&self) -> crate::collections::btree_map::Values<'_, K, V>;
    pub fn values_mut(&mut self) -> crate::collections::btree_map::ValuesMut<'_, K, V>;
    #[const_unstable] pub fn len(&self) -> usize;
    #[const_unstable] pub fn is_empty(&self) -> bool;
    #[unstable] pub fn lower_bound(self);
    #[unstable] pub fn lower_bound_mut(self);
    #[unstable] pub fn upper_bound(self);
    #[unstable] pub fn upper_bound_mut(self);
}
impl<T> crate::collections::BTreeSet<T> {
    pub const fn new() -> crate::collections::BTreeSet<T>;
}
impl<T> crate::collections::BTreeSet<T> {
    #[unstable] pub fn new_in();
    pub fn range<K, R>(&self, _: R) -> crate::collections::btree_set::Range<'_, T> where K: Ord + ?Sized, T: crate::borrow::Borrow<K> + Ord, R: crate::ops::RangeBounds<K>;
    pub fn difference<'a>(&'a self, _: &'a crate::collections::BTreeSet<T>) -> crate::collections::btree_set::Difference<'a, T> where T: Ord;
    pub fn symmetric_difference<'a>(&'a self, _: &'a crate::collections::BTreeSet<T>) -> crate::collections::btree_set::SymmetricDifference<'a, T> where T: Ord;
    pub fn intersection<'a>(&'a self, _: &'a crate::collections::BTreeSet<T>) -> crate::collections::btree_set::Intersection<'a, T> where T: Ord;
    pub fn union<'a>(&'a self, _: &'a crate::collections::BTreeSet<T>) -> crate::collections::btree_set::Union<'a, T> where T: Ord;
    pub fn clear(&mut self);
    pub fn contains<Q>(&self, _: &Q) -> bool where T: crate::borrow::Borrow<Q> + Ord, Q: Ord + ?Sized;
    pub fn get<Q>(&self, _: &Q) -> Option<&T> where T: crate::borrow::Borrow<Q> + Ord, Q: Ord + ?Sized;
    pub fn is_disjoint(&self, _: &crate::collections::BTreeSet<T>) -> bool where T: Ord;
    pub fn is_subset(&self, _: &crate::collections::BTreeSet<T>) -> bool where T: Ord;
    pub fn is_superset(&self, _: &crate::collections::BTreeSet<T>) -> bool where T: Ord;
    pub fn first(&self) -> Option<&T> where T: Ord;
    pub fn last(&self) -> Option<&T> where T: Ord;
    pub fn pop_first(&mut self) -> Option<T> where T: Ord;
    pub fn pop_last(&mut self) -> Option<T> where T: Ord;
    pub fn insert(&mut self, _: T) -> bool where T: Ord;
    pub fn replace(&mut self, _: T) -> Option<T> where T: Ord;
    #[unstable] pub fn get_or_insert(self);
    #[unstable] pub fn get_or_insert_with(self);
    #[unstable] pub fn entry(self);
    pub fn remove<Q>(&mut self, _: &Q) -> bool where T: crate::borrow::Borrow<Q> + Ord, Q: Ord + ?Sized;
    pub fn take<Q>(&mut self, _: &Q) -> Option<T> where T: crate::borrow::Borrow<Q> + Ord, Q: Ord + ?Sized;
    pub fn retain<F>(&mut self, _: F) where T: Ord, F: FnMut(&T) -> bool;
    pub fn append(&mut self, _: &mut crate::collections::BTreeSet<T>) where T: Ord;
    pub fn split_off<Q>(&mut self, _: &Q) -> crate::collections::BTreeSet<T> where Q: Ord + ?Sized, T: crate::borrow::Borrow<Q> + Ord;
    pub fn extract_if<F, R>(&mut self, _: R, _: F) -> crate::collections::btree_set::ExtractIf<'_, T, R, F> where T: Ord, R: crate::ops::RangeBounds<T>, F: FnMut(&T) -> bool;
    pub fn iter(&self) -> crate::collections::btree_set::Iter<'_, T>;
    #[const_unstable] pub fn len(&self) -> usize;
    #[const_unstable] pub fn is_empty(&self) -> bool;
    #[unstable] pub fn lower_bound(self);
    #[unstable] pub fn lower_bound_mut(self);
    #[unstable] pub fn upper_bound(self);
    #[unstable] pub fn upper_bound_mut(self);
}
impl<T> crate::collections::BinaryHeap<T> {
    pub const fn new() -> crate::collections::BinaryHeap<T>;
    pub fn with_capacity(_: usize) -> crate::collections::BinaryHeap<T>;
}
impl<T> crate::collections::BinaryHeap<T> {
    #[unstable] pub fn new_in();
    #[unstable] pub fn with_capacity_in();
    #[unstable] pub fn from_raw_vec();
}
impl<T> crate::collections::BinaryHeap<T> where T: Ord {
    pub fn peek_mut(&mut self) -> Option<crate::collections::binary_heap::PeekMut<'_, T>>;
    pub fn pop(&mut self) -> Option<T>;
    #[unstable] pub fn pop_if(self);
    pub fn push(&mut self, _: T);
    pub fn into_sorted_vec(self) -> Vec<T>;
    pub fn append(&mut self, _: &mut crate::collections::BinaryHeap<T>);
    #[unstable] pub fn drain_sorted(self);
    pub fn retain<F>(&mut self, _: F) where F: FnMut(&T) -> bool;
}
impl<T> crate::collections::BinaryHeap<T> {
    pub fn iter(&self) -> crate::collections::binary_heap::Iter<'_, T>;
    #[unstable] pub fn into_iter_sorted(self);
    pub fn peek(&self) -> Option<&T>;
    pub fn capacity(&self) -> usize;
    pub fn reserve_exact(&mut self, _: usize);
    pub fn reserve(&mut self, _: usize);
    pub fn try_reserve_exact(&mut self, _: usize) -> crate::result::Result<(), crate::collections::TryReserveError>;
    pub fn try_reserve(&mut self, _: usize) -> crate::result::Result<(), crate::collections::TryReserveError>;
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, _: usize);
    pub fn as_slice(&self) -> &[T];
    pub fn into_vec(self) -> Vec<T>;
    #[unstable] pub fn allocator(self);
    pub fn len(&self) -> usize;
    pub fn is_empty(&self) -> bool;
    pub fn drain(&mut self) -> crate::collections::binary_heap::Drain<'_, T>;
    pub fn clear(&mut self);
}
impl<K, V> crate::collections::HashMap<K, V, crate::hash::RandomState> {
    pub fn new() -> crate::collections::HashMap<K, V, crate::hash::RandomState>;
    pub fn with_capacity(_: usize) -> crate::collections::HashMap<K, V, crate::hash::RandomState>;
}
impl<K, V> crate::collections::HashMap<K, V, crate::hash::RandomState> {
    #[unstable] pub fn new_in();
    #[unstable] pub fn with_capacity_in();
}
impl<K, V, S> crate::collections::HashMap<K, V, S> {
    pub const fn with_hasher(_: S) -> crate::collections::HashMap<K, V, S>;
    pub fn with_capacity_and_hasher(_: usize, _: S) -> crate::collections::HashMap<K, V, S>;
}
impl<K, V, S> crate::collections::HashMap<K, V, S> {
    #[unstable] pub fn with_hasher_in();
    #[unstable] pub fn with_capacity_and_hasher_in();
    pub fn capacity(&self) -> usize;
    pub fn keys(&self) -> crate::collections::hash_map::Keys<'_, K, V>;
    pub fn into_keys(self) -> crate::collections::hash_map::IntoKeys<K, V>;
    pub fn values(&self) -> crate::collections::hash_map::Values<'_, K, V>;
    pub fn values_mut(&mut self) -> crate::collections::hash_map::ValuesMut<'_, K, V>;
    pub fn into_values(self) -> crate::collections::hash_map::IntoValues<K, V>;
    pub fn iter(&self) -> crate::collections::hash_map::Iter<'_, K, V>;
    pub fn iter_mut(&mut self) -> crate::collections::hash_map::IterMut<'_, K, V>;
    pub fn len(&self) -> usize;
    pub fn is_empty(&self) -> bool;
    pub fn drain(&mut self) -> crate::collections::hash_map::Drain<'_, K, V>;
    pub fn extract_if<F>(&mut self, _: F) -> crate::collections::hash_map::ExtractIf<'_, K, V, F> where F: FnMut(&K, &mut V) -> bool;
    pub fn retain<F>(&mut self, _: F) where F: FnMut(&K, &mut V) -> bool;
    pub fn clear(&mut self);
    pub fn hasher(&self) -> &S;
}
impl<K, V, S> crate::collections::HashMap<K, V, S> where K: Eq + crate::hash::Hash, S: crate::hash::BuildHasher {
    pub fn reserve(&mut self, _: usize);
    pub fn try_reserve(&mut self, _: usize) -> crate::result::Result<(), crate::collections::TryReserveError>;
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, _: usize);
    pub fn entry(&mut self, _: K) -> crate::collections::hash_map::Entry<'_, K, V>;
    pub fn get<Q>(&self, _: &Q) -> Option<&V> where K: crate::borrow::Borrow<Q>, Q: crate::hash::Hash + Eq + ?Sized;
    pub fn get_key_value<Q>(&self, _: &Q) -> Option<(&K, &V)> where K: crate::borrow::Borrow<Q>, Q: crate::hash::Hash + Eq + ?Sized;
    pub fn get_disjoint_mut<Q, const N: usize>(&mut self, _: [&Q; N]) -> [Option<&mut V>; N] where K: crate::borrow::Borrow<Q>, Q: crate::hash::Hash + Eq + ?Sized;
    pub unsafe fn get_disjoint_unchecked_mut<Q, const N: usize>(&mut self, _: [&Q; N]) -> [Option<&mut V>; N] where K: crate::borrow::Borrow<Q>, Q: crate::hash::Hash + Eq + ?Sized;
    pub fn contains_key<Q>(&self, _: &Q) -> bool where K: crate::borrow::Borrow<Q>, Q: crate::hash::Hash + Eq + ?Sized;
    pub fn get_mut<Q>(&mut self, _: &Q) -> Option<&mut V> where K: crate::borrow::Borrow<Q>, Q: crate::hash::Hash + Eq + ?Sized;
    pub fn insert(&mut self, _: K, _: V) -> Option<V>;
    #[unstable] pub fn try_insert(self);
    pub fn remove<Q>(&mut self, _: &Q) -> Option<V> where K: crate::borrow::Borrow<Q>, Q: crate::hash::Hash + Eq + ?Sized;
    pub fn remove_entry<Q>(&mut self, _: &Q) -> Option<(K, V)> where K: crate::borrow::Borrow<Q>, Q: crate::hash::Hash + Eq + ?Sized;
}
impl<T> crate::collections::HashSet<T, crate::hash::RandomState> {
    pub fn new() -> crate::collections::HashSet<T, crate::hash::RandomState>;
    pub fn with_capacity(_: usize) -> crate::collections::HashSet<T, crate::hash::RandomState>;
}
impl<T> crate::collections::HashSet<T, crate::hash::RandomState> {
    #[unstable] pub fn new_in();
    #[unstable] pub fn with_capacity_in();
}
impl<T, S> crate::collections::HashSet<T, S> {
    pub const fn with_hasher(_: S) -> crate::collections::HashSet<T, S>;
    pub fn with_capacity_and_hasher(_: usize, _: S) -> crate::collections::HashSet<T, S>;
}
impl<T, S> crate::collections::HashSet<T, S> {
    #[unstable] pub fn with_hasher_in();
    #[unstable] pub fn with_capacity_and_hasher_in();
    pub fn capacity(&self) -> usize;
    pub fn iter(&self) -> crate::collections::hash_set::Iter<'_, T>;
    pub fn len(&self) -> usize;
    pub fn is_empty(&self) -> bool;
    pub fn drain(&mut self) -> crate::collections::hash_set::Drain<'_, T>;
    pub fn extract_if<F>(&mut self, _: F) -> crate::collections::hash_set::ExtractIf<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn retain<F>(&mut self, _: F) where F: FnMut(&T) -> bool;
    pub fn clear(&mut self);
    pub fn hasher(&self) -> &S;
}
impl<T, S> crate::collections::HashSet<T, S> where T: Eq + crate::hash::Hash, S: crate::hash::BuildHasher {
    pub fn reserve(&mut self, _: usize);
    pub fn try_reserve(&mut self, _: usize) -> crate::result::Result<(), crate::collections::TryReserveError>;
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, _: usize);
    pub fn difference<'a>(&'a self, _: &'a crate::collections::HashSet<T, S>) -> crate::collections::hash_set::Difference<'a, T, S>;
    pub fn symmetric_difference<'a>(&'a self, _: &'a crate::collections::HashSet<T, S>) -> crate::collections::hash_set::SymmetricDifference<'a, T, S>;
    pub fn intersection<'a>(&'a self, _: &'a crate::collections::HashSet<T, S>) -> crate::collections::hash_set::Intersection<'a, T, S>;
    pub fn union<'a>(&'a self, _: &'a crate::collections::HashSet<T, S>) -> crate::collections::hash_set::Union<'a, T, S>;
    pub fn contains<Q>(&self, _: &Q) -> bool where T: crate::borrow::Borrow<Q>, Q: crate::hash::Hash + Eq + ?Sized;
    pub fn get<Q>(&self, _: &Q) -> Option<&T> where T: crate::borrow::Borrow<Q>, Q: crate::hash::Hash + Eq + ?Sized;
    #[unstable] pub fn get_or_insert(self);
    #[unstable] pub fn get_or_insert_with(self);
    #[unstable] pub fn entry(self);
    pub fn is_disjoint(&self, _: &crate::collections::HashSet<T, S>) -> bool;
    pub fn is_subset(&self, _: &crate::collections::HashSet<T, S>) -> bool;
    pub fn is_superset(&self, _: &crate::collections::HashSet<T, S>) -> bool;
    pub fn insert(&mut self, _: T) -> bool;
    pub fn replace(&mut self, _: T) -> Option<T>;
    pub fn remove<Q>(&mut self, _: &Q) -> bool where T: crate::borrow::Borrow<Q>, Q: crate::hash::Hash + Eq + ?Sized;
    pub fn take<Q>(&mut self, _: &Q) -> Option<T> where T: crate::borrow::Borrow<Q>, Q: crate::hash::Hash + Eq + ?Sized;
}
impl<T> crate::collections::LinkedList<T> {
    pub const fn new() -> crate::collections::LinkedList<T>;
    pub fn append(&mut self, _: &mut crate::collections::LinkedList<T>);
}
impl<T> crate::collections::LinkedList<T> {
    #[unstable] pub fn new_in();
    pub fn iter(&self) -> crate::collections::linked_list::Iter<'_, T>;
    pub fn iter_mut(&mut self) -> crate::collections::linked_list::IterMut<'_, T>;
    #[unstable] pub fn cursor_front(self);
    #[unstable] pub fn cursor_front_mut(self);
    #[unstable] pub fn cursor_back(self);
    #[unstable] pub fn cursor_back_mut(self);
    pub fn is_empty(&self) -> bool;
    pub fn len(&self) -> usize;
    pub fn clear(&mut self);
    pub fn contains(&self, _: &T) -> bool where T: PartialEq;
    pub fn front(&self) -> Option<&T>;
    pub fn front_mut(&mut self) -> Option<&mut T>;
    pub fn back(&self) -> Option<&T>;
    pub fn back_mut(&mut self) -> Option<&mut T>;
    pub fn push_front(&mut self, _: T);
    pub fn push_front_mut(&mut self, _: T) -> &mut T;
    pub fn pop_front(&mut self) -> Option<T>;
    pub fn push_back(&mut self, _: T);
    pub fn push_back_mut(&mut self, _: T) -> &mut T;
    pub fn pop_back(&mut self) -> Option<T>;
    pub fn split_off(&mut self, _: usize) -> crate::collections::LinkedList<T>;
    #[unstable] pub fn remove(self);
    #[unstable] pub fn retain(self);
    pub fn extract_if<F>(&mut self, _: F) -> crate::collections::linked_list::ExtractIf<'_, T, F> where F: FnMut(&mut T) -> bool;
}
impl crate::collections::TryReserveError {
    #[unstable] pub fn kind(self);
}
impl<T> crate::collections::VecDeque<T> {
    #[unstable] pub fn extract_if(self);
}
impl<T> crate::collections::VecDeque<T> {
    pub const fn new() -> crate::collections::VecDeque<T>;
    pub fn with_capacity(_: usize) -> crate::collections::VecDeque<T>;
    #[unstable] pub fn try_with_capacity();
}
impl<T> crate::collections::VecDeque<T> {
    #[unstable] pub fn new_in();
    #[unstable] pub fn with_capacity_in();
    pub fn get(&self, _: usize) -> Option<&T>;
    pub fn get_mut(&mut self, _: usize) -> Option<&mut T>;
    pub fn swap(&mut self, _: usize, _: usize);
    pub fn capacity(&self) -> usize;
    pub fn reserve_exact(&mut self, _: usize);
    pub fn reserve(&mut self, _: usize);
    pub fn try_reserve_exact(&mut self, _: usize) -> crate::result::Result<(), crate::collections::TryReserveError>;
    pub fn try_reserve(&mut self, _: usize) -> crate::result::Result<(), crate::collections::TryReserveError>;
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, _: usize);
    pub fn truncate(&mut self, _: usize);
    #[unstable] pub fn truncate_front(self);
    #[unstable] pub fn allocator(self);
    pub fn iter(&self) -> crate::collections::vec_deque::Iter<'_, T>;
    pub fn iter_mut(&mut self) -> crate::collections::vec_deque::IterMut<'_, T>;
    pub fn as_slices(&self) -> (&[T], &[T]);
    pub fn as_mut_slices(&mut self) -> (&mut [T], &mut [T]);
    pub fn len(&self) -> usize;
    pub fn is_empty(&self) -> bool;
    pub fn range<R>(&self, _: R) -> crate::collections::vec_deque::Iter<'_, T> where R: crate::ops::RangeBounds<usize>;
    pub fn range_mut<R>(&mut self, _: R) -> crate::collections::vec_deque::IterMut<'_, T> where R: crate::ops::RangeBounds<usize>;
    pub fn drain<R>(&mut self, _: R) -> crate::collections::vec_deque::Drain<'_, T> where R: crate::ops::RangeBounds<usize>;
    #[unstable] pub fn splice(self);
    pub fn clear(&mut self);
    pub fn contains(&self, _: &T) -> bool where T: PartialEq;
    pub fn front(&self) -> Option<&T>;
    pub fn front_mut(&mut self) -> Option<&mut T>;
    pub fn back(&self) -> Option<&T>;
    pub fn back_mut(&mut self) -> Option<&mut T>;
    pub fn pop_front(&mut self) -> Option<T>;
    pub fn pop_back(&mut self) -> Option<T>;
    pub fn pop_front_if(&mut self, _: impl FnOnce(&mut T) -> bool) -> Option<T>;
    pub fn pop_back_if(&mut self, _: impl FnOnce(&mut T) -> bool) -> Option<T>;
    pub fn push_front(&mut self, _: T);
    pub fn push_front_mut(&mut self, _: T) -> &mut T;
    pub fn push_back(&mut self, _: T);
    pub fn push_back_mut(&mut self, _: T) -> &mut T;
    #[unstable] pub fn prepend(self);
    #[unstable] pub fn extend_front(self);
    pub fn swap_remove_front(&mut self, _: usize) -> Option<T>;
    pub fn swap_remove_back(&mut self, _: usize) -> Option<T>;
    pub fn insert(&mut self, _: usize, _: T);
    pub fn insert_mut(&mut self, _: usize, _: T) -> &mut T;
    pub fn remove(&mut self, _: usize) -> Option<T>;
    pub fn split_off(&mut self, _: usize) -> crate::collections::VecDeque<T>;
    pub fn append(&mut self, _: &mut crate::collections::VecDeque<T>);
    pub fn retain<F>(&mut self, _: F) where F: FnMut(&T) -> bool;
    pub fn retain_mut<F>(&mut self, _: F) where F: FnMut(&mut T) -> bool;
    pub fn resize_with(&mut self, _: usize, _: impl FnMut() -> T);
    pub fn make_contiguous(&mut self) -> &mut [T];
    pub fn rotate_left(&mut self, _: usize);
    pub fn rotate_right(&mut self, _: usize);
    pub fn binary_search(&self, _: &T) -> crate::result::Result<usize, usize> where T: Ord;
    pub fn binary_search_by<'a, F>(&'a self, _: F) -> crate::result::Result<usize, usize> where F: FnMut(&'a T) -> crate::cmp::Ordering;
    pub fn binary_search_by_key<'a, B, F>(&'a self, _: &B, _: F) -> crate::result::Result<usize, usize> where F: FnMut(&'a T) -> B, B: Ord;
    pub fn partition_point<P>(&self, _: P) -> usize where P: FnMut(&T) -> bool;
}
impl<T> crate::collections::VecDeque<T> where T: Clone {
    pub fn resize(&mut self, _: usize, _: T);
    #[unstable] pub fn extend_from_within(self);
    #[unstable] pub fn prepend_from_within(self);
}
impl<K, V> crate::panic::RefUnwindSafe for crate::collections::BTreeMap<K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
impl<K, V> Send for crate::collections::BTreeMap<K, V> where K: Send, V: Send {}
impl<K, V> Sync for crate::collections::BTreeMap<K, V> where K: Sync, V: Sync {}
impl<K, V> Unpin for crate::collections::BTreeMap<K, V> {}
impl<T> crate::panic::RefUnwindSafe for crate::collections::BTreeSet<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for crate::collections::BTreeSet<T> where T: Send {}
impl<T> Sync for crate::collections::BTreeSet<T> where T: Sync {}
impl<T> Unpin for crate::collections::BTreeSet<T> {}
impl<T> crate::panic::UnwindSafe for crate::collections::BTreeSet<T> where T: crate::panic::RefUnwindSafe {}
impl<T> crate::panic::RefUnwindSafe for crate::collections::BinaryHeap<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for crate::collections::BinaryHeap<T> where T: Send {}
impl<T> Sync for crate::collections::BinaryHeap<T> where T: Sync {}
impl<T> Unpin for crate::collections::BinaryHeap<T> where T: Unpin {}
impl<T> crate::panic::UnwindSafe for crate::collections::BinaryHeap<T> where T: crate::panic::UnwindSafe {}
impl<K, V, S> crate::panic::RefUnwindSafe for crate::collections::HashMap<K, V, S> where S: crate::panic::RefUnwindSafe, K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
impl<K, V, S> Send for crate::collections::HashMap<K, V, S> where S: Send, K: Send, V: Send {}
impl<K, V, S> Sync for crate::collections::HashMap<K, V, S> where S: Sync, K: Sync, V: Sync {}
impl<K, V, S> Unpin for crate::collections::HashMap<K, V, S> where S: Unpin, K: Unpin, V: Unpin {}
impl<K, V, S = crate::hash::RandomState> !crate::panic::UnwindSafe for crate::collections::HashMap<K, V, S> {}
impl<T, S> crate::panic::RefUnwindSafe for crate::collections::HashSet<T, S> where S: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<T, S> Send for crate::collections::HashSet<T, S> where S: Send, T: Send {}
impl<T, S> Sync for crate::collections::HashSet<T, S> where S: Sync, T: Sync {}
impl<T, S> Unpin for crate::collections::HashSet<T, S> where S: Unpin, T: Unpin {}
impl<T, S> crate::panic::UnwindSafe for crate::collections::HashSet<T, S> where S: crate::panic::UnwindSafe, T: crate::panic::UnwindSafe {}
impl<T> crate::panic::RefUnwindSafe for crate::collections::LinkedList<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Unpin for crate::collections::LinkedList<T> {}
impl<T> crate::panic::UnwindSafe for crate::collections::LinkedList<T> where T: crate::panic::RefUnwindSafe + crate::panic::UnwindSafe {}
impl crate::panic::RefUnwindSafe for crate::collections::TryReserveError {}
impl Send for crate::collections::TryReserveError {}
impl Sync for crate::collections::TryReserveError {}
impl Unpin for crate::collections::TryReserveError {}
impl crate::panic::UnwindSafe for crate::collections::TryReserveError {}
impl<T> crate::panic::RefUnwindSafe for crate::collections::VecDeque<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for crate::collections::VecDeque<T> where T: Send {}
impl<T> Sync for crate::collections::VecDeque<T> where T: Sync {}
impl<T> Unpin for crate::collections::VecDeque<T> where T: Unpin {}
impl<T> crate::panic::UnwindSafe for crate::collections::VecDeque<T> where T: crate::panic::UnwindSafe {}
impl Clone for crate::collections::TryReserveError {}
impl<K, V> Clone for crate::collections::BTreeMap<K, V> where K: Clone, V: Clone {}
impl<K, V, S> Clone for crate::collections::HashMap<K, V, S> where K: Clone, V: Clone, S: Clone {}
impl<T> Clone for crate::collections::BTreeSet<T> where T: Clone {}
impl<T> Clone for crate::collections::BinaryHeap<T> where T: Clone {}
impl<T> Clone for crate::collections::LinkedList<T> where T: Clone {}
impl<T> Clone for crate::collections::VecDeque<T> where T: Clone {}
impl<T, S> Clone for crate::collections::HashSet<T, S> where T: Clone, S: Clone {}
impl Eq for crate::collections::TryReserveError {}
impl<K, V> Eq for crate::collections::BTreeMap<K, V> where K: Eq, V: Eq {}
impl<K, V, S> Eq for crate::collections::HashMap<K, V, S> where K: Eq + crate::hash::Hash, V: Eq, S: crate::hash::BuildHasher {}
impl<T> Eq for crate::collections::BTreeSet<T> where T: Eq {}
impl<T> Eq for crate::collections::LinkedList<T> where T: Eq {}
impl<T> Eq for crate::collections::VecDeque<T> where T: Eq {}
impl<T, S> Eq for crate::collections::HashSet<T, S> where T: Eq + crate::hash::Hash, S: crate::hash::BuildHasher {}
impl<K, V> Ord for crate::collections::BTreeMap<K, V> where K: Ord, V: Ord {}
impl<T> Ord for crate::collections::BTreeSet<T> where T: Ord {}
impl<T> Ord for crate::collections::LinkedList<T> where T: Ord {}
impl<T> Ord for crate::collections::VecDeque<T> where T: Ord {}
impl PartialEq for crate::collections::TryReserveError {}
impl<K, V> PartialEq for crate::collections::BTreeMap<K, V> where K: PartialEq, V: PartialEq {}
impl<K, V, S> PartialEq for crate::collections::HashMap<K, V, S> where K: Eq + crate::hash::Hash, V: PartialEq, S: crate::hash::BuildHasher {}
impl<T> PartialEq for crate::collections::BTreeSet<T> where T: PartialEq {}
impl<T> PartialEq for crate::collections::LinkedList<T> where T: PartialEq {}
impl<T> PartialEq for crate::collections::VecDeque<T> where T: PartialEq {}
impl<T, S> PartialEq for crate::collections::HashSet<T, S> where T: Eq + crate::hash::Hash, S: crate::hash::BuildHasher {}
impl<T, U> PartialEq<&[U]> for crate::collections::VecDeque<T> where T: PartialEq<U> {}
impl<T, U> PartialEq<&mut [U]> for crate::collections::VecDeque<T> where T: PartialEq<U> {}
impl<T, U> PartialEq<Vec<U>> for crate::collections::VecDeque<T> where T: PartialEq<U> {}
impl<T, U, const N: usize> PartialEq<&[U; N]> for crate::collections::VecDeque<T> where T: PartialEq<U> {}
impl<T, U, const N: usize> PartialEq<&mut [U; N]> for crate::collections::VecDeque<T> where T: PartialEq<U> {}
impl<T, U, const N: usize> PartialEq<[U; N]> for crate::collections::VecDeque<T> where T: PartialEq<U> {}
impl<K, V> PartialOrd for crate::collections::BTreeMap<K, V> where K: PartialOrd, V: PartialOrd {}
impl<T> PartialOrd for crate::collections::BTreeSet<T> where T: PartialOrd {}
impl<T> PartialOrd for crate::collections::LinkedList<T> where T: PartialOrd {}
impl<T> PartialOrd for crate::collections::VecDeque<T> where T: PartialOrd {}
impl From<crate::collections::TryReserveErrorKind> for crate::collections::TryReserveError {}
impl<K, V, const N: usize> From<[(K, V); N]> for crate::collections::BTreeMap<K, V> where K: Ord {}
impl<K, V, const N: usize> From<[(K, V); N]> for crate::collections::HashMap<K, V, crate::hash::RandomState> where K: Eq + crate::hash::Hash {}
impl<T> From<Vec<T>> for crate::collections::BinaryHeap<T> where T: Ord {}
impl<T> From<Vec<T>> for crate::collections::VecDeque<T> {}
impl<T, const N: usize> From<[T; N]> for crate::collections::BTreeSet<T> where T: Ord {}
impl<T, const N: usize> From<[T; N]> for crate::collections::BinaryHeap<T> where T: Ord {}
impl<T, const N: usize> From<[T; N]> for crate::collections::HashSet<T, crate::hash::RandomState> where T: Eq + crate::hash::Hash {}
impl<T, const N: usize> From<[T; N]> for crate::collections::LinkedList<T> {}
impl<T, const N: usize> From<[T; N]> for crate::collections::VecDeque<T> {}
impl<K, V> Default for crate::collections::BTreeMap<K, V> {}
#[const_impl] impl<K, V, S> Default for crate::collections::HashMap<K, V, S> where S: Default {}
impl<T> Default for crate::collections::BTreeSet<T> {}
impl<T> Default for crate::collections::BinaryHeap<T> {}
impl<T> Default for crate::collections::LinkedList<T> {}
impl<T> Default for crate::collections::VecDeque<T> {}
#[const_impl] impl<T, S> Default for crate::collections::HashSet<T, S> where S: Default {}
impl crate::error::Error for crate::collections::TryReserveError { fn source(); fn description(); fn cause(); }
impl crate::fmt::Debug for crate::collections::TryReserveError {}
impl<K, V> crate::fmt::Debug for crate::collections::BTreeMap<K, V> where K: crate::fmt::Debug, V: crate::fmt::Debug {}
impl<K, V, S> crate::fmt::Debug for crate::collections::HashMap<K, V, S> where K: crate::fmt::Debug, V: crate::fmt::Debug {}
impl<T> crate::fmt::Debug for crate::collections::BTreeSet<T> where T: crate::fmt::Debug {}
impl<T> crate::fmt::Debug for crate::collections::BinaryHeap<T> where T: crate::fmt::Debug {}
impl<T> crate::fmt::Debug for crate::collections::LinkedList<T> where T: crate::fmt::Debug {}
impl<T> crate::fmt::Debug for crate::collections::VecDeque<T> where T: crate::fmt::Debug {}
impl<T, S> crate::fmt::Debug for crate::collections::HashSet<T, S> where T: crate::fmt::Debug {}
impl crate::fmt::Display for crate::collections::TryReserveError {}
impl<K, V> crate::hash::Hash for crate::collections::BTreeMap<K, V> where K: crate::hash::Hash, V: crate::hash::Hash {}
impl<T> crate::hash::Hash for crate::collections::BTreeSet<T> where T: crate::hash::Hash {}
impl<T> crate::hash::Hash for crate::collections::LinkedList<T> where T: crate::hash::Hash {}
impl<T> crate::hash::Hash for crate::collections::VecDeque<T> where T: crate::hash::Hash {}
impl crate::io::BufRead for crate::collections::VecDeque<u8> {}
impl crate::io::Read for crate::collections::VecDeque<u8> {}
impl crate::io::Write for crate::collections::VecDeque<u8> {}
impl<'a, K, V> crate::iter::Extend<(&'a K, &'a V)> for crate::collections::BTreeMap<K, V> where K: Ord + Copy, V: Copy {}
impl<'a, K, V, S> crate::iter::Extend<(&'a K, &'a V)> for crate::collections::HashMap<K, V, S> where K: Eq + crate::hash::Hash + Copy, V: Copy, S: crate::hash::BuildHasher {}
impl<'a, T> crate::iter::Extend<&'a T> for crate::collections::BTreeSet<T> where T: 'a + Ord + Copy {}
impl<'a, T> crate::iter::Extend<&'a T> for crate::collections::BinaryHeap<T> where T: 'a + Ord + Copy {}
impl<'a, T> crate::iter::Extend<&'a T> for crate::collections::LinkedList<T> where T: 'a + Copy {}
impl<'a, T> crate::iter::Extend<&'a T> for crate::collections::VecDeque<T> where T: 'a + Copy {}
impl<'a, T, S> crate::iter::Extend<&'a T> for crate::collections::HashSet<T, S> where T: 'a + Eq + crate::hash::Hash + Copy, S: crate::hash::BuildHasher {}
impl<K, V> crate::iter::Extend<(K, V)> for crate::collections::BTreeMap<K, V> where K: Ord {}
impl<K, V, S> crate::iter::Extend<(K, V)> for crate::collections::HashMap<K, V, S> where K: Eq + crate::hash::Hash, S: crate::hash::BuildHasher {}
impl<T> crate::iter::Extend<T> for crate::collections::BTreeSet<T> where T: Ord {}
impl<T> crate::iter::Extend<T> for crate::collections::BinaryHeap<T> where T: Ord {}
impl<T> crate::iter::Extend<T> for crate::collections::LinkedList<T> {}
impl<T> crate::iter::Extend<T> for crate::collections::VecDeque<T> {}
impl<T, S> crate::iter::Extend<T> for crate::collections::HashSet<T, S> where T: Eq + crate::hash::Hash, S: crate::hash::BuildHasher {}
impl<K, V> crate::iter::FromIterator<(K, V)> for crate::collections::BTreeMap<K, V> where K: Ord {}
impl<K, V, S> crate::iter::FromIterator<(K, V)> for crate::collections::HashMap<K, V, S> where K: Eq + crate::hash::Hash, S: crate::hash::BuildHasher + Default {}
impl<T> crate::iter::FromIterator<T> for crate::collections::BTreeSet<T> where T: Ord {}
impl<T> crate::iter::FromIterator<T> for crate::collections::BinaryHeap<T> where T: Ord {}
impl<T> crate::iter::FromIterator<T> for crate::collections::LinkedList<T> {}
impl<T> crate::iter::FromIterator<T> for crate::collections::VecDeque<T> {}
impl<T, S> crate::iter::FromIterator<T> for crate::collections::HashSet<T, S> where T: Eq + crate::hash::Hash, S: crate::hash::BuildHasher + Default {}
impl<'a, K, V> IntoIterator for &'a crate::collections::BTreeMap<K, V> { type Item = (&'a K, &'a V); type IntoIter = crate::collections::btree_map::Iter<'a, K, V>; }
impl<'a, K, V> IntoIterator for &'a mut crate::collections::BTreeMap<K, V> { type Item = (&'a K, &'a mut V); type IntoIter = crate::collections::btree_map::IterMut<'a, K, V>; }
impl<'a, K, V, S> IntoIterator for &'a crate::collections::HashMap<K, V, S> { type Item = (&'a K, &'a V); type IntoIter = crate::collections::hash_map::Iter<'a, K, V>; }
impl<'a, K, V, S> IntoIterator for &'a mut crate::collections::HashMap<K, V, S> { type Item = (&'a K, &'a mut V); type IntoIter = crate::collections::hash_map::IterMut<'a, K, V>; }
impl<'a, T> IntoIterator for &'a crate::collections::BTreeSet<T> { type Item = &'a T; type IntoIter = crate::collections::btree_set::Iter<'a, T>; }
impl<'a, T> IntoIterator for &'a crate::collections::BinaryHeap<T> { type Item = &'a T; type IntoIter = crate::collections::binary_heap::Iter<'a, T>; }
impl<'a, T> IntoIterator for &'a crate::collections::LinkedList<T> { type Item = &'a T; type IntoIter = crate::collections::linked_list::Iter<'a, T>; }
impl<'a, T> IntoIterator for &'a crate::collections::VecDeque<T> { type Item = &'a T; type IntoIter = crate::collections::vec_deque::Iter<'a, T>; }
impl<'a, T> IntoIterator for &'a mut crate::collections::LinkedList<T> { type Item = &'a mut T; type IntoIter = crate::collections::linked_list::IterMut<'a, T>; }
impl<'a, T> IntoIterator for &'a mut crate::collections::VecDeque<T> { type Item = &'a mut T; type IntoIter = crate::collections::vec_deque::IterMut<'a, T>; }
impl<'a, T, S> IntoIterator for &'a crate::collections::HashSet<T, S> { type Item = &'a T; type IntoIter = crate::collections::hash_set::Iter<'a, T>; }
impl<K, V> IntoIterator for crate::collections::BTreeMap<K, V> { type Item = (K, V); type IntoIter = crate::collections::btree_map::IntoIter<K, V>; }
impl<K, V, S> IntoIterator for crate::collections::HashMap<K, V, S> { type Item = (K, V); type IntoIter = crate::collections::hash_map::IntoIter<K, V>; }
impl<T> IntoIterator for crate::collections::BTreeSet<T> { type Item = T; type IntoIter = crate::collections::btree_set::IntoIter<T>; }
impl<T> IntoIterator for crate::collections::BinaryHeap<T> { type Item = T; type IntoIter = crate::collections::binary_heap::IntoIter<T>; }
impl<T> IntoIterator for crate::collections::LinkedList<T> { type Item = T; type IntoIter = crate::collections::linked_list::IntoIter<T>; }
impl<T> IntoIterator for crate::collections::VecDeque<T> { type Item = T; type IntoIter = crate::collections::vec_deque::IntoIter<T>; }
impl<T, S> IntoIterator for crate::collections::HashSet<T, S> { type Item = T; type IntoIter = crate::collections::hash_set::IntoIter<T>; }
impl<T> Send for crate::collections::LinkedList<T> where T: Send {}
impl crate::marker::StructuralPartialEq for crate::collections::TryReserveError {}
impl<T> Sync for crate::collections::LinkedList<T> where T: Sync {}
impl<T> crate::ops::BitAnd<&crate::collections::BTreeSet<T>> for &crate::collections::BTreeSet<T> where T: Ord + Clone { type Output = crate::collections::BTreeSet<T>; }
impl<T, S> crate::ops::BitAnd<&crate::collections::HashSet<T, S>> for &crate::collections::HashSet<T, S> where T: Eq + crate::hash::Hash + Clone, S: crate::hash::BuildHasher + Default { type Output = crate::collections::HashSet<T, S>; }
impl<T> crate::ops::BitOr<&crate::collections::BTreeSet<T>> for &crate::collections::BTreeSet<T> where T: Ord + Clone { type Output = crate::collections::BTreeSet<T>; }
impl<T, S> crate::ops::BitOr<&crate::collections::HashSet<T, S>> for &crate::collections::HashSet<T, S> where T: Eq + crate::hash::Hash + Clone, S: crate::hash::BuildHasher + Default { type Output = crate::collections::HashSet<T, S>; }
impl<T> crate::ops::BitXor<&crate::collections::BTreeSet<T>> for &crate::collections::BTreeSet<T> where T: Ord + Clone { type Output = crate::collections::BTreeSet<T>; }
impl<T, S> crate::ops::BitXor<&crate::collections::HashSet<T, S>> for &crate::collections::HashSet<T, S> where T: Eq + crate::hash::Hash + Clone, S: crate::hash::BuildHasher + Default { type Output = crate::collections::HashSet<T, S>; }
#[declared] impl<K, V> crate::ops::Drop for crate::collections::BTreeMap<K, V> {}
#[declared] impl<T> crate::ops::Drop for crate::collections::LinkedList<T> {}
#[declared] impl<T> crate::ops::Drop for crate::collections::VecDeque<T> {}
impl<K, Q, V> crate::ops::Index<&Q> for crate::collections::BTreeMap<K, V> where K: crate::borrow::Borrow<Q> + Ord, Q: Ord + ?Sized { type Output = V; }
impl<K, Q, V, S> crate::ops::Index<&Q> for crate::collections::HashMap<K, V, S> where K: Eq + crate::hash::Hash + crate::borrow::Borrow<Q>, Q: Eq + crate::hash::Hash + ?Sized, S: crate::hash::BuildHasher { type Output = V; }
impl<T> crate::ops::Index<usize> for crate::collections::VecDeque<T> { type Output = T; }
impl<T> crate::ops::IndexMut<usize> for crate::collections::VecDeque<T> {}
impl<T> crate::ops::Sub<&crate::collections::BTreeSet<T>> for &crate::collections::BTreeSet<T> where T: Ord + Clone { type Output = crate::collections::BTreeSet<T>; }
impl<T, S> crate::ops::Sub<&crate::collections::HashSet<T, S>> for &crate::collections::HashSet<T, S> where T: Eq + crate::hash::Hash + Clone, S: crate::hash::BuildHasher + Default { type Output = crate::collections::HashSet<T, S>; }
impl<K, V> crate::panic::UnwindSafe for crate::collections::BTreeMap<K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
impl<K, V, S> crate::panic::UnwindSafe for crate::collections::HashMap<K, V, S> where K: crate::panic::UnwindSafe, V: crate::panic::UnwindSafe, S: crate::panic::UnwindSafe {}
#[declared] #[variances = "++"] pub struct BTreeMap<K, V> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<K>, _2: crate::opaque::Owner<V> }
#[declared] #[variances = "+"] pub struct BTreeSet<T> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<T> }
#[declared] #[variances = "+"] pub struct BinaryHeap<T> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<T> }
#[declared] #[variances = "+++"] pub struct HashMap<K, V, S = crate::hash::RandomState> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<K>, _2: crate::opaque::Owner<V>, _3: S }
#[declared] #[variances = "++"] pub struct HashSet<T, S = crate::hash::RandomState> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<T>, _2: S }
#[declared] #[variances = "+"] pub struct LinkedList<T> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<T> }
#[declared] pub struct TryReserveError { _0: () }
#[declared] #[variances = "+"] pub struct VecDeque<T> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<T> }
#[unstable] pub struct TryReserveErrorKind<> {}
pub mod binary_heap {
    impl<T> crate::collections::binary_heap::Drain<'_, T> {
        #[unstable] pub fn allocator(self);
    }
    impl<T> crate::collections::binary_heap::IntoIter<T> {
        #[unstable] pub fn allocator(self);
    }
    impl<'a, T> crate::collections::binary_heap::PeekMut<'a, T> where T: Ord {
        #[unstable] pub fn refresh(self);
        pub fn pop(_: crate::collections::binary_heap::PeekMut<'a, T>) -> T;
    }
    impl<'a, T> crate::panic::RefUnwindSafe for crate::collections::binary_heap::Drain<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> Send for crate::collections::binary_heap::Drain<'a, T> where T: Send {}
    impl<'a, T> Sync for crate::collections::binary_heap::Drain<'a, T> where T: Sync {}
    impl<'a, T> Unpin for crate::collections::binary_heap::Drain<'a, T> {}
    impl<'a, T> crate::panic::UnwindSafe for crate::collections::binary_heap::Drain<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<T> crate::panic::RefUnwindSafe for crate::collections::binary_heap::IntoIter<T> where T: crate::panic::RefUnwindSafe {}
    impl<T> Send for crate::collections::binary_heap::IntoIter<T> where T: Send {}
    impl<T> Sync for crate::collections::binary_heap::IntoIter<T> where T: Sync {}
    impl<T> Unpin for crate::collections::binary_heap::IntoIter<T> where T: Unpin {}
    impl<T> crate::panic::UnwindSafe for crate::collections::binary_heap::IntoIter<T> where T: crate::panic::UnwindSafe {}
    impl<'a, T> crate::panic::RefUnwindSafe for crate::collections::binary_heap::Iter<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> Send for crate::collections::binary_heap::Iter<'a, T> where T: Sync {}
    impl<'a, T> Sync for crate::collections::binary_heap::Iter<'a, T> where T: Sync {}
    impl<'a, T> Unpin for crate::collections::binary_heap::Iter<'a, T> {}
    impl<'a, T> crate::panic::UnwindSafe for crate::collections::binary_heap::Iter<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> crate::panic::RefUnwindSafe for crate::collections::binary_heap::PeekMut<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> Send for crate::collections::binary_heap::PeekMut<'a, T> where T: Send {}
    impl<'a, T> Sync for crate::collections::binary_heap::PeekMut<'a, T> where T: Sync {}
    impl<'a, T> Unpin for crate::collections::binary_heap::PeekMut<'a, T> {}
    impl<'a, T> !crate::panic::UnwindSafe for crate::collections::binary_heap::PeekMut<'a, T> {}
    impl<T> Clone for crate::collections::binary_heap::Iter<'_, T> {}
    impl<T> Clone for crate::collections::binary_heap::IntoIter<T> where T: Clone {}
    impl<T> Default for crate::collections::binary_heap::IntoIter<T> {}
    impl<T> Default for crate::collections::binary_heap::Iter<'_, T> {}
    impl<'a, T> crate::fmt::Debug for crate::collections::binary_heap::Drain<'a, T> where T: crate::fmt::Debug + 'a {}
    impl<T> crate::fmt::Debug for crate::collections::binary_heap::Iter<'_, T> where T: crate::fmt::Debug {}
    impl<T> crate::fmt::Debug for crate::collections::binary_heap::IntoIter<T> where T: crate::fmt::Debug {}
    impl<T> crate::fmt::Debug for crate::collections::binary_heap::PeekMut<'_, T> where T: Ord + crate::fmt::Debug {}
    impl<'a, T> crate::iter::DoubleEndedIterator for crate::collections::binary_heap::Iter<'a, T> {}
    impl<T> crate::iter::DoubleEndedIterator for crate::collections::binary_heap::Drain<'_, T> {}
    impl<T> crate::iter::DoubleEndedIterator for crate::collections::binary_heap::IntoIter<T> {}
    impl<T> crate::iter::ExactSizeIterator for crate::collections::binary_heap::Iter<'_, T> {}
    impl<T> crate::iter::ExactSizeIterator for crate::collections::binary_heap::Drain<'_, T> {}
    impl<T> crate::iter::ExactSizeIterator for crate::collections::binary_heap::IntoIter<T> {}
    impl<T> crate::iter::FusedIterator for crate::collections::binary_heap::Iter<'_, T> {}
    impl<T> crate::iter::FusedIterator for crate::collections::binary_heap::Drain<'_, T> {}
    impl<T> crate::iter::FusedIterator for crate::collections::binary_heap::IntoIter<T> {}
    impl<'a, T> Iterator for crate::collections::binary_heap::Iter<'a, T> { type Item = &'a T; fn size_hint(); }
    impl<T> Iterator for crate::collections::binary_heap::Drain<'_, T> { type Item = T; fn size_hint(); }
    impl<T> Iterator for crate::collections::binary_heap::IntoIter<T> { type Item = T; fn size_hint(); }
    impl<T> crate::ops::Deref for crate::collections::binary_heap::PeekMut<'_, T> where T: Ord { type Target = T; }
    impl<T> crate::ops::DerefMut for crate::collections::binary_heap::PeekMut<'_, T> where T: Ord {}
    #[declared] impl<T> crate::ops::Drop for crate::collections::binary_heap::PeekMut<'_, T> where T: Ord {}
    #[declared] #[variances = "++"] pub struct Drain<'a, T> where T: 'a { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<&'a ()>, _2: crate::opaque::Borrower<*const T> }
    #[declared] #[variances = "+"] pub struct IntoIter<T> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<T> }
    #[declared] #[variances = "++"] pub struct Iter<'a, T> where T: 'a { _0: () }
    #[declared] #[variances = "+o"] pub struct PeekMut<'a, T> where T: 'a + Ord { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<&'a ()>, _2: crate::opaque::Borrower<*const T> }
    pub use crate::collections::BinaryHeap;
    #[unstable] pub struct DrainSorted {}
    #[unstable] pub struct IntoIterSorted {}
}
pub mod btree_map {
    impl<'a, K, V> crate::collections::btree_map::Entry<'a, K, V> where K: Ord {
        pub fn or_insert(self, _: V) -> &'a mut V;
        pub fn or_insert_with<F>(self, _: F) -> &'a mut V where F: FnOnce() -> V;
        pub fn or_insert_with_key<F>(self, _: F) -> &'a mut V where F: FnOnce(&K) -> V;
        pub fn key(&self) -> &K;
        pub fn and_modify<F>(self, _: F) -> crate::collections::btree_map::Entry<'a, K, V> where F: FnOnce(&mut V);
        pub fn insert_entry(self, _: V) -> crate::collections::btree_map::OccupiedEntry<'a, K, V>;
    }
    impl<'a, K, V> crate::collections::btree_map::Entry<'a, K, V> where K: Ord, V: Default {
        pub fn or_default(self) -> &'a mut V;
    }
    impl<'a, K, V> crate::collections::btree_map::OccupiedEntry<'a, K, V> where K: Ord {
        pub fn key(&self) -> &K;
        pub fn remove_entry(self) -> (K, V);
        pub fn get(&self) -> &V;
        pub fn get_mut(&mut self) -> &mut V;
        pub fn into_mut(self) -> &'a mut V;
        pub fn insert(&mut self, _: V) -> V;
        pub fn remove(self) -> V;
    }
    impl<'a, K, V> crate::collections::btree_map::VacantEntry<'a, K, V> where K: Ord {
        pub fn key(&self) -> &K;
        pub fn into_key(self) -> K;
        pub fn insert(self, _: V) -> &'a mut V;
        pub fn insert_entry(self, _: V) -> crate::collections::btree_map::OccupiedEntry<'a, K, V>;
    }
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::btree_map::Entry<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::btree_map::Entry<'a, K, V> where K: Send, V: Send {}
    impl<'a, K, V> Sync for crate::collections::btree_map::Entry<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::btree_map::Entry<'a, K, V> where K: Unpin {}
    impl<'a, K, V> !crate::panic::UnwindSafe for crate::collections::btree_map::Entry<'a, K, V> {}
    impl<'a, K, V, R, F> crate::panic::RefUnwindSafe for crate::collections::btree_map::ExtractIf<'a, K, V, R, F> where F: crate::panic::RefUnwindSafe, R: crate::panic::RefUnwindSafe, K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V, R, F> Send for crate::collections::btree_map::ExtractIf<'a, K, V, R, F> where F: Send, R: Send, K: Send, V: Send {}
    impl<'a, K, V, R, F> Sync for crate::collections::btree_map::ExtractIf<'a, K, V, R, F> where F: Sync, R: Sync, K: Sync, V: Sync {}
    impl<'a, K, V, R, F> Unpin for crate::collections::btree_map::ExtractIf<'a, K, V, R, F> where F: Unpin, R: Unpin {}
    impl<'a, K, V, R, F> !crate::panic::UnwindSafe for crate::collections::btree_map::ExtractIf<'a, K, V, R, F> {}
    impl<K, V> crate::panic::RefUnwindSafe for crate::collections::btree_map::IntoIter<K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<K, V> Send for crate::collections::btree_map::IntoIter<K, V> where K: Send, V: Send {}
    impl<K, V> Sync for crate::collections::btree_map::IntoIter<K, V> where K: Sync, V: Sync {}
    impl<K, V> Unpin for crate::collections::btree_map::IntoIter<K, V> {}
    impl<K, V> crate::panic::UnwindSafe for crate::collections::btree_map::IntoIter<K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<K, V> crate::panic::RefUnwindSafe for crate::collections::btree_map::IntoKeys<K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<K, V> Send for crate::collections::btree_map::IntoKeys<K, V> where K: Send, V: Send {}
    impl<K, V> Sync for crate::collections::btree_map::IntoKeys<K, V> where K: Sync, V: Sync {}
    impl<K, V> Unpin for crate::collections::btree_map::IntoKeys<K, V> {}
    impl<K, V> crate::panic::UnwindSafe for crate::collections::btree_map::IntoKeys<K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<K, V> crate::panic::RefUnwindSafe for crate::collections::btree_map::IntoValues<K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<K, V> Send for crate::collections::btree_map::IntoValues<K, V> where K: Send, V: Send {}
    impl<K, V> Sync for crate::collections::btree_map::IntoValues<K, V> where K: Sync, V: Sync {}
    impl<K, V> Unpin for crate::collections::btree_map::IntoValues<K, V> {}
    impl<K, V> crate::panic::UnwindSafe for crate::collections::btree_map::IntoValues<K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::btree_map::Iter<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::btree_map::Iter<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Sync for crate::collections::btree_map::Iter<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::btree_map::Iter<'a, K, V> {}
    impl<'a, K, V> crate::panic::UnwindSafe for crate::collections::btree_map::Iter<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::btree_map::IterMut<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::btree_map::IterMut<'a, K, V> where K: Send, V: Send {}
    impl<'a, K, V> Sync for crate::collections::btree_map::IterMut<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::btree_map::IterMut<'a, K, V> {}
    impl<'a, K, V> !crate::panic::UnwindSafe for crate::collections::btree_map::IterMut<'a, K, V> {}
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::btree_map::Keys<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::btree_map::Keys<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Sync for crate::collections::btree_map::Keys<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::btree_map::Keys<'a, K, V> {}
    impl<'a, K, V> crate::panic::UnwindSafe for crate::collections::btree_map::Keys<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::btree_map::OccupiedEntry<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::btree_map::OccupiedEntry<'a, K, V> where K: Send, V: Send {}
    impl<'a, K, V> Sync for crate::collections::btree_map::OccupiedEntry<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::btree_map::OccupiedEntry<'a, K, V> {}
    impl<'a, K, V> !crate::panic::UnwindSafe for crate::collections::btree_map::OccupiedEntry<'a, K, V> {}
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::btree_map::Range<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::btree_map::Range<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Sync for crate::collections::btree_map::Range<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::btree_map::Range<'a, K, V> {}
    impl<'a, K, V> crate::panic::UnwindSafe for crate::collections::btree_map::Range<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::btree_map::RangeMut<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::btree_map::RangeMut<'a, K, V> where K: Send, V: Send {}
    impl<'a, K, V> Sync for crate::collections::btree_map::RangeMut<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::btree_map::RangeMut<'a, K, V> {}
    impl<'a, K, V> !crate::panic::UnwindSafe for crate::collections::btree_map::RangeMut<'a, K, V> {}
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::btree_map::VacantEntry<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::btree_map::VacantEntry<'a, K, V> where K: Send, V: Send {}
    impl<'a, K, V> Sync for crate::collections::btree_map::VacantEntry<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::btree_map::VacantEntry<'a, K, V> where K: Unpin {}
    impl<'a, K, V> !crate::panic::UnwindSafe for crate::collections::btree_map::VacantEntry<'a, K, V> {}
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::btree_map::Values<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::btree_map::Values<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Sync for crate::collections::btree_map::Values<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::btree_map::Values<'a, K, V> {}
    impl<'a, K, V> crate::panic::UnwindSafe for crate::collections::btree_map::Values<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::btree_map::ValuesMut<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::btree_map::ValuesMut<'a, K, V> where K: Send, V: Send {}
    impl<'a, K, V> Sync for crate::collections::btree_map::ValuesMut<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::btree_map::ValuesMut<'a, K, V> {}
    impl<'a, K, V> !crate::panic::UnwindSafe for crate::collections::btree_map::ValuesMut<'a, K, V> {}
    impl<K, V> Clone for crate::collections::btree_map::Iter<'_, K, V> {}
    impl<K, V> Clone for crate::collections::btree_map::Keys<'_, K, V> {}
    impl<K, V> Clone for crate::collections::btree_map::Range<'_, K, V> {}
    impl<K, V> Clone for crate::collections::btree_map::Values<'_, K, V> {}
    impl<'a, K, V> Default for crate::collections::btree_map::Iter<'a, K, V> where K: 'a, V: 'a {}
    impl<'a, K, V> Default for crate::collections::btree_map::IterMut<'a, K, V> where K: 'a, V: 'a {}
    impl<K, V> Default for crate::collections::btree_map::Keys<'_, K, V> {}
    impl<K, V> Default for crate::collections::btree_map::Range<'_, K, V> {}
    impl<K, V> Default for crate::collections::btree_map::RangeMut<'_, K, V> {}
    impl<K, V> Default for crate::collections::btree_map::Values<'_, K, V> {}
    impl<K, V> Default for crate::collections::btree_map::ValuesMut<'_, K, V> {}
    impl<K, V> Default for crate::collections::btree_map::IntoIter<K, V> {}
    impl<K, V> Default for crate::collections::btree_map::IntoKeys<K, V> {}
    impl<K, V> Default for crate::collections::btree_map::IntoValues<K, V> {}
    impl<K, V> crate::fmt::Debug for crate::collections::btree_map::Iter<'_, K, V> where K: crate::fmt::Debug, V: crate::fmt::Debug {}
    impl<K, V> crate::fmt::Debug for crate::collections::btree_map::IterMut<'_, K, V> where K: crate::fmt::Debug, V: crate::fmt::Debug {}
    impl<K, V> crate::fmt::Debug for crate::collections::btree_map::Keys<'_, K, V> where K: crate::fmt::Debug {}
    impl<K, V> crate::fmt::Debug for crate::collections::btree_map::Range<'_, K, V> where K: crate::fmt::Debug, V: crate::fmt::Debug {}
    impl<K, V> crate::fmt::Debug for crate::collections::btree_map::RangeMut<'_, K, V> where K: crate::fmt::Debug, V: crate::fmt::Debug {}
    impl<K, V> crate::fmt::Debug for crate::collections::btree_map::Values<'_, K, V> where V: crate::fmt::Debug {}
    impl<K, V> crate::fmt::Debug for crate::collections::btree_map::ValuesMut<'_, K, V> where V: crate::fmt::Debug {}
    impl<K, V> crate::fmt::Debug for crate::collections::btree_map::Entry<'_, K, V> where K: crate::fmt::Debug + Ord, V: crate::fmt::Debug {}
    impl<K, V> crate::fmt::Debug for crate::collections::btree_map::IntoIter<K, V> where K: crate::fmt::Debug, V: crate::fmt::Debug {}
    impl<K, V> crate::fmt::Debug for crate::collections::btree_map::IntoKeys<K, V> where K: crate::fmt::Debug {}
    impl<K, V> crate::fmt::Debug for crate::collections::btree_map::IntoValues<K, V> where V: crate::fmt::Debug {}
    impl<K, V> crate::fmt::Debug for crate::collections::btree_map::OccupiedEntry<'_, K, V> where K: crate::fmt::Debug + Ord, V: crate::fmt::Debug {}
    impl<K, V> crate::fmt::Debug for crate::collections::btree_map::VacantEntry<'_, K, V> where K: crate::fmt::Debug + Ord {}
    impl<K, V, R, F> crate::fmt::Debug for crate::collections::btree_map::ExtractIf<'_, K, V, R, F> where K: crate::fmt::Debug, V: crate::fmt::Debug {}
    impl<'a, K, V> crate::iter::DoubleEndedIterator for crate::collections::btree_map::Iter<'a, K, V> where K: 'a, V: 'a {}
    impl<'a, K, V> crate::iter::DoubleEndedIterator for crate::collections::btree_map::IterMut<'a, K, V> {}
    impl<'a, K, V> crate::iter::DoubleEndedIterator for crate::collections::btree_map::Keys<'a, K, V> {}
    impl<'a, K, V> crate::iter::DoubleEndedIterator for crate::collections::btree_map::Range<'a, K, V> {}
    impl<'a, K, V> crate::iter::DoubleEndedIterator for crate::collections::btree_map::RangeMut<'a, K, V> {}
    impl<'a, K, V> crate::iter::DoubleEndedIterator for crate::collections::btree_map::Values<'a, K, V> {}
    impl<'a, K, V> crate::iter::DoubleEndedIterator for crate::collections::btree_map::ValuesMut<'a, K, V> {}
    impl<K, V> crate::iter::DoubleEndedIterator for crate::collections::btree_map::IntoIter<K, V> {}
    impl<K, V> crate::iter::DoubleEndedIterator for crate::collections::btree_map::IntoKeys<K, V> {}
    impl<K, V> crate::iter::DoubleEndedIterator for crate::collections::btree_map::IntoValues<K, V> {}
    impl<K, V> crate::iter::ExactSizeIterator for crate::collections::btree_map::Iter<'_, K, V> {}
    impl<K, V> crate::iter::ExactSizeIterator for crate::collections::btree_map::IterMut<'_, K, V> {}
    impl<K, V> crate::iter::ExactSizeIterator for crate::collections::btree_map::Keys<'_, K, V> {}
    impl<K, V> crate::iter::ExactSizeIterator for crate::collections::btree_map::Values<'_, K, V> {}
    impl<K, V> crate::iter::ExactSizeIterator for crate::collections::btree_map::ValuesMut<'_, K, V> {}
    impl<K, V> crate::iter::ExactSizeIterator for crate::collections::btree_map::IntoIter<K, V> {}
    impl<K, V> crate::iter::ExactSizeIterator for crate::collections::btree_map::IntoKeys<K, V> {}
    impl<K, V> crate::iter::ExactSizeIterator for crate::collections::btree_map::IntoValues<K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::btree_map::Iter<'_, K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::btree_map::IterMut<'_, K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::btree_map::Keys<'_, K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::btree_map::Range<'_, K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::btree_map::RangeMut<'_, K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::btree_map::Values<'_, K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::btree_map::ValuesMut<'_, K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::btree_map::IntoIter<K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::btree_map::IntoKeys<K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::btree_map::IntoValues<K, V> {}
    impl<K, V, R, F> crate::iter::FusedIterator for crate::collections::btree_map::ExtractIf<'_, K, V, R, F> where K: PartialOrd, R: crate::ops::RangeBounds<K>, F: FnMut(&K, &mut V) -> bool {}
    impl<'a, K, V> Iterator for crate::collections::btree_map::Iter<'a, K, V> where K: 'a, V: 'a { type Item = (&'a K, &'a V); fn size_hint(); }
    impl<'a, K, V> Iterator for crate::collections::btree_map::IterMut<'a, K, V> { type Item = (&'a K, &'a mut V); fn size_hint(); }
    impl<'a, K, V> Iterator for crate::collections::btree_map::Keys<'a, K, V> { type Item = &'a K; fn size_hint(); }
    impl<'a, K, V> Iterator for crate::collections::btree_map::Range<'a, K, V> { type Item = (&'a K, &'a V); fn size_hint(); }
    impl<'a, K, V> Iterator for crate::collections::btree_map::RangeMut<'a, K, V> { type Item = (&'a K, &'a mut V); fn size_hint(); }
    impl<'a, K, V> Iterator for crate::collections::btree_map::Values<'a, K, V> { type Item = &'a V; fn size_hint(); }
    impl<'a, K, V> Iterator for crate::collections::btree_map::ValuesMut<'a, K, V> { type Item = &'a mut V; fn size_hint(); }
    impl<K, V> Iterator for crate::collections::btree_map::IntoIter<K, V> { type Item = (K, V); fn size_hint(); }
    impl<K, V> Iterator for crate::collections::btree_map::IntoKeys<K, V> { type Item = K; fn size_hint(); }
    impl<K, V> Iterator for crate::collections::btree_map::IntoValues<K, V> { type Item = V; fn size_hint(); }
    impl<K, V, R, F> Iterator for crate::collections::btree_map::ExtractIf<'_, K, V, R, F> where K: PartialOrd, R: crate::ops::RangeBounds<K>, F: FnMut(&K, &mut V) -> bool { type Item = (K, V); fn size_hint(); }
    #[declared] impl<K, V> crate::ops::Drop for crate::collections::btree_map::IntoIter<K, V> {}
    #[declared] #[variances = "+oo++"] pub struct ExtractIf<'a, K, V, R, F> { _0: F, _1: R }
    #[declared] #[variances = "++"] pub struct IntoIter<K, V> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<*const K>, _2: crate::opaque::Borrower<*const V> }
    #[declared] #[variances = "++"] pub struct IntoKeys<K, V> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<*const K>, _2: crate::opaque::Borrower<*const V> }
    #[declared] #[variances = "++"] pub struct IntoValues<K, V> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<*const K>, _2: crate::opaque::Borrower<*const V> }
    #[declared] #[variances = "+++"] pub struct Iter<'a, K, V> where K: 'a, V: 'a { _0: () }
    #[declared] #[variances = "+oo"] pub struct IterMut<'a, K, V> where K: 'a, V: 'a { _0: () }
    #[declared] #[variances = "+++"] pub struct Keys<'a, K, V> { _0: () }
    #[declared] #[variances = "+oo"] pub struct OccupiedEntry<'a, K, V> { _0: () }
    #[declared] #[variances = "+++"] pub struct Range<'a, K, V> where K: 'a, V: 'a { _0: () }
    #[declared] #[variances = "+oo"] pub struct RangeMut<'a, K, V> where K: 'a, V: 'a { _0: () }
    #[declared] #[variances = "+oo"] pub struct VacantEntry<'a, K, V> { _0: K }
    #[declared] #[variances = "+++"] pub struct Values<'a, K, V> { _0: () }
    #[declared] #[variances = "+oo"] pub struct ValuesMut<'a, K, V> { _0: () }
    pub enum Entry<'a, K, V> where K: 'a, V: 'a {
        Vacant(crate::collections::btree_map::VacantEntry<'a, K, V>),
        Occupied(crate::collections::btree_map::OccupiedEntry<'a, K, V>),
    }
    pub use crate::collections::BTreeMap;
    #[unstable] pub struct Cursor {}
    #[unstable] pub struct CursorMut {}
    #[unstable] pub struct CursorMutKey {}
    #[unstable] pub struct OccupiedError {}
    #[unstable] pub struct UnorderedKeyError {}
}
pub mod btree_set {
    impl<'a, T> crate::panic::RefUnwindSafe for crate::collections::btree_set::Difference<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> Send for crate::collections::btree_set::Difference<'a, T> where T: Sync {}
    impl<'a, T> Sync for crate::collections::btree_set::Difference<'a, T> where T: Sync {}
    impl<'a, T> Unpin for crate::collections::btree_set::Difference<'a, T> {}
    impl<'a, T> crate::panic::UnwindSafe for crate::collections::btree_set::Difference<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T, R, F> crate::panic::RefUnwindSafe for crate::collections::btree_set::ExtractIf<'a, T, R, F> where F: crate::panic::RefUnwindSafe, R: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
    impl<'a, T, R, F> Send for crate::collections::btree_set::ExtractIf<'a, T, R, F> where F: Send, R: Send, T: Send {}
    impl<'a, T, R, F> Sync for crate::collections::btree_set::ExtractIf<'a, T, R, F> where F: Sync, R: Sync, T: Sync {}
    impl<'a, T, R, F> Unpin for crate::collections::btree_set::ExtractIf<'a, T, R, F> where F: Unpin, R: Unpin {}
    impl<'a, T, R, F> !crate::panic::UnwindSafe for crate::collections::btree_set::ExtractIf<'a, T, R, F> {}
    impl<'a, T> crate::panic::RefUnwindSafe for crate::collections::btree_set::Intersection<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> Send for crate::collections::btree_set::Intersection<'a, T> where T: Sync {}
    impl<'a, T> Sync for crate::collections::btree_set::Intersection<'a, T> where T: Sync {}
    impl<'a, T> Unpin for crate::collections::btree_set::Intersection<'a, T> {}
    impl<'a, T> crate::panic::UnwindSafe for crate::collections::btree_set::Intersection<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<T> crate::panic::RefUnwindSafe for crate::collections::btree_set::IntoIter<T> where T: crate::panic::RefUnwindSafe {}
    impl<T> Send for crate::collections::btree_set::IntoIter<T> where T: Send {}
    impl<T> Sync for crate::collections::btree_set::IntoIter<T> where T: Sync {}
    impl<T> Unpin for crate::collections::btree_set::IntoIter<T> {}
    impl<T> crate::panic::UnwindSafe for crate::collections::btree_set::IntoIter<T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> crate::panic::RefUnwindSafe for crate::collections::btree_set::Iter<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> Send for crate::collections::btree_set::Iter<'a, T> where T: Sync {}
    impl<'a, T> Sync for crate::collections::btree_set::Iter<'a, T> where T: Sync {}
    impl<'a, T> Unpin for crate::collections::btree_set::Iter<'a, T> {}
    impl<'a, T> crate::panic::UnwindSafe for crate::collections::btree_set::Iter<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> crate::panic::RefUnwindSafe for crate::collections::btree_set::Range<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> Send for crate::collections::btree_set::Range<'a, T> where T: Sync {}
    impl<'a, T> Sync for crate::collections::btree_set::Range<'a, T> where T: Sync {}
    impl<'a, T> Unpin for crate::collections::btree_set::Range<'a, T> {}
    impl<'a, T> crate::panic::UnwindSafe for crate::collections::btree_set::Range<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> crate::panic::RefUnwindSafe for crate::collections::btree_set::SymmetricDifference<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> Send for crate::collections::btree_set::SymmetricDifference<'a, T> where T: Sync {}
    impl<'a, T> Sync for crate::collections::btree_set::SymmetricDifference<'a, T> where T: Sync {}
    impl<'a, T> Unpin for crate::collections::btree_set::SymmetricDifference<'a, T> {}
    impl<'a, T> crate::panic::UnwindSafe for crate::collections::btree_set::SymmetricDifference<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> crate::panic::RefUnwindSafe for crate::collections::btree_set::Union<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> Send for crate::collections::btree_set::Union<'a, T> where T: Sync {}
    impl<'a, T> Sync for crate::collections::btree_set::Union<'a, T> where T: Sync {}
    impl<'a, T> Unpin for crate::collections::btree_set::Union<'a, T> {}
    impl<'a, T> crate::panic::UnwindSafe for crate::collections::btree_set::Union<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<T> Clone for crate::collections::btree_set::Iter<'_, T> {}
    impl<T> Clone for crate::collections::btree_set::Range<'_, T> {}
    impl<T> Clone for crate::collections::btree_set::SymmetricDifference<'_, T> {}
    impl<T> Clone for crate::collections::btree_set::Union<'_, T> {}
    impl<T> Clone for crate::collections::btree_set::Difference<'_, T> {}
    impl<T> Clone for crate::collections::btree_set::Intersection<'_, T> {}
    impl<T> Default for crate::collections::btree_set::Iter<'_, T> {}
    impl<T> Default for crate::collections::btree_set::Range<'_, T> {}
    impl<T> Default for crate::collections::btree_set::IntoIter<T> {}
    impl<'a, T> crate::fmt::Debug for crate::collections::btree_set::Range<'a, T> where T: crate::fmt::Debug + 'a {}
    impl<T> crate::fmt::Debug for crate::collections::btree_set::Iter<'_, T> where T: crate::fmt::Debug {}
    impl<T> crate::fmt::Debug for crate::collections::btree_set::SymmetricDifference<'_, T> where T: crate::fmt::Debug {}
    impl<T> crate::fmt::Debug for crate::collections::btree_set::Union<'_, T> where T: crate::fmt::Debug {}
    impl<T> crate::fmt::Debug for crate::collections::btree_set::Difference<'_, T> where T: crate::fmt::Debug {}
    impl<T> crate::fmt::Debug for crate::collections::btree_set::Intersection<'_, T> where T: crate::fmt::Debug {}
    impl<T> crate::fmt::Debug for crate::collections::btree_set::IntoIter<T> where T: crate::fmt::Debug {}
    impl<T, R, F> crate::fmt::Debug for crate::collections::btree_set::ExtractIf<'_, T, R, F> where T: crate::fmt::Debug {}
    impl<'a, T> crate::iter::DoubleEndedIterator for crate::collections::btree_set::Iter<'a, T> {}
    impl<'a, T> crate::iter::DoubleEndedIterator for crate::collections::btree_set::Range<'a, T> {}
    impl<T> crate::iter::DoubleEndedIterator for crate::collections::btree_set::IntoIter<T> {}
    impl<T> crate::iter::ExactSizeIterator for crate::collections::btree_set::Iter<'_, T> {}
    impl<T> crate::iter::ExactSizeIterator for crate::collections::btree_set::IntoIter<T> {}
    impl<T> crate::iter::FusedIterator for crate::collections::btree_set::Iter<'_, T> {}
    impl<T> crate::iter::FusedIterator for crate::collections::btree_set::Range<'_, T> {}
    impl<T> crate::iter::FusedIterator for crate::collections::btree_set::SymmetricDifference<'_, T> where T: Ord {}
    impl<T> crate::iter::FusedIterator for crate::collections::btree_set::Union<'_, T> where T: Ord {}
    impl<T> crate::iter::FusedIterator for crate::collections::btree_set::Difference<'_, T> where T: Ord {}
    impl<T> crate::iter::FusedIterator for crate::collections::btree_set::Intersection<'_, T> where T: Ord {}
    impl<T> crate::iter::FusedIterator for crate::collections::btree_set::IntoIter<T> {}
    impl<T, R, F> crate::iter::FusedIterator for crate::collections::btree_set::ExtractIf<'_, T, R, F> where T: PartialOrd, R: crate::ops::RangeBounds<T>, F: FnMut(&T) -> bool {}
    impl<'a, T> Iterator for crate::collections::btree_set::Iter<'a, T> { type Item = &'a T; fn size_hint(); }
    impl<'a, T> Iterator for crate::collections::btree_set::Range<'a, T> { type Item = &'a T; fn size_hint(); }
    impl<'a, T> Iterator for crate::collections::btree_set::SymmetricDifference<'a, T> where T: Ord { type Item = &'a T; fn size_hint(); }
    impl<'a, T> Iterator for crate::collections::btree_set::Union<'a, T> where T: Ord { type Item = &'a T; fn size_hint(); }
    impl<'a, T> Iterator for crate::collections::btree_set::Difference<'a, T> where T: Ord { type Item = &'a T; fn size_hint(); }
    impl<'a, T> Iterator for crate::collections::btree_set::Intersection<'a, T> where T: Ord { type Item = &'a T; fn size_hint(); }
    impl<T> Iterator for crate::collections::btree_set::IntoIter<T> { type Item = T; fn size_hint(); }
    impl<T, R, F> Iterator for crate::collections::btree_set::ExtractIf<'_, T, R, F> where T: PartialOrd, R: crate::ops::RangeBounds<T>, F: FnMut(&T) -> bool { type Item = T; fn size_hint(); }
    #[declared] #[variances = "oo"] pub struct Difference<'a, T> where T: 'a { _0: () }
    #[declared] #[variances = "+o++"] pub struct ExtractIf<'a, T, R, F> { _0: F, _1: R }
    #[declared] #[variances = "++"] pub struct Intersection<'a, T> where T: 'a { _0: () }
    #[declared] #[variances = "+"] pub struct IntoIter<T> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<*const T> }
    #[declared] #[variances = "++"] pub struct Iter<'a, T> where T: 'a { _0: () }
    #[declared] #[variances = "++"] pub struct Range<'a, T> where T: 'a { _0: () }
    #[declared] #[variances = "oo"] pub struct SymmetricDifference<'a, T> where T: 'a { _0: () }
    #[declared] #[variances = "oo"] pub struct Union<'a, T> where T: 'a { _0: () }
    pub use crate::collections::BTreeSet;
    #[unstable] pub struct Cursor {}
    #[unstable] pub struct CursorMut {}
    #[unstable] pub struct CursorMutKey {}
    #[unstable] pub struct OccupiedEntry {}
    pub use crate::collections::btree_map::UnorderedKeyError;
    #[unstable] pub struct VacantEntry {}
    #[unstable] pub struct Entry {}
}
pub mod hash_map {
    impl<'a, K, V> crate::collections::hash_map::Entry<'a, K, V> {
        pub fn or_insert(self, _: V) -> &'a mut V;
        pub fn or_insert_with<F: FnOnce() -> V>(self, _: F) -> &'a mut V;
        pub fn or_insert_with_key<F: FnOnce(&K) -> V>(self, _: F) -> &'a mut V;
        pub fn key(&self) -> &K;
        pub fn and_modify<F>(self, _: F) -> Self where F: FnOnce(&mut V);
        pub fn insert_entry(self, _: V) -> crate::collections::hash_map::OccupiedEntry<'a, K, V>;
    }
    impl<'a, K, V: Default> crate::collections::hash_map::Entry<'a, K, V> {
        pub fn or_default(self) -> &'a mut V;
    }
    impl<'a, K, V> crate::collections::hash_map::OccupiedEntry<'a, K, V> {
        pub fn key(&self) -> &K;
        pub fn remove_entry(self) -> (K, V);
        pub fn get(&self) -> &V;
        pub fn get_mut(&mut self) -> &mut V;
        pub fn into_mut(self) -> &'a mut V;
        pub fn insert(&mut self, _: V) -> V;
        pub fn remove(self) -> V;
    }
    impl<'a, K: 'a, V: 'a> crate::collections::hash_map::VacantEntry<'a, K, V> {
        pub fn key(&self) -> &K;
        pub fn into_key(self) -> K;
        pub fn insert(self, _: V) -> &'a mut V;
        pub fn insert_entry(self, _: V) -> crate::collections::hash_map::OccupiedEntry<'a, K, V>;
    }
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::hash_map::Drain<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::hash_map::Drain<'a, K, V> where K: Send, V: Send {}
    impl<'a, K, V> Sync for crate::collections::hash_map::Drain<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::hash_map::Drain<'a, K, V> {}
    impl<'a, K, V> crate::panic::UnwindSafe for crate::collections::hash_map::Drain<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::hash_map::Entry<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::hash_map::Entry<'a, K, V> where K: Send, V: Send {}
    impl<'a, K, V> Sync for crate::collections::hash_map::Entry<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::hash_map::Entry<'a, K, V> where K: Unpin {}
    impl<'a, K, V> !crate::panic::UnwindSafe for crate::collections::hash_map::Entry<'a, K, V> {}
    impl<'a, K, V, F> crate::panic::RefUnwindSafe for crate::collections::hash_map::ExtractIf<'a, K, V, F> where F: crate::panic::RefUnwindSafe, K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V, F> Send for crate::collections::hash_map::ExtractIf<'a, K, V, F> where F: Send, K: Send, V: Send {}
    impl<'a, K, V, F> Sync for crate::collections::hash_map::ExtractIf<'a, K, V, F> where F: Sync, K: Sync, V: Sync {}
    impl<'a, K, V, F> Unpin for crate::collections::hash_map::ExtractIf<'a, K, V, F> where F: Unpin {}
    impl<'a, K, V, F> !crate::panic::UnwindSafe for crate::collections::hash_map::ExtractIf<'a, K, V, F> {}
    impl<K, V> crate::panic::RefUnwindSafe for crate::collections::hash_map::IntoIter<K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<K, V> Send for crate::collections::hash_map::IntoIter<K, V> where K: Send, V: Send {}
    impl<K, V> Sync for crate::collections::hash_map::IntoIter<K, V> where K: Sync, V: Sync {}
    impl<K, V> Unpin for crate::collections::hash_map::IntoIter<K, V> where K: Unpin, V: Unpin {}
    impl<K, V> crate::panic::UnwindSafe for crate::collections::hash_map::IntoIter<K, V> where K: crate::panic::UnwindSafe + crate::panic::RefUnwindSafe, V: crate::panic::UnwindSafe + crate::panic::RefUnwindSafe {}
    impl<K, V> crate::panic::RefUnwindSafe for crate::collections::hash_map::IntoKeys<K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<K, V> Send for crate::collections::hash_map::IntoKeys<K, V> where K: Send, V: Send {}
    impl<K, V> Sync for crate::collections::hash_map::IntoKeys<K, V> where K: Sync, V: Sync {}
    impl<K, V> Unpin for crate::collections::hash_map::IntoKeys<K, V> where K: Unpin, V: Unpin {}
    impl<K, V> crate::panic::UnwindSafe for crate::collections::hash_map::IntoKeys<K, V> where K: crate::panic::UnwindSafe + crate::panic::RefUnwindSafe, V: crate::panic::UnwindSafe + crate::panic::RefUnwindSafe {}
    impl<K, V> crate::panic::RefUnwindSafe for crate::collections::hash_map::IntoValues<K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<K, V> Send for crate::collections::hash_map::IntoValues<K, V> where K: Send, V: Send {}
    impl<K, V> Sync for crate::collections::hash_map::IntoValues<K, V> where K: Sync, V: Sync {}
    impl<K, V> Unpin for crate::collections::hash_map::IntoValues<K, V> where K: Unpin, V: Unpin {}
    impl<K, V> crate::panic::UnwindSafe for crate::collections::hash_map::IntoValues<K, V> where K: crate::panic::UnwindSafe + crate::panic::RefUnwindSafe, V: crate::panic::UnwindSafe + crate::panic::RefUnwindSafe {}
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::hash_map::Iter<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::hash_map::Iter<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Sync for crate::collections::hash_map::Iter<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::hash_map::Iter<'a, K, V> {}
    impl<'a, K, V> crate::panic::UnwindSafe for crate::collections::hash_map::Iter<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::hash_map::IterMut<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::hash_map::IterMut<'a, K, V> where K: Send, V: Send {}
    impl<'a, K, V> Sync for crate::collections::hash_map::IterMut<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::hash_map::IterMut<'a, K, V> {}
    impl<'a, K, V> !crate::panic::UnwindSafe for crate::collections::hash_map::IterMut<'a, K, V> {}
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::hash_map::Keys<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::hash_map::Keys<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Sync for crate::collections::hash_map::Keys<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::hash_map::Keys<'a, K, V> {}
    impl<'a, K, V> crate::panic::UnwindSafe for crate::collections::hash_map::Keys<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::hash_map::OccupiedEntry<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::hash_map::OccupiedEntry<'a, K, V> where K: Send, V: Send {}
    impl<'a, K, V> Sync for crate::collections::hash_map::OccupiedEntry<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::hash_map::OccupiedEntry<'a, K, V> {}
    impl<'a, K, V> !crate::panic::UnwindSafe for crate::collections::hash_map::OccupiedEntry<'a, K, V> {}
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::hash_map::VacantEntry<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::hash_map::VacantEntry<'a, K, V> where K: Send, V: Send {}
    impl<'a, K, V> Sync for crate::collections::hash_map::VacantEntry<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::hash_map::VacantEntry<'a, K, V> where K: Unpin {}
    impl<'a, K, V> !crate::panic::UnwindSafe for crate::collections::hash_map::VacantEntry<'a, K, V> {}
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::hash_map::Values<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::hash_map::Values<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Sync for crate::collections::hash_map::Values<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::hash_map::Values<'a, K, V> {}
    impl<'a, K, V> crate::panic::UnwindSafe for crate::collections::hash_map::Values<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> crate::panic::RefUnwindSafe for crate::collections::hash_map::ValuesMut<'a, K, V> where K: crate::panic::RefUnwindSafe, V: crate::panic::RefUnwindSafe {}
    impl<'a, K, V> Send for crate::collections::hash_map::ValuesMut<'a, K, V> where K: Send, V: Send {}
    impl<'a, K, V> Sync for crate::collections::hash_map::ValuesMut<'a, K, V> where K: Sync, V: Sync {}
    impl<'a, K, V> Unpin for crate::collections::hash_map::ValuesMut<'a, K, V> {}
    impl<'a, K, V> !crate::panic::UnwindSafe for crate::collections::hash_map::ValuesMut<'a, K, V> {}
    impl<K, V> Clone for crate::collections::hash_map::Iter<'_, K, V> {}
    impl<K, V> Clone for crate::collections::hash_map::Keys<'_, K, V> {}
    impl<K, V> Clone for crate::collections::hash_map::Values<'_, K, V> {}
    impl<K, V> Default for crate::collections::hash_map::IntoIter<K, V> {}
    impl<K, V> Default for crate::collections::hash_map::IntoKeys<K, V> {}
    impl<K, V> Default for crate::collections::hash_map::IntoValues<K, V> {}
    impl<K, V> Default for crate::collections::hash_map::Iter<'_, K, V> {}
    impl<K, V> Default for crate::collections::hash_map::IterMut<'_, K, V> {}
    impl<K, V> Default for crate::collections::hash_map::Keys<'_, K, V> {}
    impl<K, V> Default for crate::collections::hash_map::Values<'_, K, V> {}
    impl<K, V> Default for crate::collections::hash_map::ValuesMut<'_, K, V> {}
    impl<K, V> crate::fmt::Debug for crate::collections::hash_map::IterMut<'_, K, V> where K: crate::fmt::Debug, V: crate::fmt::Debug {}
    impl<K, V> crate::fmt::Debug for crate::collections::hash_map::Drain<'_, K, V> where K: crate::fmt::Debug, V: crate::fmt::Debug {}
    impl<K, V, F> crate::fmt::Debug for crate::collections::hash_map::ExtractIf<'_, K, V, F> where K: crate::fmt::Debug, V: crate::fmt::Debug {}
    impl<K, V: crate::fmt::Debug> crate::fmt::Debug for crate::collections::hash_map::Values<'_, K, V> {}
    impl<K, V: crate::fmt::Debug> crate::fmt::Debug for crate::collections::hash_map::ValuesMut<'_, K, V> {}
    impl<K, V: crate::fmt::Debug> crate::fmt::Debug for crate::collections::hash_map::IntoValues<K, V> {}
    impl<K: crate::fmt::Debug, V> crate::fmt::Debug for crate::collections::hash_map::Keys<'_, K, V> {}
    impl<K: crate::fmt::Debug, V> crate::fmt::Debug for crate::collections::hash_map::IntoKeys<K, V> {}
    impl<K: crate::fmt::Debug, V> crate::fmt::Debug for crate::collections::hash_map::VacantEntry<'_, K, V> {}
    impl<K: crate::fmt::Debug, V: crate::fmt::Debug> crate::fmt::Debug for crate::collections::hash_map::Entry<'_, K, V> {}
    impl<K: crate::fmt::Debug, V: crate::fmt::Debug> crate::fmt::Debug for crate::collections::hash_map::Iter<'_, K, V> {}
    impl<K: crate::fmt::Debug, V: crate::fmt::Debug> crate::fmt::Debug for crate::collections::hash_map::IntoIter<K, V> {}
    impl<K: crate::fmt::Debug, V: crate::fmt::Debug> crate::fmt::Debug for crate::collections::hash_map::OccupiedEntry<'_, K, V> {}
    impl<K, V> crate::iter::ExactSizeIterator for crate::collections::hash_map::Iter<'_, K, V> {}
    impl<K, V> crate::iter::ExactSizeIterator for crate::collections::hash_map::IterMut<'_, K, V> {}
    impl<K, V> crate::iter::ExactSizeIterator for crate::collections::hash_map::Keys<'_, K, V> {}
    impl<K, V> crate::iter::ExactSizeIterator for crate::collections::hash_map::Values<'_, K, V> {}
    impl<K, V> crate::iter::ExactSizeIterator for crate::collections::hash_map::ValuesMut<'_, K, V> {}
    impl<K, V> crate::iter::ExactSizeIterator for crate::collections::hash_map::Drain<'_, K, V> {}
    impl<K, V> crate::iter::ExactSizeIterator for crate::collections::hash_map::IntoIter<K, V> {}
    impl<K, V> crate::iter::ExactSizeIterator for crate::collections::hash_map::IntoKeys<K, V> {}
    impl<K, V> crate::iter::ExactSizeIterator for crate::collections::hash_map::IntoValues<K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::hash_map::Iter<'_, K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::hash_map::IterMut<'_, K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::hash_map::Keys<'_, K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::hash_map::Values<'_, K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::hash_map::ValuesMut<'_, K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::hash_map::Drain<'_, K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::hash_map::IntoIter<K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::hash_map::IntoKeys<K, V> {}
    impl<K, V> crate::iter::FusedIterator for crate::collections::hash_map::IntoValues<K, V> {}
    impl<K, V, F> crate::iter::FusedIterator for crate::collections::hash_map::ExtractIf<'_, K, V, F> where F: FnMut(&K, &mut V) -> bool {}
    impl<'a, K, V> Iterator for crate::collections::hash_map::Iter<'a, K, V> { type Item = (&'a K, &'a V); fn size_hint(); }
    impl<'a, K, V> Iterator for crate::collections::hash_map::IterMut<'a, K, V> { type Item = (&'a K, &'a mut V); fn size_hint(); }
    impl<'a, K, V> Iterator for crate::collections::hash_map::Keys<'a, K, V> { type Item = &'a K; fn size_hint(); }
    impl<'a, K, V> Iterator for crate::collections::hash_map::Values<'a, K, V> { type Item = &'a V; fn size_hint(); }
    impl<'a, K, V> Iterator for crate::collections::hash_map::ValuesMut<'a, K, V> { type Item = &'a mut V; fn size_hint(); }
    impl<'a, K, V> Iterator for crate::collections::hash_map::Drain<'a, K, V> { type Item = (K, V); fn size_hint(); }
    impl<K, V> Iterator for crate::collections::hash_map::IntoIter<K, V> { type Item = (K, V); fn size_hint(); }
    impl<K, V> Iterator for crate::collections::hash_map::IntoKeys<K, V> { type Item = K; fn size_hint(); }
    impl<K, V> Iterator for crate::collections::hash_map::IntoValues<K, V> { type Item = V; fn size_hint(); }
    impl<K, V, F> Iterator for crate::collections::hash_map::ExtractIf<'_, K, V, F> where F: FnMut(&K, &mut V) -> bool { type Item = (K, V); fn size_hint(); }
    #[declared] #[variances = "+++"] pub struct Drain<'a, K: 'a, V: 'a> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<&'a ()>, _2: crate::opaque::Borrower<*const K>, _3: crate::opaque::Borrower<*const V> }
    #[declared] #[variances = "+oo+"] pub struct ExtractIf<'a, K, V, F> { _0: F }
    #[declared] #[variances = "++"] pub struct IntoIter<K, V> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<K>, _2: crate::opaque::Owner<V> }
    #[declared] #[variances = "++"] pub struct IntoKeys<K, V> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<K>, _2: crate::opaque::Owner<V> }
    #[declared] #[variances = "++"] pub struct IntoValues<K, V> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<K>, _2: crate::opaque::Owner<V> }
    #[declared] #[variances = "+++"] pub struct Iter<'a, K: 'a, V: 'a> { _0: () }
    #[declared] #[variances = "++o"] pub struct IterMut<'a, K: 'a, V: 'a> { _0: () }
    #[declared] #[variances = "+++"] pub struct Keys<'a, K: 'a, V: 'a> { _0: () }
    #[declared] #[variances = "+oo"] pub struct OccupiedEntry<'a, K: 'a, V: 'a> { _0: () }
    #[declared] #[variances = "+oo"] pub struct VacantEntry<'a, K: 'a, V: 'a> { _0: K }
    #[declared] #[variances = "+++"] pub struct Values<'a, K: 'a, V: 'a> { _0: () }
    #[declared] #[variances = "++o"] pub struct ValuesMut<'a, K: 'a, V: 'a> { _0: () }
    pub enum Entry<'a, K: 'a, V: 'a> {
        Occupied(crate::collections::hash_map::OccupiedEntry<'a, K, V>),
        Vacant(crate::collections::hash_map::VacantEntry<'a, K, V>),
    }
    pub use crate::hash::DefaultHasher;
    pub use crate::collections::HashMap;
    pub use crate::hash::RandomState;
    #[unstable] pub struct OccupiedError {}
}
pub mod hash_set {
    impl<'a, T, S> crate::panic::RefUnwindSafe for crate::collections::hash_set::Difference<'a, T, S> where S: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
    impl<'a, T, S> Send for crate::collections::hash_set::Difference<'a, T, S> where S: Sync, T: Sync {}
    impl<'a, T, S> Sync for crate::collections::hash_set::Difference<'a, T, S> where S: Sync, T: Sync {}
    impl<'a, T, S> Unpin for crate::collections::hash_set::Difference<'a, T, S> {}
    impl<'a, T, S> crate::panic::UnwindSafe for crate::collections::hash_set::Difference<'a, T, S> where S: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
    impl<'a, K> crate::panic::RefUnwindSafe for crate::collections::hash_set::Drain<'a, K> where K: crate::panic::RefUnwindSafe {}
    impl<'a, K> Send for crate::collections::hash_set::Drain<'a, K> where K: Send {}
    impl<'a, K> Sync for crate::collections::hash_set::Drain<'a, K> where K: Sync {}
    impl<'a, K> Unpin for crate::collections::hash_set::Drain<'a, K> {}
    impl<'a, K> crate::panic::UnwindSafe for crate::collections::hash_set::Drain<'a, K> where K: crate::panic::RefUnwindSafe {}
    impl<'a, K, F> crate::panic::RefUnwindSafe for crate::collections::hash_set::ExtractIf<'a, K, F> where F: crate::panic::RefUnwindSafe, K: crate::panic::RefUnwindSafe {}
    impl<'a, K, F> Send for crate::collections::hash_set::ExtractIf<'a, K, F> where F: Send, K: Send {}
    impl<'a, K, F> Sync for crate::collections::hash_set::ExtractIf<'a, K, F> where F: Sync, K: Sync {}
    impl<'a, K, F> Unpin for crate::collections::hash_set::ExtractIf<'a, K, F> where F: Unpin {}
    impl<'a, K, F> !crate::panic::UnwindSafe for crate::collections::hash_set::ExtractIf<'a, K, F> {}
    impl<'a, T, S> crate::panic::RefUnwindSafe for crate::collections::hash_set::Intersection<'a, T, S> where S: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
    impl<'a, T, S> Send for crate::collections::hash_set::Intersection<'a, T, S> where S: Sync, T: Sync {}
    impl<'a, T, S> Sync for crate::collections::hash_set::Intersection<'a, T, S> where S: Sync, T: Sync {}
    impl<'a, T, S> Unpin for crate::collections::hash_set::Intersection<'a, T, S> {}
    impl<'a, T, S> crate::panic::UnwindSafe for crate::collections::hash_set::Intersection<'a, T, S> where S: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
    impl<K> crate::panic::RefUnwindSafe for crate::collections::hash_set::IntoIter<K> where K: crate::panic::RefUnwindSafe {}
    impl<K> Send for crate::collections::hash_set::IntoIter<K> where K: Send {}
    impl<K> Sync for crate::collections::hash_set::IntoIter<K> where K: Sync {}
    impl<K> Unpin for crate::collections::hash_set::IntoIter<K> where K: Unpin {}
    impl<K> crate::panic::UnwindSafe for crate::collections::hash_set::IntoIter<K> where K: crate::panic::UnwindSafe + crate::panic::RefUnwindSafe {}
    impl<'a, K> crate::panic::RefUnwindSafe for crate::collections::hash_set::Iter<'a, K> where K: crate::panic::RefUnwindSafe {}
    impl<'a, K> Send for crate::collections::hash_set::Iter<'a, K> where K: Sync {}
    impl<'a, K> Sync for crate::collections::hash_set::Iter<'a, K> where K: Sync {}
    impl<'a, K> Unpin for crate::collections::hash_set::Iter<'a, K> {}
    impl<'a, K> crate::panic::UnwindSafe for crate::collections::hash_set::Iter<'a, K> where K: crate::panic::RefUnwindSafe {}
    impl<'a, T, S> crate::panic::RefUnwindSafe for crate::collections::hash_set::SymmetricDifference<'a, T, S> where S: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
    impl<'a, T, S> Send for crate::collections::hash_set::SymmetricDifference<'a, T, S> where S: Sync, T: Sync {}
    impl<'a, T, S> Sync for crate::collections::hash_set::SymmetricDifference<'a, T, S> where S: Sync, T: Sync {}
    impl<'a, T, S> Unpin for crate::collections::hash_set::SymmetricDifference<'a, T, S> {}
    impl<'a, T, S> crate::panic::UnwindSafe for crate::collections::hash_set::SymmetricDifference<'a, T, S> where S: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
    impl<'a, T, S> crate::panic::RefUnwindSafe for crate::collections::hash_set::Union<'a, T, S> where S: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
    impl<'a, T, S> Send for crate::collections::hash_set::Union<'a, T, S> where S: Sync, T: Sync {}
    impl<'a, T, S> Sync for crate::collections::hash_set::Union<'a, T, S> where S: Sync, T: Sync {}
    impl<'a, T, S> Unpin for crate::collections::hash_set::Union<'a, T, S> {}
    impl<'a, T, S> crate::panic::UnwindSafe for crate::collections::hash_set::Union<'a, T, S> where S: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
    impl<K> Clone for crate::collections::hash_set::Iter<'_, K> {}
    impl<T, S> Clone for crate::collections::hash_set::Difference<'_, T, S> {}
    impl<T, S> Clone for crate::collections::hash_set::Intersection<'_, T, S> {}
    impl<T, S> Clone for crate::collections::hash_set::SymmetricDifference<'_, T, S> {}
    impl<T, S> Clone for crate::collections::hash_set::Union<'_, T, S> {}
    impl<K> Default for crate::collections::hash_set::IntoIter<K> {}
    impl<K> Default for crate::collections::hash_set::Iter<'_, K> {}
    impl<K, F> crate::fmt::Debug for crate::collections::hash_set::ExtractIf<'_, K, F> where K: crate::fmt::Debug {}
    impl<K: crate::fmt::Debug> crate::fmt::Debug for crate::collections::hash_set::Iter<'_, K> {}
    impl<K: crate::fmt::Debug> crate::fmt::Debug for crate::collections::hash_set::Drain<'_, K> {}
    impl<K: crate::fmt::Debug> crate::fmt::Debug for crate::collections::hash_set::IntoIter<K> {}
    impl<T, S> crate::fmt::Debug for crate::collections::hash_set::Difference<'_, T, S> where T: crate::fmt::Debug + Eq + crate::hash::Hash, S: crate::hash::BuildHasher {}
    impl<T, S> crate::fmt::Debug for crate::collections::hash_set::Intersection<'_, T, S> where T: crate::fmt::Debug + Eq + crate::hash::Hash, S: crate::hash::BuildHasher {}
    impl<T, S> crate::fmt::Debug for crate::collections::hash_set::SymmetricDifference<'_, T, S> where T: crate::fmt::Debug + Eq + crate::hash::Hash, S: crate::hash::BuildHasher {}
    impl<T, S> crate::fmt::Debug for crate::collections::hash_set::Union<'_, T, S> where T: crate::fmt::Debug + Eq + crate::hash::Hash, S: crate::hash::BuildHasher {}
    impl<K> crate::iter::ExactSizeIterator for crate::collections::hash_set::Iter<'_, K> {}
    impl<K> crate::iter::ExactSizeIterator for crate::collections::hash_set::Drain<'_, K> {}
    impl<K> crate::iter::ExactSizeIterator for crate::collections::hash_set::IntoIter<K> {}
    impl<K> crate::iter::FusedIterator for crate::collections::hash_set::Iter<'_, K> {}
    impl<K> crate::iter::FusedIterator for crate::collections::hash_set::Drain<'_, K> {}
    impl<K> crate::iter::FusedIterator for crate::collections::hash_set::IntoIter<K> {}
    impl<K, F> crate::iter::FusedIterator for crate::collections::hash_set::ExtractIf<'_, K, F> where F: FnMut(&K) -> bool {}
    impl<T, S> crate::iter::FusedIterator for crate::collections::hash_set::Difference<'_, T, S> where T: Eq + crate::hash::Hash, S: crate::hash::BuildHasher {}
    impl<T, S> crate::iter::FusedIterator for crate::collections::hash_set::Intersection<'_, T, S> where T: Eq + crate::hash::Hash, S: crate::hash::BuildHasher {}
    impl<T, S> crate::iter::FusedIterator for crate::collections::hash_set::SymmetricDifference<'_, T, S> where T: Eq + crate::hash::Hash, S: crate::hash::BuildHasher {}
    impl<T, S> crate::iter::FusedIterator for crate::collections::hash_set::Union<'_, T, S> where T: Eq + crate::hash::Hash, S: crate::hash::BuildHasher {}
    impl<'a, K> Iterator for crate::collections::hash_set::Iter<'a, K> { type Item = &'a K; fn size_hint(); }
    impl<'a, K> Iterator for crate::collections::hash_set::Drain<'a, K> { type Item = K; fn size_hint(); }
    impl<'a, T, S> Iterator for crate::collections::hash_set::Difference<'a, T, S> where T: Eq + crate::hash::Hash, S: crate::hash::BuildHasher { type Item = &'a T; fn size_hint(); }
    impl<'a, T, S> Iterator for crate::collections::hash_set::Intersection<'a, T, S> where T: Eq + crate::hash::Hash, S: crate::hash::BuildHasher { type Item = &'a T; fn size_hint(); }
    impl<'a, T, S> Iterator for crate::collections::hash_set::SymmetricDifference<'a, T, S> where T: Eq + crate::hash::Hash, S: crate::hash::BuildHasher { type Item = &'a T; fn size_hint(); }
    impl<'a, T, S> Iterator for crate::collections::hash_set::Union<'a, T, S> where T: Eq + crate::hash::Hash, S: crate::hash::BuildHasher { type Item = &'a T; fn size_hint(); }
    impl<K> Iterator for crate::collections::hash_set::IntoIter<K> { type Item = K; fn size_hint(); }
    impl<K, F> Iterator for crate::collections::hash_set::ExtractIf<'_, K, F> where F: FnMut(&K) -> bool { type Item = K; fn size_hint(); }
    #[declared] #[variances = "+++"] pub struct Difference<'a, T: 'a, S: 'a> { _0: () }
    #[declared] #[variances = "++"] pub struct Drain<'a, K: 'a> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<&'a ()>, _2: crate::opaque::Borrower<*const K> }
    #[declared] #[variances = "+o+"] pub struct ExtractIf<'a, K, F> { _0: F }
    #[declared] #[variances = "+++"] pub struct Intersection<'a, T: 'a, S: 'a> { _0: () }
    #[declared] #[variances = "+"] pub struct IntoIter<K> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<K> }
    #[declared] #[variances = "++"] pub struct Iter<'a, K: 'a> { _0: () }
    #[declared] #[variances = "+++"] pub struct SymmetricDifference<'a, T: 'a, S: 'a> { _0: () }
    #[declared] #[variances = "+++"] pub struct Union<'a, T: 'a, S: 'a> { _0: () }
    pub use crate::collections::HashSet;
    #[unstable] pub struct OccupiedEntry {}
    #[unstable] pub struct VacantEntry {}
    #[unstable] pub struct Entry {}
}
pub mod linked_list {
    impl<'a, T, F> crate::panic::RefUnwindSafe for crate::collections::linked_list::ExtractIf<'a, T, F> where F: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
    impl<'a, T, F> !Send for crate::collections::linked_list::ExtractIf<'a, T, F> {}
    impl<'a, T, F> !Sync for crate::collections::linked_list::ExtractIf<'a, T, F> {}
    impl<'a, T, F> Unpin for crate::collections::linked_list::ExtractIf<'a, T, F> where F: Unpin {}
    impl<'a, T, F> !crate::panic::UnwindSafe for crate::collections::linked_list::ExtractIf<'a, T, F> {}
    impl<T> crate::panic::RefUnwindSafe for crate::collections::linked_list::IntoIter<T> where T: crate::panic::RefUnwindSafe {}
    impl<T> Send for crate::collections::linked_list::IntoIter<T> where T: Send {}
    impl<T> Sync for crate::collections::linked_list::IntoIter<T> where T: Sync {}
    impl<T> Unpin for crate::collections::linked_list::IntoIter<T> {}
    impl<T> crate::panic::UnwindSafe for crate::collections::linked_list::IntoIter<T> where T: crate::panic::RefUnwindSafe + crate::panic::UnwindSafe {}
    impl<'a, T> crate::panic::RefUnwindSafe for crate::collections::linked_list::Iter<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> Unpin for crate::collections::linked_list::Iter<'a, T> {}
    impl<'a, T> crate::panic::UnwindSafe for crate::collections::linked_list::Iter<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> crate::panic::RefUnwindSafe for crate::collections::linked_list::IterMut<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> Unpin for crate::collections::linked_list::IterMut<'a, T> {}
    impl<'a, T> !crate::panic::UnwindSafe for crate::collections::linked_list::IterMut<'a, T> {}
    impl<T> Clone for crate::collections::linked_list::Iter<'_, T> {}
    impl<T> Clone for crate::collections::linked_list::IntoIter<T> where T: Clone {}
    impl<T> Default for crate::collections::linked_list::IntoIter<T> {}
    impl<T> Default for crate::collections::linked_list::Iter<'_, T> {}
    impl<T> Default for crate::collections::linked_list::IterMut<'_, T> {}
    impl<T> crate::fmt::Debug for crate::collections::linked_list::Iter<'_, T> where T: crate::fmt::Debug {}
    impl<T> crate::fmt::Debug for crate::collections::linked_list::IterMut<'_, T> where T: crate::fmt::Debug {}
    impl<T> crate::fmt::Debug for crate::collections::linked_list::IntoIter<T> where T: crate::fmt::Debug {}
    impl<T, F> crate::fmt::Debug for crate::collections::linked_list::ExtractIf<'_, T, F> where T: crate::fmt::Debug {}
    impl<'a, T> crate::iter::DoubleEndedIterator for crate::collections::linked_list::Iter<'a, T> {}
    impl<'a, T> crate::iter::DoubleEndedIterator for crate::collections::linked_list::IterMut<'a, T> {}
    impl<T> crate::iter::DoubleEndedIterator for crate::collections::linked_list::IntoIter<T> {}
    impl<T> crate::iter::ExactSizeIterator for crate::collections::linked_list::Iter<'_, T> {}
    impl<T> crate::iter::ExactSizeIterator for crate::collections::linked_list::IterMut<'_, T> {}
    impl<T> crate::iter::ExactSizeIterator for crate::collections::linked_list::IntoIter<T> {}
    impl<T> crate::iter::FusedIterator for crate::collections::linked_list::Iter<'_, T> {}
    impl<T> crate::iter::FusedIterator for crate::collections::linked_list::IterMut<'_, T> {}
    impl<T> crate::iter::FusedIterator for crate::collections::linked_list::IntoIter<T> {}
    impl<'a, T> Iterator for crate::collections::linked_list::Iter<'a, T> { type Item = &'a T; fn size_hint(); }
    impl<'a, T> Iterator for crate::collections::linked_list::IterMut<'a, T> { type Item = &'a mut T; fn size_hint(); }
    impl<T> Iterator for crate::collections::linked_list::IntoIter<T> { type Item = T; fn size_hint(); }
    impl<T, F> Iterator for crate::collections::linked_list::ExtractIf<'_, T, F> where F: FnMut(&mut T) -> bool { type Item = T; fn size_hint(); }
    impl<T> Send for crate::collections::linked_list::Iter<'_, T> where T: Sync {}
    impl<T> Send for crate::collections::linked_list::IterMut<'_, T> where T: Send {}
    impl<T> Sync for crate::collections::linked_list::Iter<'_, T> where T: Sync {}
    impl<T> Sync for crate::collections::linked_list::IterMut<'_, T> where T: Sync {}
    #[declared] #[variances = "+o+"] pub struct ExtractIf<'a, T, F> where T: 'a, F: 'a { _0: F }
    #[declared] #[variances = "+"] pub struct IntoIter<T> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<T> }
    #[declared] #[variances = "++"] pub struct Iter<'a, T> where T: 'a { _0: () }
    #[declared] #[variances = "+o"] pub struct IterMut<'a, T> where T: 'a { _0: () }
    pub use crate::collections::LinkedList;
    #[unstable] pub struct Cursor {}
    #[unstable] pub struct CursorMut {}
}
pub mod vec_deque {
    impl<'a, T> crate::collections::vec_deque::Iter<'a, T> {
        #[unstable] pub fn as_slices(self);
    }
    impl<'a, T> crate::collections::vec_deque::IterMut<'a, T> {
        #[unstable] pub fn into_slices(self);
        #[unstable] pub fn as_slices(self);
        #[unstable] pub fn as_mut_slices(self);
    }
    impl<'a, T> crate::panic::RefUnwindSafe for crate::collections::vec_deque::Drain<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> Unpin for crate::collections::vec_deque::Drain<'a, T> {}
    impl<'a, T> crate::panic::UnwindSafe for crate::collections::vec_deque::Drain<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<T> crate::panic::RefUnwindSafe for crate::collections::vec_deque::IntoIter<T> where T: crate::panic::RefUnwindSafe {}
    impl<T> Send for crate::collections::vec_deque::IntoIter<T> where T: Send {}
    impl<T> Sync for crate::collections::vec_deque::IntoIter<T> where T: Sync {}
    impl<T> Unpin for crate::collections::vec_deque::IntoIter<T> where T: Unpin {}
    impl<T> crate::panic::UnwindSafe for crate::collections::vec_deque::IntoIter<T> where T: crate::panic::UnwindSafe {}
    impl<'a, T> crate::panic::RefUnwindSafe for crate::collections::vec_deque::Iter<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> Send for crate::collections::vec_deque::Iter<'a, T> where T: Sync {}
    impl<'a, T> Sync for crate::collections::vec_deque::Iter<'a, T> where T: Sync {}
    impl<'a, T> Unpin for crate::collections::vec_deque::Iter<'a, T> {}
    impl<'a, T> crate::panic::UnwindSafe for crate::collections::vec_deque::Iter<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> crate::panic::RefUnwindSafe for crate::collections::vec_deque::IterMut<'a, T> where T: crate::panic::RefUnwindSafe {}
    impl<'a, T> Send for crate::collections::vec_deque::IterMut<'a, T> where T: Send {}
    impl<'a, T> Sync for crate::collections::vec_deque::IterMut<'a, T> where T: Sync {}
    impl<'a, T> Unpin for crate::collections::vec_deque::IterMut<'a, T> {}
    impl<'a, T> !crate::panic::UnwindSafe for crate::collections::vec_deque::IterMut<'a, T> {}
    impl<T> Clone for crate::collections::vec_deque::Iter<'_, T> {}
    impl<T> Clone for crate::collections::vec_deque::IntoIter<T> where T: Clone {}
    impl<T> Default for crate::collections::vec_deque::Iter<'_, T> {}
    impl<T> Default for crate::collections::vec_deque::IterMut<'_, T> {}
    impl<T> crate::fmt::Debug for crate::collections::vec_deque::Iter<'_, T> where T: crate::fmt::Debug {}
    impl<T> crate::fmt::Debug for crate::collections::vec_deque::IterMut<'_, T> where T: crate::fmt::Debug {}
    impl<T> crate::fmt::Debug for crate::collections::vec_deque::Drain<'_, T> where T: crate::fmt::Debug {}
    impl<T> crate::fmt::Debug for crate::collections::vec_deque::IntoIter<T> where T: crate::fmt::Debug {}
    impl<'a, T> crate::iter::DoubleEndedIterator for crate::collections::vec_deque::Iter<'a, T> {}
    impl<'a, T> crate::iter::DoubleEndedIterator for crate::collections::vec_deque::IterMut<'a, T> {}
    impl<T> crate::iter::DoubleEndedIterator for crate::collections::vec_deque::Drain<'_, T> {}
    impl<T> crate::iter::DoubleEndedIterator for crate::collections::vec_deque::IntoIter<T> {}
    impl<T> crate::iter::ExactSizeIterator for crate::collections::vec_deque::Iter<'_, T> {}
    impl<T> crate::iter::ExactSizeIterator for crate::collections::vec_deque::IterMut<'_, T> {}
    impl<T> crate::iter::ExactSizeIterator for crate::collections::vec_deque::Drain<'_, T> {}
    impl<T> crate::iter::ExactSizeIterator for crate::collections::vec_deque::IntoIter<T> {}
    impl<T> crate::iter::FusedIterator for crate::collections::vec_deque::Iter<'_, T> {}
    impl<T> crate::iter::FusedIterator for crate::collections::vec_deque::IterMut<'_, T> {}
    impl<T> crate::iter::FusedIterator for crate::collections::vec_deque::Drain<'_, T> {}
    impl<T> crate::iter::FusedIterator for crate::collections::vec_deque::IntoIter<T> {}
    impl<'a, T> Iterator for crate::collections::vec_deque::Iter<'a, T> { type Item = &'a T; fn size_hint(); }
    impl<'a, T> Iterator for crate::collections::vec_deque::IterMut<'a, T> { type Item = &'a mut T; fn size_hint(); }
    impl<T> Iterator for crate::collections::vec_deque::Drain<'_, T> { type Item = T; fn size_hint(); }
    impl<T> Iterator for crate::collections::vec_deque::IntoIter<T> { type Item = T; fn size_hint(); }
    impl<T> Send for crate::collections::vec_deque::Drain<'_, T> where T: Send {}
    impl<T> Sync for crate::collections::vec_deque::Drain<'_, T> where T: Sync {}
    #[declared] impl<T> crate::ops::Drop for crate::collections::vec_deque::Drain<'_, T> {}
    #[declared] #[variances = "++"] pub struct Drain<'a, T> where T: 'a { _0: crate::opaque::Owner<()>, _1: crate::opaque::Borrower<&'a ()>, _2: crate::opaque::Borrower<*const T> }
    #[declared] #[variances = "+"] pub struct IntoIter<T> { _0: crate::opaque::Owner<()>, _1: crate::opaque::Owner<T> }
    #[declared] #[variances = "++"] pub struct Iter<'a, T> where T: 'a { _0: () }
    #[declared] #[variances = "+o"] pub struct IterMut<'a, T> where T: 'a { _0: () }
    pub use crate::collections::VecDeque;
    #[unstable] pub struct ExtractIf {}
    #[unstable] pub struct Splice {}
}
