//@ spec: rfc3681
//@ check-fail
//@ aux-crate: weather=weather.rs
// `..` does not let another crate build a `#[non_exhaustive]` unit struct.
fn main() {
    let _ = weather::Calm { .. }; //~ ERROR stable.literal.non-exhaustive
}
