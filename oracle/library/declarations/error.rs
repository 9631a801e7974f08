// Written by scripts/census from Rust 1.95.0. Do not edit.
impl dyn crate::error::Error {
    pub fn is<T>(&self) -> bool where T: crate::error::Error + 'static;
    pub fn downcast_ref<T>(&self) -> Option<&T> where T: crate::error::Error + 'static;
    pub fn downcast_mut<T>(&mut self) -> Option<&mut T> where T: crate::error::Error + 'static;
}
impl dyn crate::error::Error + Send {
    pub fn is<T>(&self) -> bool where T: crate::error::Error + 'static;
    pub fn downcast_ref<T>(&self) -> Option<&T> where T: crate::error::Error + 'static;
    pub fn downcast_mut<T>(&mut self) -> Option<&mut T> where T: crate::error::Error + 'static;
}
impl dyn crate::error::Error + Sync + Send {
    pub fn is<T>(&self) -> bool where T: crate::error::Error + 'static;
    pub fn downcast_ref<T>(&self) -> Option<&T> where T: crate::error::Error + 'static;
    pub fn downcast_mut<T>(&mut self) -> Option<&mut T> where T: crate::error::Error + 'static;
}
impl dyn crate::error::Error {
    #[unstable] pub fn sources(self);
}
#[needs = "alloc"] impl dyn crate::error::Error {
    pub fn downcast<T>(self: Box<dyn crate::error::Error>) -> crate::result::Result<Box<T>, Box<dyn crate::error::Error>> where T: crate::error::Error + 'static;
}
#[needs = "alloc"] impl dyn crate::error::Error + Send {
    pub fn downcast<T>(self: Box<dyn crate::error::Error + Send>) -> crate::result::Result<Box<T>, Box<dyn crate::error::Error + Send>> where T: crate::error::Error + 'static;
}
#[needs = "alloc"] impl dyn crate::error::Error + Sync + Send {
    pub fn downcast<T>(self: Box<dyn crate::error::Error + Sync + Send>) -> crate::result::Result<Box<T>, Box<dyn crate::error::Error + Sync + Send>> where T: crate::error::Error + 'static;
}
pub trait Error: crate::fmt::Debug + crate::fmt::Display {
    #[provided] fn source(&self) -> Option<&(dyn crate::error::Error + 'static)>;
    #[provided] fn description(&self) -> &str;
    #[provided] fn cause(&self) -> Option<&dyn crate::error::Error>;
    #[provided] #[unstable] fn provide(self) where Self: Sized;
}
impl crate::error::Error for ! { fn source(); fn description(); fn cause(); }
impl<'a, T> crate::error::Error for &'a T where T: crate::error::Error + ?Sized { fn source(); fn description(); fn cause(); }
#[unstable] pub struct Report {}
#[unstable] pub struct Request {}
#[unstable] pub fn request_ref();
#[unstable] pub fn request_value();
