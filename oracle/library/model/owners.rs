//! What `Box`, `Rc` and `Arc` pass on to the value that they own.

use crate::borrow::Borrow;
use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::hash::{Hash, Hasher};
use crate::rc::Rc;
use crate::sync::Arc;

#[each($Trait $method in AsRef as_ref, Borrow borrow)]
#[each($P in Box, Rc, Arc)]
impl<T: ?Sized> $Trait<T> for $P<T> {
    fn $method(&self) -> &T { &**self }
}

#[each($Style in Debug, Display)]
#[each($P in Box, Rc, Arc)]
impl<T: ?Sized + $Style> $Style for $P<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { <T as $Style>::fmt(&**self, f) }
}

#[each($P in Box, Rc, Arc)]
impl<T: ?Sized + PartialEq> PartialEq for $P<T> {
    fn eq(&self, other: &Self) -> bool { T::eq(&**self, &**other) }
    fn ne(&self, other: &Self) -> bool { T::ne(&**self, &**other) }
}

#[each($P in Box, Rc, Arc)]
impl<T: ?Sized + Eq> Eq for $P<T> {}

#[each($P in Box, Rc, Arc)]
impl<T: ?Sized + PartialOrd> PartialOrd for $P<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { T::partial_cmp(&**self, &**other) }
}

#[each($P in Box, Rc, Arc)]
impl<T: ?Sized + Ord> Ord for $P<T> {
    fn cmp(&self, other: &Self) -> Ordering { T::cmp(&**self, &**other) }
}

#[each($P in Box, Rc, Arc)]
impl<T: ?Sized + Hash> Hash for $P<T> {
    fn hash<H: Hasher>(&self, state: &mut H) { T::hash(&**self, state) }
}
