// Written by scripts/census from Rust 1.95.0. Do not edit.
impl bool {
    #[const_unstable] pub fn then_some<T>(self, _: T) -> Option<T>;
    #[const_unstable] pub fn then<T, F>(self, _: F) -> Option<T> where F: FnOnce() -> T;
    #[unstable] pub fn ok_or(self);
    #[unstable] pub fn ok_or_else(self);
}
