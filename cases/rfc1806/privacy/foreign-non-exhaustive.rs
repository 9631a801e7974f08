//@ spec: rfc1806
//@ check-fail
//@ aux-crate: cafe=cafe.rs
// A `#[non_exhaustive]` struct may have defaults, and another crate still cannot build it.
fn main() {
    let _ = cafe::Menu {}; //~ ERROR stable.literal.non-exhaustive
}
