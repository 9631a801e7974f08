//! Explicit copies. The solver itself knows that tuples, closures and functions can be cloned.

#[lang = "clone"]
pub trait Clone: Sized {
    #[lang = "clone_fn"]
    fn clone(&self) -> Self;
    fn clone_from(&mut self, source: &Self) { *self = source.clone() }
}

/// What `Rc::make_mut` asks for, so that it also takes slices and text.
#[unstable]
pub unsafe trait CloneToUninit {
    #[unstable]
    fn __boxed_clone(&self) -> Box<Self>;
    #[unstable]
    fn __boxed_move(value: *const Self) -> Box<Self>;
}

unsafe impl<T: Clone> CloneToUninit for T {
    fn __boxed_clone(&self) -> Box<T> { Box::new(self.clone()) }
    fn __boxed_move(value: *const T) -> Box<T> { Box::new(crate::intrinsics::read(value)) }
}

#[unstable]
pub const fn assert_clone_bound<T: Clone + ?Sized>() {}

#[unstable]
pub fn assert_copy_bound<T: Copy + ?Sized>() {}

#[each($T in scalars, !)]
impl Clone for $T {
    fn clone(&self) -> Self { *self }
}

#[each($P in &T, *const T, *mut T)]
impl<T: ?Sized> Clone for $P {
    fn clone(&self) -> Self { *self }
}

impl<T: ?Sized> !Clone for &mut T {}
