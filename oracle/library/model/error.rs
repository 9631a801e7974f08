//! Errors as values.

use crate::fmt::{self, Debug, Display, Formatter};
use crate::intrinsics;

pub trait Error: Debug + Display {
    fn source(&self) -> Option<&(dyn Error + 'static)> { None }
    #[unstable]
    fn __concrete_type(&self) -> u64 { intrinsics::type_id::<Self>() }
}

#[each($Error in fmt::Error, crate::convert::Infallible)]
impl Error for $Error {}

impl<T: Error> Error for Box<T> {
    fn source(&self) -> Option<&(dyn Error + 'static)> { T::source(&**self) }
}

impl<'a, T: Error + ?Sized> Error for &'a T {
    fn source(&self) -> Option<&(dyn Error + 'static)> { T::source(&**self) }
}

#[each($Error in Error, Error + Send, Error + Send + Sync)]
impl dyn $Error {
    pub fn is<T: Error + 'static>(&self) -> bool {
        self.__concrete_type() == intrinsics::type_id::<T>()
    }
    pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T> {
        if self.is::<T>() { Some(unsafe { &*(self as *const Self as *const T) }) } else { None }
    }
}

struct Message(String);

#[each($Style in Debug, Display)]
impl $Style for Message {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { $Style::fmt(&self.0, f) }
}

impl Error for Message {}

#[each($Error in Error, Error + Send + Sync)]
impl<'a, E: $Error + 'a> From<E> for Box<dyn $Error + 'a> {
    fn from(error: E) -> Self { Box::new(error) }
}

#[each($Error in Error, Error + Send + Sync)]
#[each($Text in &str, String)]
impl<'a> From<$Text> for Box<dyn $Error + 'a> {
    fn from(text: $Text) -> Self { Box::new(Message(String::from(text))) }
}
