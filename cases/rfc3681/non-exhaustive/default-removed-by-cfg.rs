//@ spec: rfc3681
//@ check-pass
// A struct may be `#[non_exhaustive]` if `cfg` removes its only default.
#[non_exhaustive]
pub struct Theme {
    #[cfg(any())]
    pub dark: bool = false,
    pub name: char,
}

fn main() {}
