//! Types that are told apart at run time.

use crate::fmt;
use crate::intrinsics;

pub trait Any: 'static {
    fn type_id(&self) -> TypeId;
}

impl<T: 'static + ?Sized> Any for T {
    fn type_id(&self) -> TypeId { TypeId::of::<T>() }
}

#[derive(Clone, Copy, Eq, Hash)]
pub struct TypeId(u64);

impl TypeId {
    pub const fn of<T: ?Sized + 'static>() -> TypeId { TypeId(intrinsics::type_id::<T>()) }
}

impl PartialEq for TypeId {
    fn eq(&self, other: &TypeId) -> bool { self.0 == other.0 }
}

pub fn type_name<T: ?Sized>() -> &'static str { intrinsics::type_name::<T>() }

pub fn type_name_of_val<T: ?Sized>(_: &T) -> &'static str { type_name::<T>() }

#[each($Any in Any, Any + Send, Any + Send + Sync)]
impl dyn $Any {
    pub fn is<T: Any>(&self) -> bool { Any::type_id(self) == TypeId::of::<T>() }
    pub fn downcast_ref<T: Any>(&self) -> Option<&T> {
        if self.is::<T>() { Some(unsafe { &*(self as *const Self as *const T) }) } else { None }
    }
    pub fn downcast_mut<T: Any>(&mut self) -> Option<&mut T> {
        if self.is::<T>() { Some(unsafe { &mut *(self as *mut Self as *mut T) }) } else { None }
    }
}

#[each($Any in Any, Any + Send, Any + Send + Sync)]
impl Box<dyn $Any> {
    pub fn downcast<T: Any>(self) -> Result<Box<T>, Self> {
        if !self.is::<T>() { return Err(self) }
        Ok(unsafe { Box::from_raw(Box::into_raw(self) as *mut T) })
    }
}

#[each($Any in Any, Any + Send, Any + Send + Sync)]
impl fmt::Debug for dyn $Any {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.write_str("Any { .. }") }
}
