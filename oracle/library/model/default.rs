//! Default values.

#[lang = "default"]
pub trait Default: Sized {
    #[lang = "default_fn"]
    fn default() -> Self;
}

#[each($T in integers)]
impl Default for $T {
    fn default() -> $T { 0 }
}

#[each($T $value in f32 0.0, f64 0.0, bool false, char '\0', &str "")]
impl Default for $T {
    fn default() -> Self { $value }
}

#[each($P in *const T, *mut T)]
impl<T> Default for $P {
    fn default() -> Self { crate::ptr::null_mut() }
}
