//@ spec: rfc3681
//@ check-pass
// A default that `cfg` removes does not count.
#[non_exhaustive]
pub struct Theme {
    #[cfg(any())]
    pub dark: bool = false,
    pub name: char,
}

fn main() {}
