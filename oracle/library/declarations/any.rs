// Written by scripts/census from Rust 1.95.0. Do not edit.
impl dyn crate::any::Any {
    pub fn is<T>(&self) -> bool where T: crate::any::Any;
    pub fn downcast_ref<T>(&self) -> Option<&T> where T: crate::any::Any;
    pub fn downcast_mut<T>(&mut self) -> Option<&mut T> where T: crate::any::Any;
    #[unstable] pub fn downcast_unchecked_ref(self);
    #[unstable] pub fn downcast_unchecked_mut(self);
}
impl dyn crate::any::Any + Send {
    pub fn is<T>(&self) -> bool where T: crate::any::Any;
    pub fn downcast_ref<T>(&self) -> Option<&T> where T: crate::any::Any;
    pub fn downcast_mut<T>(&mut self) -> Option<&mut T> where T: crate::any::Any;
    #[unstable] pub fn downcast_unchecked_ref(self);
    #[unstable] pub fn downcast_unchecked_mut(self);
}
impl dyn crate::any::Any + Sync + Send {
    pub fn is<T>(&self) -> bool where T: crate::any::Any;
    pub fn downcast_ref<T>(&self) -> Option<&T> where T: crate::any::Any;
    pub fn downcast_mut<T>(&mut self) -> Option<&mut T> where T: crate::any::Any;
    #[unstable] pub fn downcast_unchecked_ref(self);
    #[unstable] pub fn downcast_unchecked_mut(self);
}
#[needs = "alloc"] impl Box<dyn crate::any::Any> {
    pub fn downcast<T>(self) -> crate::result::Result<Box<T>, Box<dyn crate::any::Any>> where T: crate::any::Any;
    #[unstable] pub fn downcast_unchecked(self);
}
#[needs = "alloc"] impl Box<dyn crate::any::Any + Send> {
    pub fn downcast<T>(self) -> crate::result::Result<Box<T>, Box<dyn crate::any::Any + Send>> where T: crate::any::Any;
    #[unstable] pub fn downcast_unchecked(self);
}
#[needs = "alloc"] impl Box<dyn crate::any::Any + Sync + Send> {
    pub fn downcast<T>(self) -> crate::result::Result<Box<T>, Box<dyn crate::any::Any + Sync + Send>> where T: crate::any::Any;
    #[unstable] pub fn downcast_unchecked(self);
}
impl crate::any::TypeId {
    #[unstable] pub fn info(self);
}
impl crate::any::TypeId {
    pub const fn of<T>() -> crate::any::TypeId where T: 'static + ?Sized;
    #[unstable] pub fn trait_info_of(self);
    #[unstable] pub fn trait_info_of_trait_type_id(self);
}
impl crate::panic::RefUnwindSafe for crate::any::TypeId {}
impl Unpin for crate::any::TypeId {}
impl crate::panic::UnwindSafe for crate::any::TypeId {}
#[const_unstable] pub fn type_name<T>() -> &'static str where T: ?Sized;
#[const_unstable] pub fn type_name_of_val<T>(_: &T) -> &'static str where T: ?Sized;
pub trait Any: 'static {
    fn type_id(&self) -> crate::any::TypeId;
}
impl<T> crate::any::Any for T where T: 'static + ?Sized {}
#[const_impl] impl Clone for crate::any::TypeId {}
#[const_impl] impl Eq for crate::any::TypeId {}
impl Ord for crate::any::TypeId {}
#[const_impl] impl PartialEq for crate::any::TypeId {}
impl PartialOrd for crate::any::TypeId {}
impl crate::fmt::Debug for crate::any::TypeId {}
impl crate::hash::Hash for crate::any::TypeId {}
impl Copy for crate::any::TypeId {}
impl Send for crate::any::TypeId {}
impl Sync for crate::any::TypeId {}
#[declared] pub struct TypeId { _0: () }
#[unstable] pub fn try_as_dyn();
#[unstable] pub fn try_as_dyn_mut();
