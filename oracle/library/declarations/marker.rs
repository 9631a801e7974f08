// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<T> crate::panic::RefUnwindSafe for crate::marker::PhantomData<T> where T: crate::panic::RefUnwindSafe + ?Sized {}
impl<T> Send for crate::marker::PhantomData<T> where T: Send + ?Sized {}
impl<T> Sync for crate::marker::PhantomData<T> where T: Sync + ?Sized {}
impl<T> Unpin for crate::marker::PhantomData<T> where T: Unpin + ?Sized {}
impl<T> crate::panic::UnwindSafe for crate::marker::PhantomData<T> where T: crate::panic::UnwindSafe + ?Sized {}
impl crate::panic::RefUnwindSafe for crate::marker::PhantomPinned {}
impl Send for crate::marker::PhantomPinned {}
impl Sync for crate::marker::PhantomPinned {}
impl crate::panic::UnwindSafe for crate::marker::PhantomPinned {}
impl<T> crate::cell::CloneFromCell for crate::marker::PhantomData<T> where T: ?Sized {}
impl<T> Clone for crate::marker::PhantomData<T> where T: ?Sized {}
impl<T> Eq for crate::marker::PhantomData<T> where T: ?Sized {}
impl<T> Ord for crate::marker::PhantomData<T> where T: ?Sized {}
impl<T> PartialEq for crate::marker::PhantomData<T> where T: ?Sized {}
impl<T> PartialOrd for crate::marker::PhantomData<T> where T: ?Sized {}
#[const_impl] impl<T> Default for crate::marker::PhantomData<T> where T: ?Sized {}
impl<T> crate::fmt::Debug for crate::marker::PhantomData<T> where T: ?Sized {}
impl<T> crate::hash::Hash for crate::marker::PhantomData<T> where T: ?Sized {}
pub trait Copy: Clone {
}
impl Copy for bool {}
impl Copy for ! {}
impl<T> Copy for *const T where T: ?Sized {}
impl<T> Copy for *mut T where T: ?Sized {}
impl<T> Copy for &T where T: ?Sized {}
impl<T> Copy for crate::marker::PhantomData<T> where T: ?Sized {}
impl<T, const N: usize> Copy for [T; N] where T: Copy {}
#[unstable] pub trait DiscriminantKind {
    type Discriminant: Clone + Copy + crate::fmt::Debug + Eq + PartialEq + crate::hash::Hash + Send + Sync + Unpin;
}
#[unstable] pub trait FnPtr: Copy + Clone {
    #[unstable] fn addr(self) where Self: Sized;
}
pub unsafe auto trait Send {
}
impl<T> !Send for *const T where T: ?Sized {}
impl<T> !Send for *mut T where T: ?Sized {}
impl<T> Send for &T where T: Sync + ?Sized {}
pub trait Sized {
}
#[unstable] pub trait StructuralPartialEq {
}
impl crate::marker::StructuralPartialEq for bool {}
impl crate::marker::StructuralPartialEq for() {}
impl crate::marker::StructuralPartialEq for crate::marker::PhantomPinned {}
impl<T> crate::marker::StructuralPartialEq for &T where T: ?Sized {}
impl<T> crate::marker::StructuralPartialEq for [T] {}
impl<T0> crate::marker::StructuralPartialEq for(T0,) {}
impl<T0, T1> crate::marker::StructuralPartialEq for(T0, T1,) {}
impl<T0, T1, T2> crate::marker::StructuralPartialEq for(T0, T1, T2,) {}
impl<T0, T1, T2, T3> crate::marker::StructuralPartialEq for(T0, T1, T2, T3,) {}
impl<T0, T1, T2, T3, T4> crate::marker::StructuralPartialEq for(T0, T1, T2, T3, T4,) {}
impl<T0, T1, T2, T3, T4, T5> crate::marker::StructuralPartialEq for(T0, T1, T2, T3, T4, T5,) {}
impl<T0, T1, T2, T3, T4, T5, T6> crate::marker::StructuralPartialEq for(T0, T1, T2, T3, T4, T5, T6,) {}
impl<T0, T1, T2, T3, T4, T5, T6, T7> crate::marker::StructuralPartialEq for(T0, T1, T2, T3, T4, T5, T6, T7,) {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8> crate::marker::StructuralPartialEq for(T0, T1, T2, T3, T4, T5, T6, T7, T8,) {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9> crate::marker::StructuralPartialEq for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9,) {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10> crate::marker::StructuralPartialEq for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10,) {}
impl<T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11> crate::marker::StructuralPartialEq for(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11,) {}
impl<T> crate::marker::StructuralPartialEq for crate::marker::PhantomData<T> where T: ?Sized {}
impl<T, const N: usize> crate::marker::StructuralPartialEq for [T; N] {}
pub unsafe auto trait Sync {
}
impl<T> !Sync for *const T where T: ?Sized {}
impl<T> !Sync for *mut T where T: ?Sized {}
pub auto trait Unpin {
}
impl !Unpin for crate::marker::PhantomPinned {}
impl<T> Unpin for *const T where T: ?Sized {}
impl<T> Unpin for *mut T where T: ?Sized {}
impl<T> Unpin for &T where T: ?Sized {}
impl<T> Unpin for &mut T where T: ?Sized {}
#[unstable] pub unsafe auto trait Freeze {
}
pub struct PhantomData<T> where T: ?Sized;
#[derive(Clone, Copy, Debug, Default, Eq, Hash, Ord, PartialEq, PartialOrd)] pub struct PhantomPinned;
#[unstable] pub struct PhantomContravariant {}
#[unstable] pub struct PhantomContravariantLifetime {}
#[unstable] pub struct PhantomCovariant {}
#[unstable] pub struct PhantomCovariantLifetime {}
#[unstable] pub struct PhantomInvariant {}
#[unstable] pub struct PhantomInvariantLifetime {}
#[unstable] pub trait ConstParamTy_ {}
#[unstable] pub trait Destruct {}
#[unstable] pub trait MetaSized {}
#[unstable] pub trait PointeeSized {}
#[unstable] pub trait Tuple {}
#[unstable] pub trait UnsafeUnpin {}
#[unstable] pub trait Unsize {}
#[unstable] pub trait Variance {}
#[unstable] pub fn variance();
pub use crate::derives::Copy;
#[unstable] #[derive_macro] macro_rules! r#CoercePointee {}
#[unstable] #[derive_macro] macro_rules! r#ConstParamTy {}
