//! Catching panics.

use crate::any::Any;
use crate::cell::UnsafeCell;
use crate::intrinsics;
use crate::ops::{Deref, DerefMut};
use crate::ptr::NonNull;
use crate::rc::Rc;
use crate::sync::Arc;

pub auto trait UnwindSafe {}

pub auto trait RefUnwindSafe {}

impl<T: ?Sized> !UnwindSafe for &mut T {}

#[each($P in &T, *const T, *mut T, NonNull<T>, Rc<T>, Arc<T>)]
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for $P {}

impl<T: UnwindSafe + ?Sized> UnwindSafe for Box<T> {}

impl<T: UnwindSafe> UnwindSafe for Vec<T> {}

impl<T: ?Sized> !RefUnwindSafe for UnsafeCell<T> {}

impl<T: RefUnwindSafe + ?Sized> RefUnwindSafe for Rc<T> {}

#[derive(Debug, Default)]
pub struct AssertUnwindSafe<T>(pub T);

#[each($Trait in UnwindSafe, RefUnwindSafe)]
impl<T> $Trait for AssertUnwindSafe<T> {}

impl<T> Deref for AssertUnwindSafe<T> {
    type Target = T;
    fn deref(&self) -> &T { &self.0 }
}

impl<T> DerefMut for AssertUnwindSafe<T> {
    fn deref_mut(&mut self) -> &mut T { &mut self.0 }
}

impl<R, F: FnOnce() -> R> FnOnce<()> for AssertUnwindSafe<F> {
    type Output = R;
    fn call_once(self, _: ()) -> R { (self.0)() }
}

pub fn catch_unwind<F: FnOnce() -> R + UnwindSafe, R>(f: F) -> crate::thread::Result<R> {
    let mut result = None;
    if intrinsics::catch_unwind(|| result = Some(f())) {
        return Err(unsafe { Box::from_raw(intrinsics::caught_payload::<dyn Any + Send>()) });
    }
    Ok(result.unwrap())
}

pub fn resume_unwind(payload: Box<dyn Any + Send>) -> ! { crate::rt::throw("", payload) }

pub fn panic_any<M: 'static + Any + Send>(payload: M) -> ! { resume_unwind(Box::new(payload)) }
