//! Tuples of up to twelve parts, and function pointers.

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::intrinsics::unsupported;
use crate::marker::FnPtr;

#[each($arity in arities)]
impl<$(T$i: Default,)> Default for ($(T$i,)) {
    fn default() -> Self { ($(T$i::default(),)) }
}

#[each($arity in arities)]
impl<$(T$i: PartialEq,)> PartialEq for ($(T$i,)) {
    fn eq(&self, other: &Self) -> bool { $(self.$i == other.$i &&) true }
    fn ne(&self, other: &Self) -> bool { $(self.$i != other.$i ||) false }
}

#[each($arity in arities)]
impl<$(T$i: Eq,)> Eq for ($(T$i,)) {}

#[each($arity in arities)]
impl<$(T$i: PartialOrd,)> PartialOrd for ($(T$i,)) {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        $(match T$i::partial_cmp(&self.$i, &other.$i) {
            Some(Ordering::Equal) => {}
            order => return order,
        })
        Some(Ordering::Equal)
    }
}

#[each($arity in arities)]
impl<$(T$i: Ord,)> Ord for ($(T$i,)) {
    fn cmp(&self, other: &Self) -> Ordering {
        $(match T$i::cmp(&self.$i, &other.$i) {
            Ordering::Equal => {}
            order => return order,
        })
        Ordering::Equal
    }
}

#[each($arity in arities)]
impl<$(T$i: Hash,)> Hash for ($(T$i,)) {
    fn hash<H: Hasher>(&self, state: &mut H) { $(T$i::hash(&self.$i, state);) }
}

#[each($arity in arities)]
impl<$(T$i: Debug,)> Debug for ($(T$i,)) {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if $arity == 0usize { f.pad("()") } else { f.debug_tuple_fields("", &[$(&self.$i,)]) }
    }
}

impl<F: FnPtr> Debug for F {
    fn fmt(&self, _: &mut Formatter<'_>) -> fmt::Result { unsupported("the address of a function") }
}

impl<F: FnPtr> PartialEq for F {
    fn eq(&self, _: &Self) -> bool { unsupported("the address of a function") }
}

impl<F: FnPtr> Eq for F {}
